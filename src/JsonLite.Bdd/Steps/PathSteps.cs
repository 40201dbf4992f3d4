using JsonLite.Bdd.Arguments;
using JsonLite.Bdd.Checking;
using JsonLite.Bdd.Running;
using JsonLite.Bdd.State;
using JsonLite.Http.Checks;
using JsonLite.Matching;
using JsonLite.Paths;
using JsonLite.Rules;
using Reqnroll;
using static JsonLite.Bdd.Arguments.SubjectWords;
using static JsonLite.Bdd.Steps.Words;

namespace JsonLite.Bdd.Steps;

/// <summary>The steps that check the values at paths.</summary>
[Binding]
internal sealed class PathSteps(
    Scenario scenario,
    StepRules rules,
    StepClaims claims,
    StepBaselines baselines,
    ComparisonSettings comparison,
    SubjectRunner runner)
{
    [StepDefinition($"^{Subject} at {Quoted} {Claim.AtPath}$")]
    public void At(string subject, string path, string claim) => runner.Check(subject, () => claims.Read(path, claim));

    [StepDefinition($"^{Subject} at {Quoted} equals:$")]
    public void EqualsAt(string subject, string path, string docString) =>
        runner.Check(subject, () => new PartEqualsCheck(Parse(path), baselines.ReadJson(docString), comparison.Plan));

    [StepDefinition($"^{Subject} has:$")]
    public void Has(string subject, DataTable table) => runner.Check(subject, () =>
    {
        var rows = PathTable.ReadWithRules(table);
        return new PathRulesCheck("to match the table", rows.ConvertAll(rules.ReadRow));
    });

    [StepDefinition($"^{Subject} has ({Claim.Size}) (values?) at {Quoted}$")]
    public void HasValues(string subject, string size, string unit, string path) => runner.Check(subject, () =>
    {
        var (min, max) = Amounts.ParseSize(scenario.Variables.Fill(size));
        var rule = new CountRule(rules.Here, Parse(path), min, max);
        return new ValueCountCheck($"to have {size} {unit} at \"{rule.Path.Text}\"", rule);
    });

    [StepDefinition($"^{Subject} contains (the remembered \"[^\"]*\")$")]
    public void Contains(string subject, string remembered) => runner.Check(subject, () =>
    {
        var rule = DataRules.Covering(claims.ReadRememberedPart(remembered), rules.Here);
        return new PathRulesCheck($"to contain {remembered}", [new PathCheck(PathQuery.Root, rule)]);
    });

    private PathQuery Parse(string path) => PathTemplate.Parse(path, scenario.Variables);
}
