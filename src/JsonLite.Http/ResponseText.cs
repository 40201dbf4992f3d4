using System.Text;
using JsonLite.Documents;

namespace JsonLite.Http;

/// <summary>Reads a response's body as text.</summary>
internal static class ResponseText
{
    private static readonly Origin Origin = Exchange.Origin with { Language = "text" };

    /// <summary>Decodes the body in the charset that the response declares, without its byte order mark.</summary>
    /// <exception cref="JsonLiteException">The body is not text in that charset.</exception>
    public static string ReadText(this Exchange response)
    {
        var body = response.ReadBody();
        return Encoding.UTF8.GetString(TextDecoding.ToUtf8(body, Origin, Charsets.Require(response)));
    }
}
