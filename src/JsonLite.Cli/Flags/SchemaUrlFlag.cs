using System.CommandLine;
using JsonLite.Documents;
using JsonLite.Loading;

namespace JsonLite.Cli.Flags;

/// <summary>The option that maps the URLs in references to folders.</summary>
internal sealed class SchemaUrlFlag
{
    private readonly Option<string[]> _mappings = new("--schema-url")
    {
        Description = "Read the URLs in $ref that start with PREFIX from the files in FOLDER. May be repeated.",
        HelpName = "PREFIX=FOLDER",
    };

    public void AddTo(Command command) => command.Add(_mappings);

    /// <summary>Gives the options with the mappings added.</summary>
    public SchemaOptions Apply(SchemaOptions options, ParseResult parsed)
    {
        var mappings = parsed.GetValue(_mappings) ?? [];
        return mappings.Aggregate(options, WithMapping);
    }

    private static SchemaOptions WithMapping(SchemaOptions options, string mapping)
    {
        if (mapping.Split('=', 2) is not [var prefix, var folder])
        {
            throw new JsonLiteException(
                "--schema-url takes PREFIX=FOLDER, such as https://example.com/schemas/=schemas, "
                + $"but found {JsonText.Quote(mapping)}.");
        }

        var fault = SchemaUrls.FaultOf(prefix);
        if (fault is not null)
        {
            throw new JsonLiteException($"--schema-url: {JsonText.Quote(prefix)} {fault}.");
        }

        if (!Directory.Exists(folder))
        {
            throw new JsonLiteException($"--schema-url: there is no folder {JsonText.Quote(folder)}.");
        }

        return options.WithSchemaUrl(prefix, folder);
    }
}
