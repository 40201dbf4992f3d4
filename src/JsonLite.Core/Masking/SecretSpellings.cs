using System.Net;
using System.Security;
using System.Text.Json;
using System.Text.RegularExpressions;
using JsonLite.Documents;
using JsonLite.Interpolation;

namespace JsonLite.Masking;

/// <summary>The ways in which a secret can be spelt by the time it reaches a message.</summary>
internal static class SecretSpellings
{
    private const string NotAllowedInUrls = @"[^!#-;=?-\[\]_a-z~]+";

    public static string[] Of(string secret) =>
    [
        secret,

        // A report, a path or a server's JSON escapes it.
        JsonText.Printable(secret),
        JsonText.Escape(secret),
        JsonText.Escape(secret, '\''),
        JsonEncodedText.Encode(secret).Value,
        EscapeAsPhp(secret),

        // It is sent in a URL or a form.
        Uri.EscapeDataString(secret),
        WebUtility.UrlEncode(secret),
        EscapeOnlyWhatUrlsForbid(secret),

        // A server echoes it in HTML or XML.
        WebUtility.HtmlEncode(secret),
        SecurityElement.Escape(secret),

        // A variable puts it into a rule.
        Escapes.Regex(secret),
        Escapes.Python(secret),
    ];

    // PHP's JSON escapes each slash, and a token in Base64 often has some.
    private static string EscapeAsPhp(string secret) =>
        JsonText.Escape(secret).Replace("/", @"\/", StringComparison.Ordinal);

    private static string EscapeOnlyWhatUrlsForbid(string secret) =>
        Regex.Replace(secret, NotAllowedInUrls, forbidden => Uri.EscapeDataString(forbidden.Value));
}
