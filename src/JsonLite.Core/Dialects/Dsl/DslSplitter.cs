using System.Text;

namespace JsonLite.Dialects.Dsl;

/// <summary>
/// Splits a DSL string into its alternatives. In a plain rule, every bar without a backslash splits. Regexes and Python
/// have bars of their own, so there a bar splits only outside brackets and quotes, and only if a valid rule follows it.
/// </summary>
internal static class DslSplitter
{
    private const string EscapedBar = @"\|";

    /// <param name="text">The whole string.</param>
    /// <param name="isRule">Says whether some text is a valid rule.</param>
    public static List<string> Split(string text, Func<string, bool> isRule)
    {
        List<string> alternatives = [];
        var start = 0;
        while (start <= text.Length)
        {
            var alternative = ReadAlternative(text, start, isRule);

            // Spaces before a bar are layout, but those at the very end may belong to the rule's text.
            var isLast = alternative.End >= text.Length;
            alternatives.Add(isLast ? alternative.Text.TrimStart() : alternative.Text.Trim());
            start = alternative.End + 1;
        }

        return alternatives;
    }

    private static Alternative ReadAlternative(string text, int start, Func<string, bool> isRule)
    {
        var syntax = CodeSyntax.Of(text.AsSpan(start));
        if (syntax is null)
        {
            return ReadPlain(text, start);
        }

        return ReadCode(text, start, syntax, isRule);
    }

    private static Alternative ReadPlain(string text, int start)
    {
        var end = start;
        while (end < text.Length)
        {
            var isEscaped = end > start && text[end - 1] == '\\';
            if (text[end] == '|' && !isEscaped)
            {
                break;
            }

            end++;
        }

        var rule = text[start..end].Replace(EscapedBar, "|", StringComparison.Ordinal);
        return new Alternative(rule, end);
    }

    private static Alternative ReadCode(string text, int start, CodeSyntax syntax, Func<string, bool> isRule)
    {
        var code = new StringBuilder();
        var at = start;
        var depth = 0;
        while (at < text.Length)
        {
            if (depth <= 0 && text[at] == '|' && StartsRule(text, at + 1, isRule))
            {
                break;
            }

            var length = syntax.TokenLength(text.AsSpan(at), depth);
            var token = text.Substring(at, length);
            at += length;
            depth += syntax.DepthChange(token);
            if (token == EscapedBar && !syntax.UnderstandsEscapedBar)
            {
                token = "|";
            }

            code.Append(token);
        }

        return new Alternative(code.ToString(), at);
    }

    private static bool StartsRule(string text, int start, Func<string, bool> isRule)
    {
        var isCode = CodeSyntax.Of(text.AsSpan(start)) is not null;
        return isCode || isRule(ReadPlain(text, start).Text.Trim());
    }

    /// <param name="Text">The rule, without the escapes that only the splitting needs.</param>
    /// <param name="End">The position of the bar after it, or the length of the whole string.</param>
    private readonly record struct Alternative(string Text, int End);
}
