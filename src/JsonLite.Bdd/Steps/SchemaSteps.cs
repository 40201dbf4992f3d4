using JsonLite.Bdd.Arguments;
using JsonLite.Bdd.Checking;
using JsonLite.Bdd.Running;
using JsonLite.Bdd.State;
using JsonLite.Http.Checks;
using Reqnroll;
using static JsonLite.Bdd.Arguments.SchemaWords;
using static JsonLite.Bdd.Arguments.SubjectWords;
using static JsonLite.Bdd.Steps.Words;

namespace JsonLite.Bdd.Steps;

/// <summary>The steps that check JSON, or parts of it, against a schema.</summary>
[Binding]
internal sealed class SchemaSteps(Scenario scenario, StepSchemas schemas, SubjectRunner runner)
{
    [StepDefinition($"^{Subject} {Matches} schema {FileArgument.Pattern}$")]
    public void File(string subject, string matches, string schema) =>
        Check(subject, matches, () => schemas.File(schema));

    [StepDefinition($"^{Subject} at {Quoted} {Matches} schema {FileArgument.Pattern}$")]
    public void FileAt(string subject, string path, string matches, string schema) =>
        CheckAt(subject, path, matches, () => schemas.File(schema));

    [StepDefinition($"^{Subject} {Matches} {DialectName}:$")]
    public void Inline(string subject, string matches, string dialect, string docString) =>
        Check(subject, matches, () => schemas.Inline(dialect, docString));

    [StepDefinition($"^{Subject} at {Quoted} {Matches} {DialectName}:$")]
    public void InlineAt(string subject, string path, string matches, string dialect, string docString) =>
        CheckAt(subject, path, matches, () => schemas.Inline(dialect, docString));

    private void Check(string subject, string matches, Func<SchemaSource> readSchema) =>
        runner.Check(subject, () => new SchemaCheck(readSchema()) { IsNegated = IsNegated(matches) });

    private void CheckAt(string subject, string pathTemplate, string matches, Func<SchemaSource> readSchema) =>
        runner.Check(subject, () =>
        {
            var path = PathTemplate.Parse(pathTemplate, scenario.Variables);
            return new SchemaCheck(readSchema()) { At = path, IsNegated = IsNegated(matches) };
        });
}
