using JsonLite.Http.Masking;

namespace JsonLite.Http.Reporting;

/// <summary>The lines about the request that stand above and below the findings of a report.</summary>
internal sealed class RequestText(Exchange exchange, Secrets secrets)
{
    /// <summary>The request and its status on one line, and where redirects led on another.</summary>
    public IEnumerable<string> Summary()
    {
        var request = exchange.Request;
        if (request is null)
        {
            return StatusAlone();
        }

        var requestLine = $"{request.Method} {MaskedUrl.Of(request.Url, secrets)} -> {Outcome()}";
        if (exchange.RedirectedTo is null)
        {
            return [requestLine];
        }

        return [requestLine, RedirectLine(request.Url, exchange.RedirectedTo)];
    }

    /// <summary>A line with a curl command that repeats the request, or no line if its full URL is unknown.</summary>
    public IEnumerable<string> Curl()
    {
        var request = exchange.Request;
        if (request is null || !request.Url.IsAbsoluteUri)
        {
            return [];
        }

        var command = new CurlCommand(request, secrets) { FollowsRedirects = exchange.RedirectedTo is not null };
        return [command.ToText()];
    }

    private string[] StatusAlone()
    {
        if (exchange.Status is null)
        {
            return [];
        }

        return [$"Status {exchange.StatusText}"];
    }

    private string Outcome()
    {
        if (exchange.Status is null)
        {
            return "no response";
        }

        return exchange.StatusText;
    }

    private string RedirectLine(Uri requested, Uri target)
    {
        var line = $"Redirected to {MaskedUrl.Of(target, secrets)}";
        if (UrlOrigin.IsSame(target, requested))
        {
            return line;
        }

        return $"{line}. Credentials do not follow to another origin.";
    }
}
