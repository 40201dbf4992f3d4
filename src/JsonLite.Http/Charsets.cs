using System.Text;
using System.Text.RegularExpressions;
using JsonLite.Documents;

namespace JsonLite.Http;

/// <summary>Finds the encoding that a response declares in its Content-Type header.</summary>
internal static partial class Charsets
{
    /// <summary>The encoding to check the body in. Throws if the body cannot be decoded without guessing.</summary>
    /// <returns>Null if the body is to be read as UTF-8.</returns>
    public static Encoding? Require(Exchange exchange)
    {
        var name = DeclaredName(exchange);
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
    public static Encoding? Find(Exchange exchange)
    {
        var name = DeclaredName(exchange);
        if (name is null)
        {
            return null;
        }

        return Lookup(name);
    }

    /// <returns>Null if the response declares no charset, or declares UTF-8.</returns>
    private static string? DeclaredName(Exchange exchange)
    {
        var contentType = exchange.Headers.ValueOf(Header.ContentType) ?? "";
        var name = CharsetParameter().Match(contentType).Groups["name"].Value;
        if (name.ToUpperInvariant() is "" or "UTF-8" or "UTF8" or "UTF_8")
        {
            return null;
        }

        return name;
    }

    private static Encoding? Lookup(string name)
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

    [GeneratedRegex(
        """; *charset *= *["']?(?<name>[^"';, ]+)""",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex CharsetParameter();
}
