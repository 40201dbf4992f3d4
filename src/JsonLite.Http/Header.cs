using System.Net.Http.Headers;
using System.Text;
using JsonLite.Documents;

namespace JsonLite.Http;

/// <summary>One header of a request or a response. A name that is repeated gives several of these.</summary>
internal sealed record Header(string Name, string Value)
{
    public const string Accept = "Accept";
    public const string AcceptEncoding = "Accept-Encoding";
    public const string AcceptLanguage = "Accept-Language";
    public const string Authorization = "Authorization";
    public const string ContentEncoding = "Content-Encoding";
    public const string ContentLength = "Content-Length";
    public const string ContentLocation = "Content-Location";
    public const string ContentType = "Content-Type";
    public const string Cookie = "Cookie";
    public const string Host = "Host";
    public const string Location = "Location";
    public const string ProxyAuthorization = "Proxy-Authorization";
    public const string SetCookie = "Set-Cookie";
    public const string UserAgent = "User-Agent";

    /// <summary>What RFC 9110 allows in a name, besides letters and digits.</summary>
    private const string NamePunctuation = "!#$%&'*+-.^_`|~";

    /// <summary>Whether the value came as bytes that are not UTF-8, and so has one character for each.</summary>
    public bool IsLatin1 { get; init; }

    /// <summary>Whether the header says something of the body, so that it goes when the body does.</summary>
    public bool DescribesContent => Name.StartsWith("Content-", StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether its value is one URL, which may be relative.</summary>
    public bool IsLink => Is(Location) || Is(ContentLocation);

    /// <summary>Makes a header that is safe to send. A line break in its value could start another header.</summary>
    public static Header Checked(string name, string value)
    {
        CheckName(name);
        if (value.Any(IsForbiddenInValue))
        {
            throw new JsonLiteException(
                $"The value of the header \"{name}\" holds a line break or control character, "
                + "which HTTP does not allow. Remove it; a secret read from a file often ends with one.");
        }

        return new Header(name, value);
    }

    /// <summary>Returns the name, or throws if HTTP does not allow it.</summary>
    public static string CheckName(string name)
    {
        if (name.Length == 0 || !name.All(IsAllowedInName))
        {
            throw new JsonLiteException(
                $"{JsonText.Quote(name)} is not a header name. "
                + "A name has letters, digits and hyphens, and no colon or space.");
        }

        return name;
    }

    public static bool HoldsCookies(string name) =>
        name.Equals(Cookie, StringComparison.OrdinalIgnoreCase)
        || name.Equals(SetCookie, StringComparison.OrdinalIgnoreCase);

    /// <summary>Lists headers as they were sent, without the parsing that would tidy them.</summary>
    public static IEnumerable<Header> Of(HttpHeaders? headers)
    {
        if (headers is null)
        {
            yield break;
        }

        foreach (var (name, values) in headers.NonValidated)
        {
            foreach (var value in values)
            {
                yield return new Header(name, value);
            }
        }
    }

    /// <summary>Makes the Authorization header of basic authentication.</summary>
    public static Header Basic(string user, string password)
    {
        if (user.Contains(':', StringComparison.Ordinal))
        {
            throw new JsonLiteException("In basic authentication a user name cannot hold a colon.");
        }

        var credentials = Convert.ToBase64String(Encoding.UTF8.GetBytes($"{user}:{password}"));
        return new Header(Authorization, $"Basic {credentials}");
    }

    /// <summary>Whether the header has this name. As in HTTP, case does not count.</summary>
    public bool Is(string name) => Name.Equals(name, StringComparison.OrdinalIgnoreCase);

    private static bool IsAllowedInName(char character) =>
        char.IsAsciiLetterOrDigit(character) || NamePunctuation.Contains(character, StringComparison.Ordinal);

    private static bool IsForbiddenInValue(char character) => char.IsControl(character) && character != '\t';
}
