using System.Text;
using JsonLite.Documents;

namespace JsonLite.Interpolation;

/// <summary>Fills <c>${name}</c> into text, escaped for where it lands. <c>$${</c> is a literal <c>${</c>.</summary>
/// <param name="lookUp">Gives a name's value, or throws.</param>
internal sealed class Variables(Func<string, Node> lookUp)
{
    // A variable that stands alone as a JSON value is quoted with this mark, so that the template can be parsed.
    private const string Bare = "=";

    /// <summary>The value, if the whole text is one variable.</summary>
    public Node? Alone(string text) => Parse(text).ToArray() is [(var name, IsVariable: true)] ? Value(name) : null;

    /// <summary>The value, if the string was a variable without quotes before <see cref="QuoteBare"/>.</summary>
    public Node? Unquoted(Node node) => node.Type == JsonTypes.String && node.Text.StartsWith("${" + Bare, StringComparison.Ordinal) ? Alone(node.Text) : null;

    public string Fill(string text, Func<string, string>? escape = null) => Fill(text, (value, _) => escape is null ? TextOf(value) : escape(TextOf(value)));

    /// <summary>Fills in each value as <paramref name="write"/> says, which also gets all that has been written before it.</summary>
    public string Fill(string text, Func<Node, StringBuilder, string> write)
    {
        var filled = new StringBuilder();
        foreach (var (part, isVariable) in Parse(text))
        {
            filled.Append(isVariable ? write(Value(part), filled) : part);
        }

        return filled.ToString();
    }

    /// <summary>Inside a JSON string a value is escaped text. Outside, it is JSON and keeps its type.</summary>
    public string FillJson(string json) => FillQuoted(json, "\"", value => JsonText.Escape(TextOf(value)), JsonText.Compact);

    /// <summary>The same for a Python expression.</summary>
    public string FillCode(string code) => FillQuoted(code, "\"'", value => Escapes.Python(TextOf(value)), PythonLiteral);

    /// <summary>Fills a part of a template that went through <see cref="QuoteBare"/>.</summary>
    public Node FillValue(Node template)
    {
        string Write(Node node) => node.Type switch
        {
            JsonTypes.String => Unquoted(node) is { } value ? JsonText.Compact(value) : JsonText.Quote(Fill(node.Text)),
            JsonTypes.Array => CompactJson.Array(node.Children.Select(Write)),
            JsonTypes.Object => CompactJson.Object(node.Children.Select(member => (Fill(member.Name), Write(member)))),
            _ => node.RawText,
        };

        var origin = template.Document.Origin with { FirstLine = template.Source.Line, Indent = template.Source.Column - 1 };
        return template.Raw.IndexOf("${"u8) < 0 ? template : DocumentReader.Read(Write(template), origin, JsonLimits.Default).Root;
    }

    /// <summary>Makes a JSON template parseable without filling it, by putting quotes around the variables that have none.</summary>
    public static string QuoteBare(string json)
    {
        var quotes = new QuoteTracker("\"");
        return string.Concat(Parse(json).Select(part => !part.IsVariable
            ? quotes.Pass(part.Text).Replace("${", "$${", StringComparison.Ordinal)
            : quotes.IsInComment ? ""
            : quotes.IsInside ? $"${{{part.Text}}}"
            : $"\"${{{Bare}{part.Text}}}\""));
    }

    /// <summary>Splits at a separator, except where that is part of a name such as <c>${env:MAX}</c>.</summary>
    public static string[] Split(string text, char separator) =>
        [.. string.Concat(Parse(text).Select(part => part.IsVariable ? $"${{{part.Text}}}" : part.Text.Replace(separator, '\0'))).Split('\0')];

    public static string TextOf(Node value) => value.Is(JsonTypes.Container) ? JsonText.Compact(value) : value.Text;

    private static string PythonLiteral(Node value) => value.Type switch
    {
        JsonTypes.Null => "None",
        JsonTypes.Boolean => value.IsTrue ? "True" : "False",
        JsonTypes.String => $"'{Escapes.Python(value.Text)}'",
        JsonTypes.Array => $"[{string.Join(", ", value.Children.Select(PythonLiteral))}]",
        JsonTypes.Object => $"{{{string.Join(", ", value.Children.Select(member => $"'{Escapes.Python(member.Name)}': {PythonLiteral(member)}"))}}}",
        _ => $"({value.RawText})",
    };

    private static IEnumerable<(string Text, bool IsVariable)> Parse(string text)
    {
        var at = 0;
        while (text.IndexOf("${", at, StringComparison.Ordinal) is >= 0 and var start)
        {
            if (start > at && text[start - 1] == '$')
            {
                yield return (text[at..start] + "{", false);
                at = start + 2;
                continue;
            }

            var end = text.AsSpan(start).IndexOfAny("}\"\n") + start;
            if (end < start || text[end] != '}')
            {
                throw new JsonLiteException("A variable starts with ${ but has no closing }. For a literal ${, write $${.");
            }

            if (start > at)
            {
                yield return (text[at..start], false);
            }

            yield return (text[(start + 2)..end], true);
            at = end + 1;
        }

        if (at < text.Length)
        {
            yield return (text[at..], false);
        }
    }

    private Node Value(string name) => lookUp(name.StartsWith(Bare, StringComparison.Ordinal) ? name[Bare.Length..] : name);

    private string FillQuoted(string text, string quoteMarks, Func<Node, string> inside, Func<Node, string> outside)
    {
        var quotes = new QuoteTracker(quoteMarks);
        return string.Concat(Parse(text).Select(part => !part.IsVariable ? quotes.Pass(part.Text)
            : quotes.IsInComment ? ""
            : quotes.IsInside ? inside(Value(part.Text))
            : outside(Value(part.Text))));
    }
}
