using JsonLite.Bdd.Arguments;
using JsonLite.Dialects;
using JsonLite.Dialects.Dsl;
using JsonLite.Documents;
using JsonLite.Files;
using JsonLite.Http.Projects;
using JsonLite.Interpolation;
using JsonLite.Matching;
using JsonLite.Rules;
using Reqnroll;

namespace JsonLite.Bdd.State;

/// <summary>Reads the schemas and rules that steps name or hold.</summary>
internal sealed class Schemas(Scenario scenario, StepLocator locator, IReqnrollOutputHelper output)
{
    private const string Role = SyntaxErrors.SchemaRole;

    /// <param name="nameTemplate">The file's name.</param>
    /// <param name="examples">Gives the values from which to infer a first draft, if the file does not exist.</param>
    public LiteSchema FromFile(string nameTemplate, Func<IReadOnlyList<Node>>? examples = null)
    {
        var name = scenario.Variables.Fill(nameTemplate);
        var path = scenario.Files.Find(name) ?? throw scenario.Files.NotFound(name, Role, examples is null ? [] : Draft(name, examples));
        AtomicFile.TryDelete(ReceivedFile.For(path));
        return WithWarnings(LiteSchema.Load(path, name, SchemaFile.DialectOf(name) ?? Dialect.Lite, scenario.SchemaOptions));
    }

    /// <param name="words">"schema", "the DSL schema" and so on.</param>
    /// <param name="docString">The schema.</param>
    public LiteSchema FromDocString(string words, string docString) => Compile(docString, locator.OfDocString(Role), words switch
    {
        "the DSL schema" => Dialect.Dsl,
        "the fields schema" => Dialect.Fields,
        "the JSON schema" => Dialect.JsonSchema,
        _ => Dialect.Lite,
    });

    /// <summary>A DSL rule, a DSL schema on one line, or a JSON string, number or boolean that stands for itself.</summary>
    public Rule ReadRule(string text, Origin origin) => text switch
    {
        ['{' or '[', ..] => Compile(text, origin, Dialect.Dsl).Root,
        _ when text is "true" or "false" or ['"', .., '"'] || Number.TryParse(text) is not null => Literal(text, origin),
        _ => new DslRuleReader(scenario.SchemaOptions, scenario.Variables).Read(text, SourcePosition.StartOf(origin)),
    };

    public PathCheck ReadRow(PathRow row) => new(PathTemplate.Parse(row.Path, scenario.Variables), ReadRule(row.Rule, locator.OfCell(Role, row.Row, row.Column)));

    /// <summary>A value that stands for itself. A variable keeps its type, even in quotes, if it is all that they hold.</summary>
    public EnumRule Literal(string text, Origin origin) => new(SourcePosition.StartOf(origin), [text is ['"', .. var inside, '"']
        ? scenario.Variables.Alone(inside) ?? Node.FromText(scenario.Memory.FillQuoted(inside))
        : DocumentReader.Read(scenario.Variables.FillJson(text), origin, scenario.Settings.Limits).Root]);

    // Lite and DSL schemas are filled in as they are read, so that a value can never be taken for a rule or wildcard.
    private LiteSchema Compile(string text, Origin origin, Dialect dialect)
    {
        var isFilledLate = dialect is Dialect.Lite or Dialect.Dsl;
        var document = DocumentReader.Read(isFilledLate ? Variables.QuoteBare(text) : scenario.Variables.FillJson(text), origin, scenario.Settings.Limits);
        var file = new SchemaFile(document, dialect, name => scenario.Files.Require(name, Role)) { Variables = isFilledLate ? scenario.Variables : null };
        return WithWarnings(LiteSchema.Compile(file, scenario.SchemaOptions));
    }

    // A misspelt keyword of JSON Schema checks nothing, and the specification says that it is no error.
    private LiteSchema WithWarnings(LiteSchema schema)
    {
        foreach (var warning in schema.Warnings)
        {
            output.WriteLine($"warning: {JsonText.Printable(scenario.Secrets.Masks.Apply(warning))}");
        }

        return schema;
    }

    private string Infer(IReadOnlyList<Node> values, Dialect dialect) => dialect == Dialect.JsonSchema
        ? LiteSchema.Parse(Infer(values, Dialect.Lite), Dialect.Lite, scenario.SchemaOptions).ToJsonSchema().TrimEnd()
        : LiteSchema.InferText(values, dialect, scenario.Settings.Limits);

    private string[] Draft(string name, Func<IReadOnlyList<Node>> examples)
    {
        try
        {
            var text = examples() is [_, ..] values ? Infer(values, SchemaFile.DialectOf(name) ?? Dialect.Lite) + "\n" : null;
            return text is null ? [] :
            [
                ReceivedFile.Save(scenario.Files.PlaceForNew(name, FileFinder.Schemas), () => scenario.Secrets.Masks.Apply(text), "A schema inferred from the response"),
                $"Review it, and rename it to {Path.GetFileName(name.Replace('\\', '/'))}.",
            ];
        }
        catch (JsonLiteException error)
        {
            return [$"No schema could be inferred. {error.Message}"];
        }
    }
}
