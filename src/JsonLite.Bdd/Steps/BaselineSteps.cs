using JsonLite.Bdd.Arguments;
using JsonLite.Bdd.Checking;
using JsonLite.Bdd.Defined;
using JsonLite.Bdd.Running;
using JsonLite.Bdd.State;
using JsonLite.Diagnosis.Offers;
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
        CheckWithList(subject, BaselineArgument.Parse(baseline), Listing.Only, readPaths: () => []);

    [StepDefinition($"^{Subject} equals:$")]
    public void EqualsInline(string subject, string docString) =>
        CheckWithList(subject, new BaselineArgument.DocString(docString), Listing.Only, readPaths: () => []);

    [StepDefinition($"^{Subject} differs from {BaselineArgument.Pattern} {Listing.Pattern} in (.+)$")]
    public void Differs(string subject, string baseline, string listing, string paths) =>
        CheckWithList(subject, BaselineArgument.Parse(baseline), Listing.Parse(listing), () => PathList.Split(paths));

    [StepDefinition($"^{Subject} differs from {BaselineArgument.This} {Listing.Pattern} in (.+):$")]
    public void DiffersInline(string subject, string listing, string paths, string docString)
    {
        var baseline = new BaselineArgument.DocString(docString);
        CheckWithList(subject, baseline, Listing.Parse(listing), () => PathList.Split(paths));
    }

    [StepDefinition($"^{Subject} differs from {BaselineArgument.Pattern} {Listing.Pattern} in:$")]
    public void DiffersAsInTable(string subject, string baseline, string listing, DataTable table) =>
        CheckWithTable(subject, BaselineArgument.Parse(baseline), Listing.Parse(listing), table);

    private void CheckWithList(string subject, BaselineArgument baseline, Listing listing, Func<List<string>> readPaths)
    {
        var offer = new StepOffer(running.Keyword, subject, baseline, listing);
        runner.Check(subject, json =>
        {
            var paths = readPaths();
            return CheckOf(json, baseline, PlanFor(listing, paths), acceptance => offer.WithList(paths, acceptance));
        });
    }

    private void CheckWithTable(string subject, BaselineArgument baseline, Listing listing, DataTable table)
    {
        var offer = new StepOffer(running.Keyword, subject, baseline, listing);
        runner.Check(subject, json =>
        {
            var rows = PathTable.ReadWithOptionalRules(table);
            var plan = PlanFor(listing, rows.Select(row => row.Path)) with
            {
                Rules = [.. rows.Where(row => row.HasRule).Select(rules.ReadRow)],
            };
            return CheckOf(json, baseline, plan, acceptance => offer.WithTable(rows, acceptance));
        });
    }

    private DiffPlan PlanFor(Listing listing, IEnumerable<string> pathTemplates)
    {
        var paths = pathTemplates.Select(template => PathTemplate.Parse(template, scenario.Variables)).ToList();
        return listing.AddTo(comparison.Plan, paths);
    }

    private BaselineCheck CheckOf(ISubject json, BaselineArgument baseline, DiffPlan plan, AcceptanceWriter offer)
    {
        // A response that is missing or is not JSON is reported before any fault in the baseline.
        json.ReadJson();
        return new BaselineCheck(baselines.Read(baseline), plan, acceptance => WithPlaceholders(offer(acceptance)));
    }

    // An offer that is pasted into a defined step must serve all of its callers, and not only this one.
    private string[] WithPlaceholders(string[] lines)
    {
        if (running.IsInDefinedStep)
        {
            return Array.ConvertAll(lines, CallArguments.AsWritten);
        }

        return lines;
    }
}
