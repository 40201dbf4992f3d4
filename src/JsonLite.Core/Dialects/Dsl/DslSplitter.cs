using System.Text;

namespace JsonLite.Dialects.Dsl;

/// <summary>Splits a DSL string into its alternatives.</summary>
internal static class DslSplitter
{
    /// <param name="text">The whole string.</param>
    /// <param name="isRule">Whether some text is a valid rule, which decides if a bar ends a regex or Python expression.</param>
    public static List<string> Split(string text, Func<string, bool> isRule)
    {
        List<string> alternatives = [];
        for (var start = 0; start <= text.Length;)
        {
            var (alternative, end) = IsCode(text, start) ? ReadCode(text, start, isRule) : ReadPlain(text, start);
            alternatives.Add(end < text.Length ? alternative.Trim() : alternative.TrimStart());
            start = end + 1;
        }

        return alternatives;
    }

    private static bool IsCode(string text, int start) => Starts(text, start, "regex:") || Starts(text, start, "python:");

    private static bool Starts(string text, int start, string prefix) => text.AsSpan(start).TrimStart().StartsWith(prefix, StringComparison.Ordinal);

    private static (string Text, int End) ReadPlain(string text, int start)
    {
        var end = start;
        while (end < text.Length && (text[end] != '|' || (end > start && text[end - 1] == '\\')))
        {
            end++;
        }

        return (text[start..end].Replace("\\|", "|", StringComparison.Ordinal), end);
    }

    private static (string Text, int End) ReadCode(string text, int start, Func<string, bool> isRule)
    {
        bool EndsAt(int at) => text[at] == '|' && (IsCode(text, at + 1) || isRule(ReadPlain(text, at + 1).Text.Trim()));

        var isRegex = Starts(text, start, "regex:");

        // In a regex, a class is one token and a brace needs no partner.
        var (openers, closers) = isRegex ? ("(", ")") : ("([{", ")]}");
        var code = new StringBuilder();
        var (at, depth) = (start, 0);
        while (at < text.Length && (depth > 0 || !EndsAt(at)))
        {
            var token = text[at..((isRegex ? LastOfRegexToken(text, at, depth) : LastOfPythonToken(text, at)) + 1)];
            at += token.Length;
            depth += token is not [var unit] ? 0 : openers.Contains(unit) ? 1 : closers.Contains(unit) ? -1 : 0;

            // A regex understands "\|" itself. Python does not, so there the backslash goes.
            code.Append(token == "\\|" && !isRegex ? "|" : token);
        }

        return (code.ToString(), at);
    }

    private static int LastOfRegexToken(string text, int at, int depth) => text.AsSpan(at) switch
    {
        ['\\', _, ..] => at + 1,
        ['[', '^', ']', ..] => Closing(text, at, ']', from: at + 3),
        ['[', ']', ..] => Closing(text, at, ']', from: at + 2),
        ['[', ..] => Closing(text, at, ']', from: at + 1),
        ['{', ..] when depth == 0 => Closing(text, at, '}', from: at + 1),
        [var quote and ('\'' or '"'), ..] when depth == 0 => Closing(text, at, quote, from: at + 1),
        _ => at,
    };

    private static int LastOfPythonToken(string text, int at) => text.AsSpan(at) switch
    {
        ['\\', _, ..] => at + 1,
        [var quote and ('\'' or '"'), ..] => Closing(text, at, quote, from: at + 1),
        _ => at,
    };

    // The position of the closing character. An opener that is never closed is just a character.
    private static int Closing(string text, int opener, char closer, int from)
    {
        for (var at = from; at < text.Length; at += text[at] == '\\' ? 2 : 1)
        {
            if (text[at] == closer)
            {
                return at;
            }
        }

        return opener;
    }
}
