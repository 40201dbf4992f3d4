using JsonLite.Bdd.Arguments;
using JsonLite.Bdd.Running;
using JsonLite.Bdd.State;
using JsonLite.Dialects;
using JsonLite.Http.Checks;

namespace JsonLite.Bdd.Checking;

/// <summary>Gives the schema that a step names or holds, with the scenario's variables.</summary>
internal sealed class StepSchemas(Scenario scenario, StepLocator locator)
{
    public SchemaSource Named(string nameTemplate) =>
        new NamedSchema(scenario.Variables.Fill(nameTemplate), DefaultDialect: Dialect.Lite);

    /// <param name="words">The text that <see cref="FileArgument.Pattern"/> matched.</param>
    public SchemaSource File(string words)
    {
        var file = FileArgument.Parse(words);
        if (file.IsTemplate)
        {
            return new TemplateSchema(scenario.Variables.Fill(file.Name), scenario.Variables);
        }

        return Named(file.Name);
    }

    /// <param name="dialectName">What the step calls the schema, such as "the DSL schema".</param>
    /// <param name="docString">The schema.</param>
    public SchemaSource Inline(string dialectName, string docString)
    {
        var origin = locator.OfDocString(SchemaFile.OriginOf(file: null));
        var dialect = SchemaWords.DialectOf(dialectName);
        return InlineSchema.FromTemplate(docString, origin, dialect, scenario.Variables);
    }
}
