using System.Text;
using JsonLite.Documents;

namespace JsonLite.Http;

/// <summary>Finds the encoding that a Content-Type header declares.</summary>
internal static class Charsets
{
    /// <summary>The encoding to check the body in. Throws if the body cannot be decoded without guessing.</summary>
    /// <returns>Null if the body is to be read as UTF-8.</returns>
    public static Encoding? Require(Exchange exchange)
    {
        var name = NameIn(exchange.Headers.ValueOf(Header.ContentType));
        if (name is null)
        {
            return null;
        }

        // A body that is all ASCII reads the same in UTF-8, so an unknown name does no harm to it.
        var encoding = Lookup(name);
        if (encoding is null && !Ascii.IsValid(exchange.Body))
        {
            throw new JsonLiteException(
                $"The response has the unknown charset {JsonText.Quote(name)}, so it cannot be decoded.");
        }

        return encoding;
    }

    /// <summary>The encoding to show the body in, where a guess is better than an error.</summary>
    /// <returns>Null for UTF-8, and for a name that .NET does not know.</returns>
    public static Encoding? Find(Exchange exchange) => Find(exchange.Headers.ValueOf(Header.ContentType));

    /// <inheritdoc cref="Find(Exchange)"/>
    public static Encoding? Find(string? contentType)
    {
        var name = NameIn(contentType);
        if (name is null)
        {
            return null;
        }

        return Lookup(name);
    }

    /// <returns>Null if the content type declares no charset, or declares UTF-8.</returns>
    public static string? NameIn(string? contentType)
    {
        var name = MediaTypes.Parameter(contentType, "charset")?.Trim('\'') ?? "";
        if (name == "" || IsUtf8(name))
        {
            return null;
        }

        return name;
    }

    public static bool IsKnown(string name) => IsUtf8(name) || Lookup(name) is not null;

    /// <returns>Null for a name that .NET does not know.</returns>
    public static Encoding? Lookup(string name)
    {
        try
        {
            // Registering the provider would change the encodings of the whole process, so it is asked directly.
            return CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }

    private static bool IsUtf8(string name) => name.ToUpperInvariant() is "UTF-8" or "UTF8" or "UTF_8";
}
