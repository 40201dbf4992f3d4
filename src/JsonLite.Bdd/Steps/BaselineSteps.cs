using JsonLite.Bdd.Arguments;
using JsonLite.Bdd.State;
using JsonLite.Diagnosis;
using JsonLite.Diffing;
using JsonLite.Http.Checks;
using Reqnroll;
using static JsonLite.Bdd.Arguments.SubjectWords;

namespace JsonLite.Bdd.Steps;

/// <summary>The steps that compare JSON with a baseline file, a remembered value or a doc string.</summary>
[Binding]
internal sealed class BaselineSteps(
    Scenario scenario,
    ComparisonSettings comparison,
    StepBaselines baselines,
    StepRules rules,
    SubjectRunner runner,
    RunningStep running)
{
    [StepDefinition($"^{Subject} equals {BaselineArgument.Pattern}$")]
    public void EqualsBaseline(string subject, string baseline) =>
        Check(subject, () => WithList(subject, BaselineArgument.Parse(baseline), Listing.Only, paths: []));

    [StepDefinition($"^{Subject} equals:$")]
    public void EqualsInline(string subject, string docString) =>
        Check(subject, () => WithList(subject, new BaselineArgument.DocString(docString), Listing.Only, paths: []));

    [StepDefinition($"^{Subject} differs from {BaselineArgument.Pattern} {Listing.Pattern} in (.+)$")]
    public void Differs(string subject, string baseline, string listing, string paths) => Check(subject, () =>
    {
        var listed = PathList.Split(paths);
        return WithList(subject, BaselineArgument.Parse(baseline), Listing.Parse(listing), listed);
    });

    [StepDefinition($"^{Subject} differs from {BaselineArgument.This} {Listing.Pattern} in (.+):$")]
    public void DiffersInline(string subject, string listing, string paths, string docString) => Check(subject, () =>
    {
        var baseline = new BaselineArgument.DocString(docString);
        return WithList(subject, baseline, Listing.Parse(listing), PathList.Split(paths));
    });

    [StepDefinition($"^{Subject} differs from {BaselineArgument.Pattern} {Listing.Pattern} in:$")]
    public void DiffersAsInTable(string subject, string baseline, string listing, DataTable table) =>
        Check(subject, () =>
        {
            var rows = PathTable.ReadWithOptionalRules(table);
            return WithTable(subject, BaselineArgument.Parse(baseline), Listing.Parse(listing), rows);
        });

    private void Check(string subject, Func<BaselineCheck> readCheck) => runner.Check(subject, json =>
    {
        // A response that is missing or is not JSON is reported before any fault in the baseline.
        json.ReadJson();
        return readCheck();
    });

    private BaselineCheck WithList(string subject, BaselineArgument baseline, Listing listing, List<string> paths)
    {
        var plan = PlanFor(listing, paths);
        var offer = new StepOffer(running.Keyword, subject, baseline, listing);
        return CheckAgainst(baseline, plan, acceptance => offer.WithList(paths, acceptance));
    }

    private BaselineCheck WithTable(string subject, BaselineArgument baseline, Listing listing, List<PathRow> rows)
    {
        var plan = PlanFor(listing, rows.Select(row => row.Path));
        var pathRules = rows.Where(row => row.HasRule).Select(rules.ReadRow).ToList();
        var offer = new StepOffer(running.Keyword, subject, baseline, listing);
        return CheckAgainst(baseline, plan with { Rules = pathRules }, acceptance => offer.WithTable(rows, acceptance));
    }

    private DiffPlan PlanFor(Listing listing, IEnumerable<string> pathTemplates)
    {
        var paths = pathTemplates.Select(template => PathTemplate.Parse(template, scenario.Variables)).ToList();
        return listing.AddTo(comparison.Plan, paths);
    }

    private BaselineCheck CheckAgainst(BaselineArgument baseline, DiffPlan plan, AcceptanceWriter offer) =>
        new(baselines.Read(baseline), plan, offer);
}
