using JsonLite.Bdd.Arguments;
using JsonLite.Bdd.State;
using JsonLite.Diagnosis;
using JsonLite.Diffing;
using JsonLite.Documents;
using JsonLite.Findings;
using JsonLite.Paths;
using Reqnroll;
using static JsonLite.Bdd.Steps.Words;

namespace JsonLite.Bdd.Steps;

/// <summary>The steps that compare a response with a baseline file, a remembered value or a doc string.</summary>
[Binding]
internal sealed class BaselineSteps(Scenario scenario, Schemas schemas, StepRunner runner, StepLocator locator)
{
    private const string Baseline = "(\"[^\"]*\"|the remembered \"[^\"]*\")";
    private const string How = "(only|exactly)";
    private const string Inline = "this";

    // These hold for the rest of the scenario.
    private DiffPlan _plan = new();

    [StepDefinition($"^arrays at (.+) are compared in any order$")]
    public void AnyOrder(string paths) => Set(() => _plan with { Unordered = [.. _plan.Unordered, .. PathList.Split(paths).Select(Parse)] });

    [StepDefinition($"^arrays at (.+) are paired by {Quoted}$")]
    public void PairedBy(string paths, string key) => Set(() =>
    {
        var keys = PathList.Split(paths).ConvertAll(path => new PairingKey(Parse(path), scenario.Variables.Fill(key)));
        return _plan with { PairBy = [.. _plan.PairBy.ExceptBy(keys.Select(added => added.Arrays.Text), earlier => earlier.Arrays.Text), .. keys] };
    });

    [StepDefinition($"^numbers are compared within {Amount}$")]
    public void Within(string tolerance) => Set(() => _plan with { Tolerance = DiffPlan.ParseTolerance(scenario.Variables.Fill(tolerance)) });

    [StepDefinition($"^the response equals {Baseline}$")]
    public void EqualsBaseline(string baseline) => runner.Check(() => WithList(baseline, "only", []));

    [StepDefinition("^the response equals:$")]
    public void EqualsInline(string docString) => runner.Check(() => WithList(Inline, "only", [], docString));

    [StepDefinition($"^the response differs from {Baseline} {How} in (.+)$")]
    public void Differs(string baseline, string how, string paths) => runner.Check(() => WithList(baseline, how, PathList.Split(paths)));

    [StepDefinition($"^the response differs from {Inline} {How} in (.+):$")]
    public void DiffersInline(string how, string paths, string docString) => runner.Check(() => WithList(Inline, how, PathList.Split(paths), docString));

    [StepDefinition($"^the response differs from {Baseline} {How} in:$")]
    public void DiffersAsInTable(string baseline, string how, DataTable table) => runner.Check(() =>
    {
        var rows = Tables.Paths(table, needsRules: false);
        var plan = Listing(how, rows.Select(row => row.Path)) with { Rules = [.. rows.Where(row => row.Rule is not "").Select(schemas.ReadRow)] };
        return Compare(baseline, null, plan, paths =>
            [$"{StepStart(baseline, how)}:", .. Tables.Write([.. rows.Select(row => (row.Path, row.Rule)), .. paths.Added.Select(path => (AsTemplate(path), ""))])]);
    });

    private static string AsTemplate(string path) => path.Replace("${", "$${", StringComparison.Ordinal);

    private void Set(Func<DiffPlan> change) => runner.Prepare(() =>
    {
        locator.RefuseThen();
        _plan = change();
    });

    private PathQuery Parse(string path) => PathTemplate.Parse(path, scenario.Variables);

    private DiffPlan Listing(string how, IEnumerable<string> paths) =>
        how == "only" ? _plan with { OnlyIn = [.. paths.Select(Parse)] } : _plan with { ExactlyIn = [.. paths.Select(Parse)] };

    private string StepStart(string baseline, string how) => $"{locator.Keyword}the response differs from {baseline} {how} in";

    private Verdict WithList(string baseline, string how, List<string> listed, string? docString = null) => Compare(baseline, docString, Listing(how, listed), paths =>
        [$"{StepStart(baseline, how)} {PathList.Join([.. listed, .. paths.Added.Select(AsTemplate)])}{(docString is null ? "" : ":")}"]);

    private Verdict Compare(string baseline, string? docString, DiffPlan plan, AcceptanceWriter toStep)
    {
        var actual = scenario.Json;
        if (docString is not null)
        {
            var expected = DocumentReader.Read(scenario.Variables.FillJson(docString), locator.OfDocString("expected JSON"), scenario.Settings.Limits);
            return new Comparison(expected.Root, actual, plan).ToVerdict("the expected JSON", toStep);
        }

        var name = scenario.Variables.Fill(baseline.Split('"')[1]);
        if (baseline.StartsWith('"'))
        {
            return scenario.Files.Baseline(name, scenario.Secrets.Masks).Check(actual, plan, toStep);
        }

        // A copy, because paths start at the remembered value, which may be a part of a response.
        var remembered = DocumentReader.Read(JsonText.Compact(scenario.Memory.Recall(name)), locator.OfStep("remembered value"), scenario.Settings.Limits);
        return new Comparison(remembered.Root, actual, plan).ToVerdict(baseline, toStep);
    }
}
