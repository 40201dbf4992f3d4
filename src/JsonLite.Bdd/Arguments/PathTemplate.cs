using System.Text;
using JsonLite.Documents;
using JsonLite.Interpolation;
using JsonLite.Paths;

namespace JsonLite.Bdd.Arguments;

/// <summary>Fills variables into a path, each as one key, index or literal, and never as a wildcard.</summary>
internal static class PathTemplate
{
    public static PathQuery Parse(string template, Variables variables)
    {
        List<QuotedVariable> quoted = [];
        var path = variables.Fill(template, (value, filled) => Write(value, filled, quoted));
        return PathQuery.Parse(path, quoted);
    }

    /// <summary>Writes a path for a step to paste, so that no part of it is taken for a variable.</summary>
    public static string Escape(string path) => TemplatePart.Escape(path);

    private static string Write(Node value, StringBuilder filled, List<QuotedVariable> quoted)
    {
        var text = Variables.TextOf(value);
        var before = filled.ToString();
        var isPointer = before.StartsWith('/');
        if (isPointer)
        {
            return PathText.PointerKey(text);
        }

        var scanner = PathScanner.After(before);
        if (scanner.Quote is not null)
        {
            quoted.Add(new QuotedVariable(before.Length, text, value));
            return JsonText.Escape(text, scanner.Quote.Value);
        }

        // After a dot it is a key even inside brackets, as in [?@.${key} == 1].
        if (scanner.IsInBrackets && !before.EndsWith('.'))
        {
            return AsLiteral(value, text);
        }

        if (IsPlainKey(text))
        {
            return text;
        }

        return AsKeyInBrackets(text, before, filled);
    }

    private static string AsLiteral(Node value, string text)
    {
        if (value.Is(JsonTypes.String | JsonTypes.Container))
        {
            return JsonText.Quote(text);
        }

        return text;
    }

    private static bool IsPlainKey(string text) => text != "" && text.All(IsPlainInKey);

    private static bool IsPlainInKey(char character) => char.IsAsciiLetterOrDigit(character) || character is '_' or '-';

    private static string AsKeyInBrackets(string key, string before, StringBuilder filled)
    {
        var startsKey = before == "" || before.EndsWith('.');
        if (!startsKey)
        {
            throw new JsonLiteException(
                $"In the path that starts {JsonText.Quote(before)}, a variable is part of a key and holds punctuation. "
                + "Write the key in brackets, like ['item-${id}'].");
        }

        // Brackets take the place of a single dot, but follow the two dots that mean "at any depth".
        var isAfterSingleDot = before.Length > 1 && !before.EndsWith("..", StringComparison.Ordinal);
        if (isAfterSingleDot)
        {
            filled.Length--;
        }

        var escaped = JsonText.Escape(key, '\'');
        return $"['{escaped}']";
    }
}
