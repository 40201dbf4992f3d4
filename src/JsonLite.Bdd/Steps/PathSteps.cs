using JsonLite.Bdd.Arguments;
using JsonLite.Bdd.State;
using JsonLite.Documents;
using JsonLite.Http.Checks;
using JsonLite.Matching;
using JsonLite.Rules;
using Reqnroll;
using static JsonLite.Bdd.Arguments.SubjectWords;
using static JsonLite.Bdd.Steps.Words;

namespace JsonLite.Bdd.Steps;

/// <summary>The steps that check the values at paths.</summary>
[Binding]
internal sealed class PathSteps(Scenario scenario, StepRules rules, SubjectRunner runner)
{
    private const string At = $"{Subject} at {Quoted}";

    // The forms that a value can take after "is". A bare word that is not JSON is taken too, and gets a message.
    private const string AnyText = "\".*\"";
    private const string AnyNumber = @"-?[0-9]\S*";
    private const string AnyWordButAbsent = @"(?!absent$)[A-Za-z]\w*";
    private const string AnyVariable = @"\$\{[^}]*\}";
    private const string AnyArray = @"\[.*\]";
    private const string AnyObject = @"\{.*\}";
    private const string Value = $"({AnyText}|{AnyNumber}|{AnyWordButAbsent}|{AnyVariable}|{AnyArray}|{AnyObject})";

    [StepDefinition($"^{At} is {Value}$")]
    public void Is(string subject, string path, string value) =>
        Check(subject, path, $"to be {value}", () => rules.ReadLiteral(value));

    [StepDefinition($"^{At} is absent$")]
    public void IsAbsent(string subject, string path) =>
        Check(subject, path, "to be absent", () => new AbsentRule(rules.Here));

    [StepDefinition($"^{At} has {Amount} items?$")]
    public void HasItems(string subject, string path, string amount)
    {
        var items = amount == "1" ? "item" : "items";
        Check(subject, path, $"to have {amount} {items}", () =>
        {
            var source = rules.Here;
            var count = Amounts.ParseCount(scenario.Variables.Fill(amount));
            return new SizeRule(source, JsonTypes.Array, count, count);
        });
    }

    [StepDefinition($"^{At} matches {Quoted}$")]
    public void MatchesRule(string subject, string path, string rule) =>
        Check(subject, path, $"to match \"{rule}\"", () => rules.Read(rule));

    [StepDefinition($"^{Subject} has:$")]
    public void Has(string subject, DataTable table) => runner.Check(subject, () =>
    {
        var rows = PathTable.ReadWithRules(table);
        return new PathRulesCheck("to match the table", rows.ConvertAll(rules.ReadRow));
    });

    private void Check(string subject, string pathTemplate, string expectation, Func<Rule> readRule) =>
        runner.Check(subject, () =>
        {
            var path = PathTemplate.Parse(pathTemplate, scenario.Variables);
            return new PathRulesCheck($"at \"{path.Text}\" {expectation}", [new PathCheck(path, readRule())]);
        });
}
