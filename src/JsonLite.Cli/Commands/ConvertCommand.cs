using System.CommandLine;
using System.Diagnostics;
using JsonLite.Cli.Flags;
using JsonLite.Cli.Output;

namespace JsonLite.Cli.Commands;

/// <summary><c>jsonlite convert</c> writes a schema in another language.</summary>
internal sealed class ConvertCommand : Command
{
    private const string MongoDb = "mongodb";

    private readonly Argument<string> _schemaFile = FileArguments.One("SCHEMA", SchemaFlags.ArgumentHelp);

    private readonly Option<string> _target = new Option<string>("--to")
    {
        Description = "What to write.",
        Required = true,
    }.AcceptOnlyFromAmong(DialectNames.JsonSchema, DialectNames.Lite, MongoDb);

    private readonly SchemaFlags _schemaFlags = new();

    public ConvertCommand()
        : base("convert", "Write a schema as JSON Schema 2020-12, as lite, or as a MongoDB filter.")
    {
        Add(_schemaFile);
        Add(_target);
        _schemaFlags.AddTo(this);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        var schema = _schemaFlags.Load(parsed.GetRequiredValue(_schemaFile), parsed);
        var target = parsed.GetRequiredValue(_target);
        var converted = target switch
        {
            DialectNames.JsonSchema => ToJsonSchemaAndWarn(schema, parsed),
            DialectNames.Lite => schema.ToLite(),
            MongoDb => schema.ToMongoFilter(),
            _ => throw new UnreachableException($"There is no conversion to \"{target}\"."),
        };
        Terminal.Write(converted);
        return ExitCode.Success;
    }

    private static string ToJsonSchemaAndWarn(LiteSchema schema, ParseResult parsed)
    {
        var jsonSchema = schema.ToJsonSchema(out var warnings);
        Terminal.Warn(warnings);
        StrictFlag.StopIfWarned(warnings, parsed);
        return jsonSchema;
    }
}
