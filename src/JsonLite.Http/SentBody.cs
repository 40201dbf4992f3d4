using System.Text;
using JsonLite.Documents;

namespace JsonLite.Http;

/// <summary>Turns the body of a request back into a value.</summary>
internal static class SentBody
{
    private static readonly Origin Origin = new("request's body");

    /// <summary>JSON keeps its types, a form becomes an object of its text fields, and other text a string.</summary>
    public static Node ValueOf(Request request, JsonLimits limits)
    {
        if (request.Fields.Count > 0)
        {
            return ObjectOf(request.Fields);
        }

        if (request.Body is RequestBody.Raw raw)
        {
            return ValueOf(raw, request.Headers.ValueOf(Header.ContentType) ?? raw.ContentType, limits);
        }

        if (request.Body is null)
        {
            throw new JsonLiteException($"The last request, a {request.Method}, had no body to remember.");
        }

        throw new JsonLiteException(
            "The last request's body cannot be remembered: it holds only files, or its client did not keep it.");
    }

    private static Node ObjectOf(IReadOnlyList<Field> fields)
    {
        var valuesByName = fields.GroupBy(field => field.Name, field => field.Value);
        var members = valuesByName.Select(values => (values.Key, JsonOf([.. values])));
        return Node.Parse(CompactJson.Object(members));
    }

    // A field that is repeated becomes an array.
    private static string JsonOf(string[] values)
    {
        if (values.Length == 1)
        {
            return JsonText.Quote(values[0]);
        }

        return CompactJson.Array(values.Select(JsonText.Quote));
    }

    private static Node ValueOf(RequestBody.Raw body, string contentType, JsonLimits limits)
    {
        var declared = Charsets.Find(contentType);
        if (MediaTypes.Is(contentType, "json"))
        {
            return DocumentReader.Read(body.Bytes, Origin, limits, declared).Root;
        }

        var text = TextDecoding.ToUtf8(body.Bytes, Origin with { Language = "text" }, declared);
        return Node.FromText(Encoding.UTF8.GetString(text));
    }
}
