using JsonLite.Bdd.Arguments;
using JsonLite.Bdd.Checking;
using JsonLite.Bdd.Running;
using JsonLite.Bdd.State;
using JsonLite.Documents;
using JsonLite.Http;
using JsonLite.Http.Checks;
using JsonLite.Http.Reporting;
using JsonLite.Matching;
using JsonLite.Rules;
using JsonLite.Text;
using Reqnroll;
using static JsonLite.Bdd.Steps.Words;

namespace JsonLite.Bdd.Steps;

/// <summary>The steps that check a body that need not be JSON.</summary>
[Binding]
internal sealed class BodySteps(Scenario scenario, StepClaims claims, StepRunner runner, BodyFailures failures)
{
    private const string FileRole = "expected file";

    [StepDefinition("^the response body (is (?:not )?empty)$")]
    public void IsEmpty(string words) => runner.Inspect(() =>
    {
        var claim = Claim.Parse(words);
        var length = scenario.Response.RequireWhole().ReadBody().Length;
        var isEmpty = length == 0;
        if (isEmpty == claim.IsNegated)
        {
            var size = Prose.Count(length, "byte");
            throw failures.Mismatch($"Expected response body {claim.Expectation}, but it has {size}.");
        }
    });

    [StepDefinition($"^the response text {Claim.OfText}$")]
    public void Text(string words) => runner.Inspect(() =>
    {
        var claim = Claim.Parse(words);
        RequireText(claims.RuleForText(claim), claim.Expectation);
    });

    [StepDefinition("^the response text is:$")]
    public void TextIsInline(string docString) => runner.Inspect(() =>
    {
        // Line breaks in a feature file depend on how it was checked out, so they cannot be a part of the check.
        var expected = WithLineFeeds(scenario.Variables.Fill(docString));
        var text = WithLineFeeds(scenario.Response.RequireWhole().ReadText());
        if (text != expected)
        {
            throw failures.Mismatch(
                $"Expected response text to be the doc string, but {FirstDifference.InText(expected, text)}.");
        }
    });

    [StepDefinition($"^the response bytes equals? the file {Name}$")]
    public void BytesEqual(string nameTemplate) => runner.Inspect(() =>
    {
        var body = scenario.Response.RequireWhole().ReadBody();
        var name = scenario.Variables.Fill(nameTemplate);
        var path = scenario.Context.Files.Require(name, FileRole);
        var expected = InputBytes.FromFile(path, new Origin(FileRole, name), scenario.Settings.Limits);
        if (!body.AsSpan().SequenceEqual(expected))
        {
            var difference = FirstDifference.InBytes(expected, body);
            throw failures.Mismatch($"Expected response bytes to equal the file \"{name}\", but {difference}.");
        }
    });

    private static string WithLineFeeds(string text) => text.Replace("\r\n", "\n", StringComparison.Ordinal);

    private void RequireText(Rule rule, string expectation)
    {
        var text = scenario.Response.RequireWhole().ReadText();
        var value = TextValues.For(rule, text);
        if (!new Matcher(value.Document).IsMatch(rule, value))
        {
            throw failures.Mismatch($"Expected response text {expectation}, but {OutcomeOf(rule, text)}.");
        }
    }

    private static string OutcomeOf(Rule rule, string text)
    {
        if (rule is EnumRule { Values.Length: 1 } literal)
        {
            return FirstDifference.InText(literal.Values[0].Text, text);
        }

        return TextValues.OutcomeOfFailure(rule);
    }
}
