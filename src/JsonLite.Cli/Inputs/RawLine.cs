using System.Text;

namespace JsonLite.Cli.Inputs;

/// <summary>A line of a file, still in bytes, so that a failure to decode it is an error of that line alone.</summary>
/// <param name="Number">The line's number, from 1.</param>
/// <param name="Bytes">The line without its line feed. These bytes are overwritten when the next line is read.</param>
/// <param name="Encoding">The encoding that the file's first bytes show, or null if they show none.</param>
internal readonly record struct RawLine(int Number, ReadOnlyMemory<byte> Bytes, Encoding? Encoding);
