using System.Text;

namespace JsonLite.Http.Masking;

/// <summary>Takes the secret parts out of headers and URLs, because a server may echo such a part alone.</summary>
internal static class Credentials
{
    /// <summary>The secret in the <c>user:password@</c> of an absolute URL. It is empty if there is none.</summary>
    public static string InUrl(Uri url) => Uri.UnescapeDataString(PasswordOrUser(url.UserInfo));

    /// <summary>
    /// The token in a value such as <c>Bearer token</c>, and any password that it encodes. A value without a scheme is
    /// all token.
    /// </summary>
    public static string[] InHeader(string value)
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
