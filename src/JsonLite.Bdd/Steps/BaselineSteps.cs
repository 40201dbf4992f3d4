using JsonLite.Bdd.Arguments;
using JsonLite.Bdd.State;
using JsonLite.Diagnosis;
using JsonLite.Diffing;
using JsonLite.Http.Checks;
using Reqnroll;

namespace JsonLite.Bdd.Steps;

/// <summary>The steps that compare a response with a baseline file, a remembered value or a doc string.</summary>
[Binding]
internal sealed class BaselineSteps(
    Scenario scenario,
    ComparisonSettings comparison,
    StepBaselines baselines,
    StepRules rules,
    StepRunner runner,
    RunningStep running)
{
    [StepDefinition($"^the response equals {BaselineArgument.Pattern}$")]
    public void EqualsBaseline(string baseline) =>
        runner.Check(() => WithList(BaselineArgument.Parse(baseline), Listing.Only, paths: []));

    [StepDefinition("^the response equals:$")]
    public void EqualsInline(string docString) =>
        runner.Check(() => WithList(new BaselineArgument.DocString(docString), Listing.Only, paths: []));

    [StepDefinition($"^the response differs from {BaselineArgument.Pattern} {Listing.Pattern} in (.+)$")]
    public void Differs(string baseline, string listing, string paths) =>
        runner.Check(() => WithList(BaselineArgument.Parse(baseline), Listing.Parse(listing), PathList.Split(paths)));

    [StepDefinition($"^the response differs from {BaselineArgument.This} {Listing.Pattern} in (.+):$")]
    public void DiffersInline(string listing, string paths, string docString) => runner.Check(() =>
    {
        var baseline = new BaselineArgument.DocString(docString);
        return WithList(baseline, Listing.Parse(listing), PathList.Split(paths));
    });

    [StepDefinition($"^the response differs from {BaselineArgument.Pattern} {Listing.Pattern} in:$")]
    public void DiffersAsInTable(string baseline, string listing, DataTable table) => runner.Check(() =>
    {
        var rows = PathTable.ReadWithOptionalRules(table);
        return WithTable(BaselineArgument.Parse(baseline), Listing.Parse(listing), rows);
    });

    private BaselineCheck WithList(BaselineArgument baseline, Listing listing, List<string> paths)
    {
        var plan = PlanFor(listing, paths);
        var offer = new StepOffer(running.Keyword, baseline, listing);
        return CheckAgainst(baseline, plan, acceptance => offer.WithList(paths, acceptance));
    }

    private BaselineCheck WithTable(BaselineArgument baseline, Listing listing, List<PathRow> rows)
    {
        var plan = PlanFor(listing, rows.Select(row => row.Path));
        var pathRules = rows.Where(row => row.HasRule).Select(rules.ReadRow).ToList();
        var offer = new StepOffer(running.Keyword, baseline, listing);
        return CheckAgainst(baseline, plan with { Rules = pathRules }, acceptance => offer.WithTable(rows, acceptance));
    }

    private DiffPlan PlanFor(Listing listing, IEnumerable<string> pathTemplates)
    {
        var paths = pathTemplates.Select(template => PathTemplate.Parse(template, scenario.Variables)).ToList();
        return listing.AddTo(comparison.Plan, paths);
    }

    private BaselineCheck CheckAgainst(BaselineArgument baseline, DiffPlan plan, AcceptanceWriter offer)
    {
        // A response that is missing or is not JSON is reported before any fault in the baseline.
        scenario.Response.ReadJson();
        return new BaselineCheck(baselines.Read(baseline), plan, offer);
    }
}
