using JsonLite.Documents;
using JsonLite.Http.Masking;
using JsonLite.Masking;

namespace JsonLite.Http.Reporting;

/// <summary>
/// Writes a request as a curl command that can be pasted into a shell. It sends what the request sent, with stars for
/// the secrets.
/// </summary>
internal sealed class CurlCommand(Request request, Secrets secrets)
{
    private readonly Masks _masks = secrets.Masks;

    public bool FollowsRedirects { get; init; }

    public string ToText()
    {
        List<string> words = ["curl", .. MethodOptions()];
        if (FollowsRedirects)
        {
            words.Add("--location");
        }

        // Without this option, curl reads brackets and braces as patterns that stand for several URLs.
        var url = MaskedUrl.Of(request.Url, secrets);
        if (url.AsSpan().ContainsAny("[]{}"))
        {
            words.Add("--globoff");
        }

        words.Add(Argument(url));
        words.AddRange(CertificateOptions());
        words.AddRange(HeadersToWrite().Select(HeaderOption));
        words.AddRange(HeadersToSuppress().Select(name => Option("-H", $"{name}:")));
        words.AddRange(new CurlBody(request, secrets).Options());
        return string.Join(' ', words);
    }

    private string[] MethodOptions()
    {
        var hasBody = request.Body is not null;
        return request.Method switch
        {
            "GET" when !hasBody => [],

            // With "-X HEAD", curl would wait for a body.
            "HEAD" when !hasBody => ["--head"],

            // With "-X POST", curl would not change to GET where a redirect asks for that.
            "POST" when FollowsRedirects && hasBody => [],
            "POST" when FollowsRedirects => ["--data-raw ''"],
            _ => [$"-X {request.Method}"],
        };
    }

    private IEnumerable<string> CertificateOptions()
    {
        var files = request.Certificates;
        if (files.Trusted is not null)
        {
            yield return Option("--cacert", files.Trusted);
        }

        if (files.Client is not null)
        {
            // In this option, a colon would start the password.
            yield return Option("--cert", files.Client.Replace(":", @"\:", StringComparison.Ordinal));
        }

        if (files.IsClientPfx)
        {
            yield return "--cert-type P12";
        }

        if (files.Key is not null)
        {
            yield return Option("--key", files.Key);
        }

        if (files.Password is not null)
        {
            yield return Option("--pass", Masks.Stars);
        }
    }

    private IEnumerable<Header> HeadersToWrite()
    {
        // curl gives a form its type by itself, and chooses the boundary and counts the length of a multipart one.
        if (request.Body is RequestBody.Multipart)
        {
            return request.Headers.Where(header => !header.Is(Header.ContentLength)).Select(WithoutBoundary);
        }

        if (request.Body is RequestBody.Raw && request.ContentType is not null)
        {
            return request.WithDefault(new Header(Header.ContentType, request.ContentType)).Headers;
        }

        return request.Headers;
    }

    private static Header WithoutBoundary(Header header)
    {
        if (!header.Is(Header.ContentType))
        {
            return header;
        }

        return header with { Value = MediaTypes.WithoutParameter(header.Value, "boundary") };
    }

    /// <summary>The names of the headers that curl would add by itself, and that the request did not have.</summary>
    private List<string> HeadersToSuppress()
    {
        string[] curlsOwn = [Header.Accept, Header.UserAgent];
        var names = curlsOwn.Where(request.Omits).ToList();

        var sendsData = request.Body is RequestBody.Raw || (request.Method == "POST" && FollowsRedirects);
        if (sendsData && request.ContentType is null)
        {
            names.Add(Header.ContentType);
        }

        return names;
    }

    private string HeaderOption(Header header)
    {
        // In curl, "Name:" removes a header and "Name;" sends it empty.
        if (header.Value.Length == 0)
        {
            return Option("-H", $"{header.Name};");
        }

        return Option("-H", $"{header.Name}: {secrets.Shown(header)}");
    }

    private string Option(string name, string argument) => $"{name} {Argument(argument)}";

    // Masking comes first, because quoting changes how a secret is spelt.
    private string Argument(string text) => ShellText.Quote(_masks.Apply(text));
}
