using System.Text;
using System.Text.RegularExpressions;
using JsonLite.Cli.Inputs;
using JsonLite.Documents;

namespace JsonLite.Cli.Recordings;

/// <summary>Reads the traffic that a browser or a proxy has recorded.</summary>
internal static partial class HarFile
{
    private const string ReplacementEscape = @"\ufffd";

    /// <summary>The file's entries, in order. A fault in one of them is found only when it is read.</summary>
    /// <exception cref="JsonLiteException">The file is not JSON, or is no HAR file.</exception>
    public static List<HarEntry> Read(string file, JsonLimits limits)
    {
        var origin = new Origin("HAR file", InputFiles.NameOf(file));
        using var stream = InputFiles.Open(file, origin);
        var bytes = InputBytes.FromStream(stream, origin, limits);
        var root = DocumentReader.Read(WithoutHalfCharacters(bytes), origin, limits).Root;

        var entries = root.Find("log"u8)?.Find("entries"u8);
        if (entries?.Type != JsonTypes.Array)
        {
            var place = (entries ?? root.Find("log"u8) ?? root).KeySource;
            throw new JsonLiteException($"{place.WithColumn()}: This is no HAR file: it has no list at log.entries.");
        }

        return [.. entries.Value.Children.Select(entry => new HarEntry(entry, limits))];
    }

    // A proxy that writes an image as text leaves halves of surrogate pairs in it. Those must not spoil the whole file.
    private static byte[] WithoutHalfCharacters(byte[] bytes)
    {
        if (bytes.AsSpan().IndexOf(@"\ud"u8) < 0 && bytes.AsSpan().IndexOf(@"\uD"u8) < 0)
        {
            return bytes;
        }

        // In Latin-1 each byte is one character, so all else stays as it is.
        var text = Encoding.Latin1.GetString(bytes);
        return Encoding.Latin1.GetBytes(Escape().Replace(text, Mend));
    }

    private static string Mend(Match escape) => escape.Groups["half"].Success ? ReplacementEscape : escape.Value;

    // This matches an escaped backslash and a whole pair too, so that no part of those is taken for a half.
    [GeneratedRegex(
        @"\\\\|\\ud[89ab][0-9a-f]{2}\\ud[c-f][0-9a-f]{2}|(?<half>\\ud[89a-f][0-9a-f]{2})",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Escape();
}
