using JsonLite.Bdd.Arguments;
using JsonLite.Diagnosis.Offers;

namespace JsonLite.Bdd.Steps;

/// <summary>Writes the steps that a failed comparison offers to paste in place of the one that ran.</summary>
/// <param name="keyword">The keyword of the step that ran, with the space after it.</param>
/// <param name="subject">What that step checks, in its own words.</param>
/// <param name="baseline">What that step compares with.</param>
/// <param name="listing">What that step says of its paths.</param>
internal sealed class StepOffer(string keyword, string subject, BaselineArgument baseline, Listing listing)
{
    /// <summary>The keyword that Gherkin has in every language.</summary>
    private const string AnyKeyword = "* ";

    private static readonly string[] EnglishKeywords = ["Given ", "When ", "Then ", "And ", "But "];

    private string Differs => $"{keyword}{subject} differs from {baseline.Words} {listing.Word} in";

    /// <summary>Writes for a step with a list of paths. Those that it had stay as written, variables and all.</summary>
    public string[] WithList(IEnumerable<string> listed, Acceptance acceptance)
    {
        List<string> paths = [.. listed, .. acceptance.Paths.Select(path => PathTemplate.Escape(path.Path))];
        if (baseline is BaselineArgument.DocString)
        {
            // A step cannot have both a doc string and a table, so each rule gets a step of its own.
            return [.. SetUp(acceptance), .. acceptance.PathsWithRules.Select(RuleStep), DocStringStep(paths)];
        }

        if (acceptance.HasRules)
        {
            return WithRows(listed.Select(path => (path, Rule: "")), acceptance);
        }

        return [.. SetUp(acceptance), ListStep(paths)];
    }

    /// <summary>Writes for a step with a table of paths. The rows that it had keep their rules.</summary>
    public string[] WithTable(IEnumerable<PathRow> rows, Acceptance acceptance) =>
        WithRows(rows.Select(row => (row.Path, row.Rule)), acceptance);

    private string[] WithRows(IEnumerable<(string Path, string Rule)> kept, Acceptance acceptance)
    {
        var added = acceptance.Paths.Select(path => (PathTemplate.Escape(path.Path), path.Rule));
        return [.. SetUp(acceptance), $"{Differs}:", .. PathTable.Write([.. kept, .. added])];
    }

    private string ListStep(List<string> paths)
    {
        if (paths.Count == 0)
        {
            return $"{keyword}{subject} equals {baseline.Words}";
        }

        return $"{Differs} {PathList.Join(paths)}";
    }

    private string DocStringStep(List<string> paths)
    {
        if (paths.Count == 0)
        {
            return $"{keyword}{subject} equals:";
        }

        return $"{Differs} {PathList.Join(paths)}:";
    }

    private string RuleStep(AcceptedPath path) =>
        $"{keyword}{subject} at \"{PathTemplate.Escape(path.Path)}\" matches \"{path.Rule}\"";

    private IEnumerable<string> SetUp(Acceptance acceptance) =>
        SetUpTexts(acceptance).Select((text, index) => SetUpKeyword(index) + text);

    private string SetUpKeyword(int index)
    {
        if (!EnglishKeywords.Contains(keyword))
        {
            return AnyKeyword;
        }

        return index == 0 ? "Given " : "And ";
    }

    private static IEnumerable<string> SetUpTexts(Acceptance acceptance)
    {
        if (acceptance.Unordered.Count > 0)
        {
            yield return $"arrays at {Join(acceptance.Unordered)} are compared in any order";
        }

        if (acceptance.Tolerance is not null)
        {
            yield return $"numbers are compared within {acceptance.Tolerance}";
        }

        if (acceptance.TimesAsInstants)
        {
            yield return "times are compared as instants";
        }

        if (acceptance.Ids.Count > 0)
        {
            yield return $"ids at {Join(acceptance.Ids)} may change consistently";
        }
    }

    private static string Join(IEnumerable<string> paths) => PathList.Join(paths.Select(PathTemplate.Escape));
}
