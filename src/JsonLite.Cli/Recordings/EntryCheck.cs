using JsonLite.Findings;
using JsonLite.Http;
using JsonLite.Http.Masking;
using JsonLite.Http.OpenApi;
using JsonLite.Http.OpenApi.Descriptions;
using JsonLite.Http.OpenApi.Routing;
using JsonLite.Http.Projects;
using JsonLite.Http.Reporting;

namespace JsonLite.Cli.Recordings;

/// <summary>Checks recorded entries against a description.</summary>
internal sealed class EntryCheck(ApiDescription description, JsonLimits limits)
{
    /// <summary>If this is set, only the requests to URLs under it are checked.</summary>
    public Uri? BaseUrl { get; init; }

    public IReadOnlyList<Exemption> Except { get; init; } = [];

    public bool IsStrict { get; init; }

    public EntryResult Run(HarEntry entry)
    {
        var secrets = new Secrets(new Settings());
        try
        {
            if (!IsUnderBaseUrl(entry.ReadRequest().Url))
            {
                return new EntryResult.LeftOut(entry);
            }

            var exchange = entry.ReadExchange();
            secrets.Collect(exchange);
            return Check(entry, exchange, secrets);
        }
        catch (JsonLiteException error)
        {
            // One entry that cannot be checked must not hide the verdicts on the others.
            return new EntryResult.NotChecked(entry, secrets.Masks.Apply(error.Message));
        }
    }

    private EntryResult Check(HarEntry entry, Exchange exchange, Secrets secrets)
    {
        var response = new ActualResponse(exchange, secrets, () => Failures.ReadJson(exchange, secrets, limits))
        {
            BaseUrl = BaseUrl,
            IsBodyUnknown = entry.IsBodyUnknown,
        };
        var check = new ResponseCheck(description, response);
        if (check.IsExempt(Except))
        {
            return new EntryResult.LeftOut(entry);
        }

        var verdict = exchange.Failure is null ? check.Run() : NoResponse(entry, exchange.Failure);
        var report = Failures.ReportFor(exchange, secrets);
        return new EntryResult.Checked(entry, verdict with { IsStrict = IsStrict }, report);
    }

    private Verdict NoResponse(HarEntry entry, string failure) => new($"to match {description.Title}", Findings: [])
    {
        Outcome = "it has no response",
        Breaches = [new Breach("status", MismatchKind.Missing, failure, entry.Source)],
    };

    private bool IsUnderBaseUrl(Uri url)
    {
        if (BaseUrl is null)
        {
            return true;
        }

        var isElsewhere = url.IsAbsoluteUri && !UrlOrigin.IsSame(url, BaseUrl);
        return !isElsewhere && UrlPath.Of(url).After(BaseUrl.AbsolutePath) is not null;
    }
}
