using System.Diagnostics.CodeAnalysis;
using System.Net;

namespace JsonLite.Http.Sending;

/// <summary>Works out what a response with a 3xx status asks the client to send next.</summary>
internal static class Redirect
{
    /// <summary>Any other header may be a credential, so only these follow a redirect to another origin.</summary>
    private static readonly string[] HarmlessHeaders =
        [Header.Accept, Header.AcceptLanguage, Header.UserAgent, Header.ContentType, Header.ContentEncoding];

    /// <summary>The next request, or null if the answer is no redirect that can be followed.</summary>
    /// <param name="answer">The latest answer.</param>
    /// <param name="answered">The request that it answers.</param>
    /// <param name="original">The request that started the chain of redirects.</param>
    public static Request? In(Exchange answer, Request answered, Request original)
    {
        var status = (HttpStatusCode?)answer.Status;
        if (answer.Failure is not null || !IsRedirect(status))
        {
            return null;
        }

        if (!TryReadLocation(answer, answered.Url, out var target))
        {
            return null;
        }

        var method = ChangesToGet(status, answered.Method) ? "GET" : answered.Method;
        return Of(original, method, target);
    }

    /// <summary>
    /// What is left of a request when redirects have led it to this method and URL. Each is made from the original, so
    /// that a chain that returns to its origin has all the headers again.
    /// </summary>
    public static Request Of(Request original, string method, Uri target)
    {
        var next = original with { Method = method, Url = target };
        if (method != original.Method)
        {
            next = WithoutBody(next);
        }

        if (UrlOrigin.IsSame(target, original.Url))
        {
            return next;
        }

        return next with
        {
            Headers = next.Headers.Where(IsHarmless).ToList(),
            Certificates = next.Certificates.WithoutClient(),
        };
    }

    public static Request WithoutBody(Request request) =>
        request with { Body = null, Headers = request.Headers.Where(header => !header.DescribesContent).ToList() };

    private static bool IsRedirect(HttpStatusCode? status) => status
        is HttpStatusCode.MovedPermanently
        or HttpStatusCode.Found
        or HttpStatusCode.SeeOther
        or HttpStatusCode.TemporaryRedirect
        or HttpStatusCode.PermanentRedirect;

    /// <summary>Resolves the Location header, if there is one and it leads to an HTTP or HTTPS URL.</summary>
    private static bool TryReadLocation(Exchange answer, Uri requested, [NotNullWhen(true)] out Uri? target)
    {
        var location = answer.Headers.ValueOf(Header.Location);
        return Uri.TryCreate(requested, location, out target) && Urls.IsAbsolute(target.AbsoluteUri);
    }

    // These are the rules that browsers follow. A 307 or 308 keeps the method and the body.
    private static bool ChangesToGet(HttpStatusCode? status, string method)
    {
        if (status is HttpStatusCode.SeeOther)
        {
            return method != "HEAD";
        }

        if (status is HttpStatusCode.MovedPermanently or HttpStatusCode.Found)
        {
            return method == "POST";
        }

        return false;
    }

    private static bool IsHarmless(Header header) => HarmlessHeaders.Any(header.Is);
}
