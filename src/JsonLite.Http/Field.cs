using System.Net;

namespace JsonLite.Http;

/// <summary>A form field or query parameter. Its name and value are plain text, without URL escapes.</summary>
internal sealed record Field(string Name, string Value)
{
    /// <summary>Reads text such as <c>a=1&amp;b=2</c>. A part that has no equals sign is left out.</summary>
    public static List<Field> ParseAll(string query)
    {
        var fields = new List<Field>();
        foreach (var pair in query.Split('&'))
        {
            var equalsSign = pair.IndexOf('=', StringComparison.Ordinal);
            if (equalsSign < 0)
            {
                continue;
            }

            var name = WebUtility.UrlDecode(pair[..equalsSign]);
            var value = WebUtility.UrlDecode(pair[(equalsSign + 1)..]);
            fields.Add(new Field(name, value));
        }

        return fields;
    }

    /// <summary>The field as it stands in a form of this type, which may name a charset.</summary>
    public string Escaped(string? contentType) =>
        $"{BodyText.Escape(Name, contentType)}={BodyText.Escape(Value, contentType)}";

    /// <summary>The field as it stands in a URL: <c>name=value</c>, with both parts escaped.</summary>
    public override string ToString() => $"{Uri.EscapeDataString(Name)}={Uri.EscapeDataString(Value)}";
}
