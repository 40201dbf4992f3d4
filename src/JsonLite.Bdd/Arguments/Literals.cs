using JsonLite.Documents;
using JsonLite.Interpolation;

namespace JsonLite.Bdd.Arguments;

/// <summary>Reads a value in a step that stands for itself, and is no rule.</summary>
internal static class Literals
{
    /// <summary>Whether text that could also be a rule is a quoted string, a number or a boolean.</summary>
    public static bool IsLiteral(string text) => IsQuoted(text) || JsonText.IsNumberOrBoolean(text);

    /// <summary>Reads JSON, or quoted text. A variable keeps its type even in quotes, if it is all they hold.</summary>
    public static Node Read(string text, Variables variables, Origin origin, JsonLimits limits)
    {
        if (!IsQuoted(text))
        {
            return DocumentReader.Read(variables.FillJson(text), origin, limits).Root;
        }

        var inside = text[1..^1];
        return variables.Alone(inside) ?? Node.FromText(FillQuoted(inside, variables));
    }

    /// <summary>Fills the text between a step's quotes, in which a quote may have a backslash before it.</summary>
    public static string FillQuoted(string inside, Variables variables)
    {
        var unescaped = inside.Replace("\\\"", "\"", StringComparison.Ordinal);
        return variables.Fill(unescaped);
    }

    private static bool IsQuoted(string text) => text is ['"', .., '"'];
}
