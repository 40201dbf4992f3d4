using JsonLite.Documents;
using JsonLite.Findings;
using JsonLite.Http.OpenApi.Descriptions;
using JsonLite.Masking;
using JsonLite.Reporting;
using JsonLite.Text;

namespace JsonLite.Http.OpenApi;

/// <summary>Checks the headers that a response is described with. Any others are allowed.</summary>
internal static class HeaderChecks
{
    private const int LongestValue = 100;

    /// <summary>Gives the verdict on the body, with the faults and warnings of the headers added.</summary>
    public static Verdict AddTo(Verdict body, DescribedResponse described, ActualResponse response)
    {
        var verdict = body;
        foreach (var header in described.Headers)
        {
            var value = response.Exchange.Headers.ValueOf(header.Name);
            if (value is null && header.IsRequired)
            {
                verdict = WithBreach(verdict, Missing(header, response));
            }
            else if (value is not null && header.Schema is not null)
            {
                var ofValue = TextReadings.CheckHeader(header.Schema, value, header.Separator);
                verdict = WithValue(verdict, ofValue, header, response);
            }
            else if (value is not null)
            {
                verdict = verdict.WithWarnings(header.FindMisplacedSchema());
            }
        }

        return verdict;
    }

    private static Verdict WithValue(Verdict verdict, Verdict ofValue, DescribedHeader header, ActualResponse response)
    {
        if (ofValue.Findings.Count > 0)
        {
            return WithBreach(verdict, Broken(header, ofValue.Findings[0], response));
        }

        if (ofValue.Warnings.Count == 0)
        {
            return verdict;
        }

        var warnings = ofValue.Warnings.Select(one => one with { Doubt = $"In the header {header.Name}: {one.Doubt}" });
        return verdict.WithWarnings([.. warnings]);
    }

    // The headline then counts the mismatches, since the body's own outcome is no longer the only one.
    private static Verdict WithBreach(Verdict verdict, Breach breach) =>
        verdict with { Breaches = [.. verdict.Breaches, breach], Outcome = null };

    private static Breach Missing(DescribedHeader header, ActualResponse response)
    {
        var message = $"The required header {JsonText.Quote(header.Name)} is missing.";
        var similar = Spelling.Nearest(header.Name, response.Exchange.Headers.Select(sent => sent.Name));
        if (similar is not null)
        {
            message += $" There is a header {JsonText.Quote(similar)}.";
        }

        return new Breach(PartOf(header), MismatchKind.Missing, message, header.Source);
    }

    private static Breach Broken(DescribedHeader header, Finding finding, ActualResponse response)
    {
        var name = JsonText.Quote(header.Name);
        if (response.Secrets.HidesHeader(header.Name))
        {
            var masked = $"The header {name} breaks its schema. Its value is masked.";
            return new Breach(PartOf(header), finding.Kind, masked, finding.Source);
        }

        // The masks come before the cut, which could leave half of a secret.
        var value = response.Secrets.Masks.Apply(response.Exchange.Headers.ValueOf(header.Name)!);
        var shown = JsonText.Quote(Prose.Shorten(value, LongestValue));
        var problem = new FindingWording(new ValuePrinter(Masks.None, full: false)).Note(finding);
        return new Breach(PartOf(header), finding.Kind, $"The header {name} is {shown}: {problem}.", finding.Source);
    }

    private static string PartOf(DescribedHeader header) => $"header {header.Name}";
}
