using JsonLite.Documents;

namespace JsonLite.Http;

/// <summary>Reads JSON that comes wrapped in other text.</summary>
internal static class EmbeddedJson
{
    private const int PartsOfSignedToken = 3;
    private const int PartsOfEncryptedToken = 5;
    private const int Base64BlockLength = 4;

    /// <summary>Reads JSON Lines, one document to a line. Blank lines do not count.</summary>
    public static List<Node> Lines(string text, JsonLimits limits)
    {
        List<Node> documents = [];
        var lines = text.Split('\n');
        for (var index = 0; index < lines.Length; index++)
        {
            if (!string.IsNullOrWhiteSpace(lines[index]))
            {
                var origin = Exchange.Origin with { FirstLine = index + 1 };
                documents.Add(DocumentReader.Read(lines[index], origin, limits).Root);
            }
        }

        return documents;
    }

    /// <summary>Decodes the claims of a JWT. Its signature is not verified.</summary>
    /// <param name="token">The JWT. No error quotes it, since it is usually a secret.</param>
    /// <param name="origin">What an error calls the token.</param>
    /// <param name="limits">The limits for the claims.</param>
    public static Node Claims(string token, Origin origin, JsonLimits limits)
    {
        var parts = token.Split('.');
        if (parts.Length == PartsOfEncryptedToken)
        {
            throw new JsonLiteException($"{origin.Subject} is an encrypted JWT, so its claims cannot be read.");
        }

        if (parts.Length != PartsOfSignedToken)
        {
            throw NotAToken(origin, "it does not have three parts with dots between them");
        }

        var payload = TryDecodeBase64Url(parts[1]) ?? throw NotAToken(origin, "its second part is not base64url");
        InputBytes.CheckSize(payload.Length, origin, limits);
        if (!JsonBody.TryParse(payload, out var claims) || claims.Type != JsonTypes.Object)
        {
            throw NotAToken(origin, "its second part is not a JSON object");
        }

        return claims;
    }

    private static JsonLiteException NotAToken(Origin origin, string cause) =>
        new($"{origin.Subject} is not a JWT: {cause}.");

    private static byte[]? TryDecodeBase64Url(string text)
    {
        var blocks = (text.Length + Base64BlockLength - 1) / Base64BlockLength;
        var base64 = text.Replace('-', '+').Replace('_', '/').PadRight(blocks * Base64BlockLength, '=');
        var bytes = new byte[base64.Length];
        if (!Convert.TryFromBase64String(base64, bytes, out var length))
        {
            return null;
        }

        return bytes[..length];
    }
}
