using JsonLite.Bdd.Arguments;
using JsonLite.Bdd.Running;
using JsonLite.Bdd.State;
using JsonLite.Dialects;
using JsonLite.Dialects.Dsl;
using JsonLite.Documents;
using JsonLite.Http.Checks;
using JsonLite.Matching;
using JsonLite.Rules;

namespace JsonLite.Bdd.Checking;

/// <summary>Reads the rules that are written in a step or its table. Each knows its line of the feature file.</summary>
internal sealed class StepRules(Scenario scenario, StepLocator locator)
{
    /// <summary>The line of the running step, for a rule that its words stand for.</summary>
    public SourcePosition Here => SourcePosition.StartOf(StepOrigin);

    private Origin StepOrigin => locator.OfStep(SchemaFile.OriginOf(file: null));

    /// <summary>Reads a DSL rule, a DSL schema on one line, or a string, number or boolean.</summary>
    public Rule Read(string text) => Read(text, StepOrigin);

    /// <summary>Reads a value that stands for itself.</summary>
    public Node ReadValue(string text) => Literals.Read(text, scenario.Variables, StepOrigin, scenario.Settings.Limits);

    public PathCheck ReadRow(PathRow row)
    {
        var path = PathTemplate.Parse(row.Path, scenario.Variables);
        var cell = locator.OfCell(SchemaFile.OriginOf(file: null), row.Row, row.Column);
        return new PathCheck(path, Read(row.Rule, cell));
    }

    private Rule Read(string text, Origin origin)
    {
        var isList = text.StartsWith('[') && !BareRegex.IsLikely(text);
        if (text.StartsWith('{') || isList)
        {
            var schema = InlineSchema.FromTemplate(text, origin, Dialect.Dsl, scenario.Variables);
            return schema.Load(scenario.Context).Root;
        }

        if (Literals.IsLiteral(text))
        {
            return ReadLiteral(text, origin);
        }

        var reader = new DslRuleReader(scenario.Context.SchemaOptions, scenario.Variables);
        return reader.Read(text, SourcePosition.StartOf(origin));
    }

    private EnumRule ReadLiteral(string text, Origin origin)
    {
        var value = Literals.Read(text, scenario.Variables, origin, scenario.Settings.Limits);
        return new EnumRule(SourcePosition.StartOf(origin), [value]);
    }
}
