using System.Text;
using JsonLite.Documents;

namespace JsonLite.Interpolation;

/// <summary>Fills <c>${name}</c> into text, escaped for where it lands. <c>$${</c> is a literal <c>${</c>.</summary>
/// <remarks>
/// A lite or DSL schema is parsed before it is filled, so that a variable's value stays data and cannot become a rule.
/// <see cref="QuoteBare"/> first makes valid JSON of it, by turning a bare <c>${id}</c> into <c>"${=id}"</c>.
/// <see cref="Unquoted"/> and <see cref="FillValue"/> later know such a string by its mark.
/// </remarks>
/// <param name="lookUp">Gives a name's value, or throws.</param>
internal sealed class Variables(Func<string, Node> lookUp)
{
    /// <summary>A value as text: a string without its quotes, and anything else as JSON on one line.</summary>
    public static string TextOf(Node value)
    {
        if (value.Is(JsonTypes.Container))
        {
            return JsonText.Compact(value);
        }

        return value.Text;
    }

    /// <summary>Makes a JSON template parseable without filling it, by quoting each bare variable.</summary>
    public static string QuoteBare(string json)
    {
        var tracker = QuoteTracker.ForJson();
        var quoted = new StringBuilder();
        foreach (var part in TemplatePart.Parse(json))
        {
            if (!part.IsVariable)
            {
                // The result is still a template, so what was escaped in it must be escaped again.
                quoted.Append(TemplatePart.Escape(tracker.Pass(part.Text)));
            }
            else if (tracker.Surroundings == Surroundings.String)
            {
                quoted.Append(JsonText.Escape(TemplatePart.Reference(part.InJsonString().Text)));
            }
            else if (tracker.Surroundings == Surroundings.Code)
            {
                quoted.Append(JsonText.Quote(TemplatePart.Reference(TemplatePart.BareMark + part.Text)));
            }
        }

        return quoted.ToString();
    }

    /// <summary>Splits at a separator, except where that is part of a name such as <c>${env:MAX}</c>.</summary>
    public static string[] Split(string text, char separator)
    {
        List<string> pieces = [""];
        foreach (var part in TemplatePart.Parse(text))
        {
            if (part.IsVariable)
            {
                pieces[^1] += TemplatePart.Reference(part.Text);
                continue;
            }

            // Each piece is still a template, so what was escaped in it must be escaped again.
            var plainPieces = TemplatePart.Escape(part.Text).Split(separator);
            pieces[^1] += plainPieces[0];
            pieces.AddRange(plainPieces.Skip(1));
        }

        return [.. pieces];
    }

    /// <summary>The value, if the whole text is one variable.</summary>
    public Node? Alone(string text)
    {
        var parts = TemplatePart.Parse(text).ToArray();
        if (parts.Length == 1 && parts[0].IsVariable)
        {
            return ValueOf(parts[0]);
        }

        return null;
    }

    /// <summary>The value, if the string was a variable without quotes before <see cref="QuoteBare"/>.</summary>
    public Node? Unquoted(Node node)
    {
        if (node.Type != JsonTypes.String)
        {
            return null;
        }

        var text = node.Text;
        if (!text.StartsWith(TemplatePart.Opening + TemplatePart.BareMark, StringComparison.Ordinal))
        {
            return null;
        }

        return Alone(text);
    }

    /// <summary>Fills in each value as text, which goes through <paramref name="escape"/> if there is one.</summary>
    public string Fill(string text, Func<string, string>? escape = null)
    {
        if (escape is null)
        {
            return Fill(text, (value, _) => TextOf(value));
        }

        return Fill(text, (value, _) => escape(TextOf(value)));
    }

    /// <param name="text">The template.</param>
    /// <param name="write">Gives the text for a value. It also gets all that has been written before it.</param>
    public string Fill(string text, Func<Node, StringBuilder, string> write)
    {
        var filled = new StringBuilder();
        foreach (var part in TemplatePart.Parse(text))
        {
            if (part.IsVariable)
            {
                filled.Append(write(ValueOf(part), filled));
            }
            else
            {
                filled.Append(part.Text);
            }
        }

        return filled.ToString();
    }

    /// <summary>Fills JSON. Inside a string a value is escaped text. Outside, it is JSON and keeps its type.</summary>
    public string FillJson(string json) =>
        FillSource(json, QuoteTracker.ForJson(), escape: text => JsonText.Escape(text), asLiteral: JsonText.Compact);

    /// <summary>Fills a Python expression. Inside a string a value is escaped text. Outside, it is a literal.</summary>
    public string FillCode(string code) =>
        FillSource(code, QuoteTracker.ForPython(), escape: Escapes.Python, asLiteral: PythonLiteral.Of);

    /// <summary>Fills a part of a template that went through <see cref="QuoteBare"/>.</summary>
    public Node FillValue(Node template)
    {
        var hasVariables = template.Raw.IndexOf("${"u8) >= 0;
        if (!hasVariables)
        {
            return template;
        }

        // The filled value is a new document, but a message about it must point at the template.
        var source = template.Source;
        var origin = template.Document.Origin with { FirstLine = source.Line, Indent = source.Column - 1 };
        return DocumentReader.ReadOwn(FilledJson(template), origin).Root;
    }

    private string FilledJson(Node template)
    {
        CallStack.EnsureRoom();
        if (template.Type == JsonTypes.Array)
        {
            return CompactJson.Array(template.Children.Select(FilledJson));
        }

        if (template.Type == JsonTypes.Object)
        {
            return CompactJson.Object(template.Children.Select(member => (Fill(member.Name), FilledJson(member))));
        }

        if (template.Type != JsonTypes.String)
        {
            return template.RawText;
        }

        var bareValue = Unquoted(template);
        if (bareValue is not null)
        {
            return JsonText.Compact(bareValue.Value);
        }

        return JsonText.Quote(Fill(template.Text));
    }

    // A variable in a comment is left out, and need not exist.
    private string FillSource(
        string source, QuoteTracker tracker, Func<string, string> escape, Func<Node, string> asLiteral)
    {
        var filled = new StringBuilder();
        foreach (var part in TemplatePart.Parse(source))
        {
            if (!part.IsVariable)
            {
                filled.Append(tracker.Pass(part.Text));
            }
            else if (tracker.Surroundings == Surroundings.String)
            {
                filled.Append(escape(TextOf(ValueOf(part.InJsonString()))));
            }
            else if (tracker.Surroundings == Surroundings.Code)
            {
                filled.Append(asLiteral(ValueOf(part)));
            }
        }

        return filled.ToString();
    }

    private Node ValueOf(TemplatePart variable)
    {
        var name = variable.Text;
        if (name.StartsWith(TemplatePart.BareMark, StringComparison.Ordinal))
        {
            name = name[TemplatePart.BareMark.Length..];
        }

        return lookUp(name);
    }
}
