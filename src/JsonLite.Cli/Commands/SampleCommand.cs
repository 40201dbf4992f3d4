using System.CommandLine;
using JsonLite.Cli.Flags;
using JsonLite.Cli.Inputs;
using JsonLite.Cli.Output;
using JsonLite.Documents;
using JsonLite.Sampling;

namespace JsonLite.Cli.Commands;

/// <summary><c>jsonlite sample</c> makes up documents that match a schema.</summary>
internal sealed class SampleCommand : Command
{
    private readonly Argument<string> _schemaFile = FileArguments.One("SCHEMA", SchemaFlags.ArgumentHelp);

    private readonly Option<int?> _seed =
        NumberOptions.Signed("--seed", "The same seed gives the same documents.");

    private readonly Option<int?> _count =
        NumberOptions.Positive("--count", "How many documents to make. Each takes the next seed. The default is 1.");

    private readonly Option<string> _templateFile = new("--template")
    {
        Description = "JSON with values that each document must have. - is standard input.",
        HelpName = "FILE",
        CustomParser = FileArguments.ParseOne,
    };

    private readonly SchemaFlags _schemaFlags = new();

    public SampleCommand()
        : base("sample", "Make up documents that match a schema, one a line.")
    {
        Add(_schemaFile);
        Add(_seed);
        Add(_count);
        Add(_templateFile);
        _schemaFlags.AddTo(this);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        var schemaFile = parsed.GetRequiredValue(_schemaFile);
        var templateFile = parsed.GetValue(_templateFile);
        InputFiles.RequireStandardInputAtMostOnce([schemaFile, templateFile]);

        var schema = _schemaFlags.Load(schemaFile, parsed);
        var template = ReadTemplate(templateFile, schema.Options.Limits);
        var firstSeed = parsed.GetValue(_seed) ?? ChooseAndAnnounceSeed();
        var count = parsed.GetValue(_count) ?? 1;
        for (var index = 0; index < count; index++)
        {
            var seed = unchecked(firstSeed + index);
            Terminal.Write(schema.SampleWith(seed, template));
        }

        return ExitCode.Success;
    }

    private static Node? ReadTemplate(string? file, JsonLimits limits)
    {
        if (file is null)
        {
            return null;
        }

        return InputFiles.Read(file, Sampler.TemplateOrigin, limits).Root;
    }

    private static int ChooseAndAnnounceSeed()
    {
        var seed = Sampler.NewSeed();
        Console.Error.WriteLine($"To repeat this run, add --seed {seed}.");
        return seed;
    }
}
