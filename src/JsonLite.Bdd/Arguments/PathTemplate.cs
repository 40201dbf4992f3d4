using System.Text;
using JsonLite.Documents;
using JsonLite.Interpolation;
using JsonLite.Paths;

namespace JsonLite.Bdd.Arguments;

/// <summary>Fills variables into a path, each as one key, index or literal, and never as a wildcard.</summary>
internal static class PathTemplate
{
    public static PathQuery Parse(string template, Variables variables) => PathQuery.Parse(variables.Fill(template, Write));

    private static string Write(Node value, StringBuilder filled)
    {
        var (text, before) = (Variables.TextOf(value), filled.ToString());
        if (before.StartsWith('/'))
        {
            return PathText.PointerKey(text);
        }

        var scanner = new PathScanner();
        foreach (var unit in before)
        {
            scanner.Pass(unit);
        }

        if (scanner.Quote is { } quote)
        {
            return JsonText.Escape(text, quote);
        }

        if (scanner.IsInBrackets && before is not [.., '.'])
        {
            return value.Is(JsonTypes.String | JsonTypes.Container) ? JsonText.Quote(text) : text;
        }

        if (text is not "" && text.All(unit => char.IsAsciiLetterOrDigit(unit) || unit is '_' or '-'))
        {
            return text;
        }

        // Brackets take the place of a single dot.
        filled.Length -= before is [.., not '.', '.'] ? 1 : 0;
        return before is "" or [.., '.']
            ? $"['{JsonText.Escape(text, '\'')}']"
            : throw new JsonLiteException(
                $"In the path that starts {JsonText.Quote(before)}, a variable is part of a key and holds punctuation. "
                + "Write the key in brackets, like ['item-${id}'].");
    }
}
