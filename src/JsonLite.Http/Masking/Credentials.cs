using System.Text;

namespace JsonLite.Http.Masking;

/// <summary>Takes the secret parts out of headers and URLs, because a server may echo such a part alone.</summary>
internal static class Credentials
{
    /// <summary>The values of a header's cookies, or its token and any password that the token encodes.</summary>
    public static IEnumerable<string> InHeader(Header header)
    {
        if (header.Is(Header.Cookie))
        {
            return header.Value.Split(';').SelectMany(InCookie);
        }

        if (header.Is(Header.SetCookie))
        {
            // What follows the first semicolon is the cookie's attributes.
            return InCookie(header.Value.Split(';')[0]);
        }

        return InAuthorization(header.Value);
    }

    /// <summary>The secret in the <c>user:password@</c> of an absolute URL. It is empty if there is none.</summary>
    public static string InUrl(Uri url) => Uri.UnescapeDataString(PasswordOrUser(url.UserInfo));

    /// <summary>The value in <c>name=value</c>, both as it is written and without its escapes.</summary>
    private static string[] InCookie(string cookie)
    {
        var value = AfterFirst('=', cookie).Trim(' ', '"');
        return [value, Uri.UnescapeDataString(value)];
    }

    /// <summary>Reads a value such as <c>Bearer token</c>. A value without a scheme is all token.</summary>
    private static string[] InAuthorization(string value)
    {
        var token = AfterFirst(' ', value).Trim();
        if (!value.StartsWith("Basic ", StringComparison.OrdinalIgnoreCase))
        {
            return [token];
        }

        var decoded = new byte[token.Length];
        if (!Convert.TryFromBase64String(token, decoded, out var length))
        {
            return [token];
        }

        var userAndPassword = Encoding.UTF8.GetString(decoded, 0, length);
        return [token, PasswordOrUser(userAndPassword)];
    }

    // Some APIs take their key as the user name, with no password.
    private static string PasswordOrUser(string userAndPassword)
    {
        var parts = userAndPassword.Split(':', count: 2);
        return parts.LastOrDefault(part => part.Length > 0) ?? "";
    }

    /// <summary>The text after the first separator, or the whole text if it has none.</summary>
    private static string AfterFirst(char separator, string text) => text.Split(separator, count: 2)[^1];
}
