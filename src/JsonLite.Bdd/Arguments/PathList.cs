using System.Text.RegularExpressions;
using JsonLite.Documents;
using JsonLite.Text;

namespace JsonLite.Bdd.Arguments;

/// <summary>
/// Reads and writes the list of paths in a step: <c>"id", "$.items[*].at" and "etag"</c>, or <c>id, createdAt</c>.
/// </summary>
internal static partial class PathList
{
    private const int LongestListInMessage = 200;
    private const int LongestCauseInMessage = 80;

    public static List<string> Split(string list)
    {
        List<string> paths = [];
        var rest = list.Trim();
        while (true)
        {
            (var path, rest) = TakePath(rest, list);
            paths.Add(path);
            if (rest == "")
            {
                return paths;
            }

            rest = SkipSeparator(rest, list);
        }
    }

    public static string Join(IEnumerable<string> paths) => Prose.List(paths.Select(path => $"\"{path}\""), "and");

    private static (string Path, string Remainder) TakePath(string text, string list)
    {
        if (text.StartsWith('"'))
        {
            return TakeQuotedPath(text[1..], list);
        }

        var length = LengthOfPath(text, endsPath: character => character == ',' || char.IsWhiteSpace(character));
        if (length == 0)
        {
            throw Malformed(list, "a path is missing");
        }

        return (text[..length], text[length..]);
    }

    private static (string Path, string Remainder) TakeQuotedPath(string afterQuote, string list)
    {
        var length = LengthOfPath(afterQuote, endsPath: character => character == '"');
        if (length == afterQuote.Length)
        {
            throw Malformed(list, "a quote or bracket is not closed");
        }

        return (afterQuote[..length], afterQuote[(length + 1)..]);
    }

    // Nothing ends a path inside its brackets, where a filter may hold commas, spaces and quotes.
    private static int LengthOfPath(string text, Func<char, bool> endsPath)
    {
        // In a JSON Pointer, a bracket is an ordinary character.
        var isPointer = text.StartsWith('/');
        var scanner = new PathScanner();
        for (var index = 0; index < text.Length; index++)
        {
            if (!scanner.IsInBrackets && endsPath(text[index]))
            {
                return index;
            }

            if (!isPointer)
            {
                scanner.Pass(text[index]);
            }
        }

        return text.Length;
    }

    private static string SkipSeparator(string text, string list)
    {
        var separator = Separator().Match(text);
        if (!separator.Success)
        {
            throw Malformed(list, $"a comma is missing before {text.Trim()}");
        }

        return text[separator.Length..];
    }

    private static JsonLiteException Malformed(string list, string cause)
    {
        var shownList = JsonText.Printable(Prose.Shorten(list, LongestListInMessage));
        var shownCause = Prose.Shorten(cause, LongestCauseInMessage);
        return new JsonLiteException(
            $"The list of paths {shownList} is not valid: {shownCause}. "
            + "Write it like \"id\", \"items[*].at\" and \"etag\".");
    }

    /// <summary>Matches a comma, the word "and", or both, at the start of the text.</summary>
    [GeneratedRegex(@"\A(\s*,\s*(and\s+)?|\s+and\s+)")]
    private static partial Regex Separator();
}
