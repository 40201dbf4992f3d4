using JsonLite.Documents;
using JsonLite.Http.Masking;
using JsonLite.Reporting;

namespace JsonLite.Http.Reporting;

/// <summary>What steps and assertions both say about a response when a check of it fails.</summary>
internal static class Failures
{
    /// <summary>A report that masks the secrets, and that names the request if there is an exchange.</summary>
    public static Report ReportFor(Exchange? exchange, Secrets secrets)
    {
        var report = new Report { Subject = "response", Masks = secrets.Masks };
        if (exchange is null)
        {
            return report;
        }

        var summary = new RequestText(exchange, secrets).Summary();
        return report with { Context = [.. summary], Error = ErrorOf(exchange, secrets) };
    }

    /// <summary>Parses the response's body. If that is not JSON, the error shows what it is instead.</summary>
    public static Node ReadJson(Exchange exchange, Secrets secrets, JsonLimits limits)
    {
        // Without a whole, plain body there is nothing to show, so that error leaves as it is.
        exchange.ReadBody();
        try
        {
            var root = exchange.ReadJson(limits);
            secrets.Collect(root);
            return root;
        }
        catch (JsonLiteException error)
        {
            var preview = BodyPreview.Of(exchange, secrets);
            throw new JsonLiteException(WithErrorStatus(error.Message, exchange)) { Details = [.. preview] };
        }
    }

    private static ServerError? ErrorOf(Exchange exchange, Secrets secrets)
    {
        if (!ServerWords.IsError(exchange))
        {
            return null;
        }

        return new ServerError(
            exchange.StatusText,
            Words: () => new ServerWords(exchange, secrets.Masks).Lines(),
            Describe: () => BodyPreview.Of(exchange, secrets));
    }

    // The status is the cause, and that the body is not JSON only follows from it.
    private static string WithErrorStatus(string message, Exchange exchange)
    {
        if (!ServerWords.IsError(exchange))
        {
            return message;
        }

        return $"The server answered {exchange.StatusText}. {message}";
    }
}
