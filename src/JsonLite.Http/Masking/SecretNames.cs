using System.Text.RegularExpressions;
using JsonLite.Http.Cookies;

namespace JsonLite.Http.Masking;

/// <summary>
/// The well-known names whose values are secret without any setting. Only a name's letters count, so that
/// <c>api_key</c>, <c>api-key</c> and <c>apiKey</c> are one name.
/// </summary>
/// <param name="unmasked">The names that the settings leave alone.</param>
internal sealed partial class SecretNames(IReadOnlyList<string> unmasked)
{
    /// <summary>A value of this length is unlikely to be a plain word such as "premium".</summary>
    private const int ShortestOpaqueCookie = 16;

    private static readonly HashSet<string> CredentialHeaders = new(StringComparer.OrdinalIgnoreCase)
    {
        Header.Authorization,
        Header.ProxyAuthorization,
        Header.Cookie,
        Header.SetCookie,
    };

    private static readonly HashSet<string> CredentialFields =
    [
        "password", "passwd", "pwd",
        "secret", "clientsecret",
        "token", "accesstoken", "refreshtoken", "idtoken",
        "apikey",
        "sig", "signature",
    ];

    private static readonly HashSet<string> OtherNames = ["authorization", "jwt", "xtoken", "xsignature"];

    // A bare "token" or "key" is no such ending, since a page token and a sort key are no secrets.
    private static readonly string[] Endings =
    [
        "password", "passwordconfirmation", "passphrase", "secret",
        "accesstoken", "refreshtoken", "authtoken", "apitoken", "bearertoken", "sessiontoken", "securitytoken",
        "privatetoken", "csrftoken", "xsrftoken",
        "apikey", "accesskey", "secretkey", "privatekey", "subscriptionkey", "functionskey",
    ];

    // A large document has few different keys, so each is judged once.
    private readonly Dictionary<string, bool> _judged = [];

    /// <summary>Whether a header of this name holds a credential, which is masked even in a baseline.</summary>
    public bool IsCredentialHeader(string name) => CredentialHeaders.Contains(name) && !IsLeftAlone(name);

    /// <summary>Whether a parameter or form field holds a credential, which is masked even in a baseline.</summary>
    public bool IsCredentialField(string name) => CredentialFields.Contains(LettersOf(name)) && !IsLeftAlone(name);

    /// <summary>Whether a key, header or field of this name is masked in what is printed.</summary>
    public bool IsWellKnown(string name)
    {
        if (!_judged.TryGetValue(name, out var isWellKnown))
        {
            isWellKnown = SuggestsSecret(LettersOf(name)) && !IsLeftAlone(name);
            _judged[name] = isWellKnown;
        }

        return isWellKnown;
    }

    /// <summary>Whether a cookie's value is masked outside its header too.</summary>
    public bool IsSecret(CookiePair cookie)
    {
        if (IsLeftAlone(cookie.Name))
        {
            return false;
        }

        var letters = LettersOf(cookie.Name);
        var isOpaque = cookie.Value?.Length >= ShortestOpaqueCookie;
        return isOpaque || SuggestsSecret(letters) || SuggestsSignIn().IsMatch(letters);
    }

    public bool IsLeftAlone(string name) => unmasked.Any(listed => LettersOf(listed) == LettersOf(name));

    private static bool SuggestsSecret(string letters)
    {
        if (CredentialFields.Contains(letters) || OtherNames.Contains(letters))
        {
            return true;
        }

        return Endings.Any(ending => letters.EndsWith(ending, StringComparison.Ordinal));
    }

    private static string LettersOf(string name) =>
        string.Concat(name.Where(char.IsLetter).Select(char.ToLowerInvariant));

    // "author" and "sidebar" are left out.
    [GeneratedRegex(
        "sess|sid$|auth(?!or(?!i[sz]))|token|jwt|bearer|login|logon|signin|identity|credential|remember|ticket"
        + "|csrf|xsrf|antiforgery|saml|oidc|^sso|^access$|^refresh$|^aspnetcorecookies")]
    private static partial Regex SuggestsSignIn();
}
