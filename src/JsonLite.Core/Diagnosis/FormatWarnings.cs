using JsonLite.Documents;
using JsonLite.Findings;
using JsonLite.Matching;
using JsonLite.Paths;
using JsonLite.Rules;
using JsonLite.Text;

namespace JsonLite.Diagnosis;

/// <summary>Warns of the strings that break a <c>format</c>, which JSON Schema itself lets pass.</summary>
internal static class FormatWarnings
{
    private const int MostWarnings = 10;

    /// <summary>Gives one warning for each <c>format</c> that some values break.</summary>
    /// <remarks>It names the place and never quotes the value, which may be a secret.</remarks>
    public static List<Warning> For(Rule rule, IReadOnlyList<Node> values)
    {
        var search = new BrokenFormats(new Matcher(values[0].Document));
        var broken = values.SelectMany(value => search.In(rule, value)).Distinct();
        var byFormat = broken.GroupBy(found => found.Format.Source).Take(MostWarnings);
        return [.. byFormat.Select(group => ToWarning([.. group]))];
    }

    private static Warning ToWarning(List<BrokenFormat> broken)
    {
        var first = broken[0];
        var choices = first.Format.Choices;
        var names = Prose.List(choices.Select(format => JsonText.Quote(format.Name)), "or");
        var wanted = Prose.List(choices.Select(format => format.Description), "or");
        var subject = first.IsKey ? "The key of" : "The value at";

        var doubt = $"{subject} {PathText.Of(first.At)} breaks the format {names}: it is not {wanted}.";
        if (broken.Count > 1)
        {
            doubt += $" The same goes for {broken.Count - 1} more.";
        }

        return new Warning(first.Format.Source.WithColumn(), doubt, "Mend the value, or remove the \"format\".");
    }
}
