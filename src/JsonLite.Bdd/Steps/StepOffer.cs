using JsonLite.Bdd.Arguments;
using JsonLite.Diagnosis;

namespace JsonLite.Bdd.Steps;

/// <summary>Writes the step that a failed comparison offers to paste in place of the one that ran.</summary>
/// <param name="keyword">The keyword of the step that ran, with the space after it.</param>
/// <param name="subject">What that step checks, in its own words.</param>
/// <param name="baseline">What that step compares with.</param>
/// <param name="listing">What that step says of its paths.</param>
internal sealed class StepOffer(string keyword, string subject, BaselineArgument baseline, Listing listing)
{
    private string Start => $"{keyword}{subject} differs from {baseline.Words} {listing.Word} in";

    /// <summary>Writes a step with a list of paths. Those that it had stay as written, variables and all.</summary>
    public string[] WithList(IEnumerable<string> listed, Acceptance acceptance)
    {
        var paths = PathList.Join([.. listed, .. AddedPaths(acceptance)]);
        if (baseline is BaselineArgument.DocString)
        {
            return [$"{Start} {paths}:"];
        }

        return [$"{Start} {paths}"];
    }

    /// <summary>Writes a step with a table of paths. The rows that it had keep their rules.</summary>
    public string[] WithTable(IEnumerable<PathRow> rows, Acceptance acceptance)
    {
        var kept = rows.Select(row => (row.Path, row.Rule));
        var added = AddedPaths(acceptance).Select(path => (Path: path, Rule: ""));
        return [$"{Start}:", .. PathTable.Write([.. kept, .. added])];
    }

    private static IEnumerable<string> AddedPaths(Acceptance acceptance) =>
        acceptance.Added.Select(PathTemplate.Escape);
}
