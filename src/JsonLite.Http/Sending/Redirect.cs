using System.Diagnostics.CodeAnalysis;
using System.Net;

namespace JsonLite.Http.Sending;

/// <summary>What a response with a 3xx status asks the client to do next.</summary>
/// <param name="Request">The request to send.</param>
/// <param name="LeavesOrigin">Whether it goes to another origin than the original request did.</param>
internal sealed record Redirect(Request Request, bool LeavesOrigin)
{
    /// <summary>Any other header may be a credential, so only these follow a redirect to another origin.</summary>
    private static readonly string[] HarmlessHeaders =
        [Header.Accept, Header.AcceptLanguage, Header.UserAgent, Header.ContentType];

    /// <summary>Finds the redirect in an answer, or returns null if it has none that can be followed.</summary>
    /// <param name="answer">The latest answer.</param>
    /// <param name="answered">The request that it answers.</param>
    /// <param name="original">The request that started the chain of redirects.</param>
    public static Redirect? In(Exchange answer, Request answered, Request original)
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

        // The headers are those of the original, so that a chain that returns to its origin has them all again.
        var next = answered with { Url = target, Headers = original.Headers };
        if (ChangesToGet(status, answered.Method))
        {
            next = next with { Method = "GET", Body = null };
        }

        var leavesOrigin = !UrlOrigin.IsSame(target, original.Url);
        if (leavesOrigin)
        {
            next = next with { Headers = original.Headers.Where(IsHarmless).ToList() };
        }

        return new Redirect(next, leavesOrigin);
    }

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
