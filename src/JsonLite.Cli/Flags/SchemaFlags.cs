using System.CommandLine;
using JsonLite.Cli.Inputs;
using JsonLite.Cli.Output;
using JsonLite.Dialects;
using JsonLite.Loading;

namespace JsonLite.Cli.Flags;

/// <summary>The options of every command that loads a schema.</summary>
internal sealed class SchemaFlags
{
    /// <summary>The help for an argument that names a schema.</summary>
    public const string ArgumentHelp =
        "A schema file: .jsl (lite), .jsd (DSL), .jsv (fields) or .schema.json, "
        + "or a part of one, as in api.yaml#/components/schemas/Order. - is standard input.";

    private readonly Option<string> _dialect = new Option<string>("--dialect")
    {
        Description = "The schema's language, if its extension does not say.",
    }.AcceptOnlyFromAmong(DialectNames.Lite, DialectNames.Dsl, DialectNames.Fields, DialectNames.JsonSchema);

    private readonly Option<bool> _allowPython = new("--allow-python")
    {
        Description = "Run the schema's python: rules. They can do all that you can.",
    };

    private readonly Option<bool> _lenient = new("--lenient")
    {
        Description = "In a fields schema, skip what is unknown, with a warning.",
    };

    private readonly SchemaUrlFlag _urls = new();
    private readonly LimitFlags _limits = new();

    public void AddTo(Command command)
    {
        command.Add(_dialect);
        command.Add(_allowPython);
        command.Add(_lenient);
        _urls.AddTo(command);
        _limits.AddTo(command);
    }

    /// <summary>Loads a schema for a command that gives no verdict. In strict mode a warning is an error.</summary>
    public LiteSchema Load(string file, ParseResult parsed)
    {
        var schema = LoadAndWarn(file, parsed);
        StrictFlag.StopIfWarned(schema.Warnings, parsed);
        return schema;
    }

    /// <summary>Loads a schema as the options say, and prints its warnings.</summary>
    public LiteSchema LoadAndWarn(string file, ParseResult parsed)
    {
        var options = ReadOptions(parsed);
        var dialect = ReadDialect(file, parsed);
        var schema = Load(file, dialect, options);
        Terminal.Warn(schema.Warnings);
        return schema;
    }

    private SchemaOptions ReadOptions(ParseResult parsed)
    {
        var options = new SchemaOptions { Lenient = parsed.GetValue(_lenient), Limits = _limits.Read(parsed) };
        options = _urls.Apply(options, parsed);
        if (parsed.GetValue(_allowPython))
        {
            return options.WithPython();
        }

        return options;
    }

    private Dialect ReadDialect(string file, ParseResult parsed)
    {
        var name = parsed.GetValue(_dialect);
        if (name is not null)
        {
            return DialectNames.Parse(name);
        }

        return SchemaName.Parse(file, File.Exists).ImpliedDialect() ?? Dialect.Lite;
    }

    private static LiteSchema Load(string file, Dialect dialect, SchemaOptions options)
    {
        // An empty name is no path either. Below, it gets the usual message for a file that cannot be read.
        var isPath = file is not (InputFiles.StandardInput or "");
        if (isPath)
        {
            return LiteSchema.Load(file, dialect, options);
        }

        // A schema from standard input has no folder, so its references are relative to the working directory.
        var document = InputFiles.Read(file, SchemaFile.OriginOf(null), options.Limits);
        return LiteSchema.Compile(new SchemaFile(document, dialect, Path.GetFullPath), options);
    }
}
