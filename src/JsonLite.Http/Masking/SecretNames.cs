namespace JsonLite.Http.Masking;

/// <summary>The well-known names whose values are secret without any setting.</summary>
internal static class SecretNames
{
    private static readonly HashSet<string> Headers = new(StringComparer.OrdinalIgnoreCase)
    {
        Header.Authorization,
        Header.ProxyAuthorization,
        Header.Cookie,
        Header.SetCookie,
    };

    private static readonly HashSet<string> Fields = new(StringComparer.OrdinalIgnoreCase)
    {
        "password", "passwd", "pwd",
        "secret", "clientsecret",
        "token", "accesstoken", "refreshtoken", "idtoken",
        "apikey",
        "sig", "signature",
    };

    public static bool IsHeader(string name) => Headers.Contains(name);

    /// <summary>
    /// Whether a query parameter or form field has a well-known name. Only its letters count, so that
    /// <c>api_key</c>, <c>api-key</c> and <c>apiKey</c> are one name.
    /// </summary>
    public static bool IsField(string name)
    {
        var letters = string.Concat(name.Where(char.IsLetter));
        return Fields.Contains(letters);
    }
}
