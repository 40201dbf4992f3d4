using JsonLite.Documents;
using JsonLite.Http;
using JsonLite.Http.Sending;

namespace JsonLite.Bdd.Arguments;

/// <summary>A remembered Location keeps its text, and knows the URL of its request for when it starts a URL.</summary>
internal static class Links
{
    /// <summary>The value that a variable holds for a header of a response.</summary>
    public static Node ValueOf(Header header, Exchange response)
    {
        var requested = response.RedirectedTo ?? response.Request?.Url;
        if (!header.IsLink || requested is not { IsAbsoluteUri: true })
        {
            return Node.FromText(header.Value);
        }

        var origin = Origin.Document with { RelativeTo = requested };
        return DocumentReader.ReadOwn(JsonText.Quote(header.Value), origin).Root;
    }

    /// <summary>Resolves a relative Location as RFC 3986 says.</summary>
    /// <returns>The URL without its fragment, or null if the value is anything else.</returns>
    public static string? Resolve(Node value)
    {
        var requested = value.Document.Origin.RelativeTo;
        if (requested is null || Urls.IsAbsolute(value.Text))
        {
            return null;
        }

        if (!Uri.TryCreate(requested, value.Text, out var url) || !Urls.IsAbsolute(url.AbsoluteUri))
        {
            throw new JsonLiteException(
                $"The remembered Location {JsonText.Quote(value.Text)} does not lead to an HTTP or HTTPS URL.");
        }

        return url.GetLeftPart(UriPartial.Query);
    }
}
