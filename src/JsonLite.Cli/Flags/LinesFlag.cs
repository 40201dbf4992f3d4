using System.CommandLine;
using JsonLite.Cli.Inputs;

namespace JsonLite.Cli.Flags;

/// <summary>The option that says whether a file is one document, or has one on each line.</summary>
internal sealed class LinesFlag
{
    private readonly Option<bool> _lines = new("--lines")
    {
        Description = "Read JSON Lines: each line is a document.",
    };

    public void AddTo(Command command) => command.Add(_lines);

    public bool IsSet(ParseResult parsed) => parsed.GetValue(_lines);

    /// <summary>The documents in the files, one at a time. No file is opened before its turn.</summary>
    public IEnumerable<Input> InputsIn(string[] files, JsonLimits limits, ParseResult parsed)
    {
        if (IsSet(parsed))
        {
            return files.SelectMany(file => JsonLines.Read(file, limits));
        }

        return files.Select(file => Input.WholeFile(file, limits));
    }
}
