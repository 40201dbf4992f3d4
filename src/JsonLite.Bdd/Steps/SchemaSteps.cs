using JsonLite.Bdd.Arguments;
using JsonLite.Bdd.State;
using JsonLite.Http.Checks;
using Reqnroll;
using static JsonLite.Bdd.Arguments.SchemaWords;
using static JsonLite.Bdd.Steps.Words;

namespace JsonLite.Bdd.Steps;

/// <summary>The steps that check a response, or parts of it, against a schema.</summary>
[Binding]
internal sealed class SchemaSteps(Scenario scenario, StepSchemas schemas, StepRunner runner)
{
    [StepDefinition($"^the response {Matches} schema {Name}$")]
    public void File(string matches, string schema) => Check(matches, () => schemas.Named(schema));

    [StepDefinition($"^the response at {Quoted} {Matches} schema {Name}$")]
    public void FileAt(string path, string matches, string schema) =>
        CheckAt(path, matches, () => schemas.Named(schema));

    [StepDefinition($"^the response {Matches} {DialectName}:$")]
    public void Inline(string matches, string dialect, string docString) =>
        Check(matches, () => schemas.Inline(dialect, docString));

    [StepDefinition($"^the response at {Quoted} {Matches} {DialectName}:$")]
    public void InlineAt(string path, string matches, string dialect, string docString) =>
        CheckAt(path, matches, () => schemas.Inline(dialect, docString));

    private void Check(string matches, Func<SchemaSource> readSchema) =>
        runner.Check(() => new SchemaCheck(readSchema()) { IsNegated = IsNegated(matches) });

    private void CheckAt(string pathTemplate, string matches, Func<SchemaSource> readSchema) => runner.Check(() =>
    {
        var path = PathTemplate.Parse(pathTemplate, scenario.Variables);
        return new SchemaCheck(readSchema()) { At = path, IsNegated = IsNegated(matches) };
    });
}
