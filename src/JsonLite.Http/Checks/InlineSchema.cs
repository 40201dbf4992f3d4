using JsonLite.Dialects;
using JsonLite.Documents;
using JsonLite.Interpolation;

namespace JsonLite.Http.Checks;

/// <summary>A schema that is written in the test itself. The files that it refers to are the project's.</summary>
/// <param name="Text">The schema.</param>
/// <param name="Origin">Where it stands, for the line numbers in a report.</param>
/// <param name="Dialect">Its language.</param>
internal sealed record InlineSchema(JsonInput Text, Origin Origin, Dialect Dialect) : SchemaSource
{
    /// <summary>The variables that the dialect's reader has yet to fill in.</summary>
    private Variables? Unfilled { get; init; }

    /// <summary>Makes a schema of text that may hold <c>${variables}</c>.</summary>
    public static InlineSchema FromTemplate(string template, Origin origin, Dialect dialect, Variables variables)
    {
        // These two are filled in as they are read, so that a value can never be taken for a rule or a wildcard.
        if (dialect is Dialect.Lite or Dialect.Dsl)
        {
            return new InlineSchema(Variables.QuoteBare(template), origin, dialect) { Unfilled = variables };
        }

        return new InlineSchema(variables.FillJson(template), origin, dialect);
    }

    /// <summary>Parses the text, ready to be loaded once.</summary>
    /// <param name="limits">How large and how deeply nested it may be.</param>
    /// <param name="locate">Turns the name of a file that the schema refers to into a full path.</param>
    public SchemaFile ToFile(JsonLimits limits, Func<string, string> locate) =>
        new(Text.Read(Origin, limits), Dialect, locate) { Variables = Unfilled };

    protected override LiteSchema Compile(CheckContext context)
    {
        var file = ToFile(context.Settings.Limits, locate: name => context.Files.Require(name, SchemaFile.Role));
        return LiteSchema.Compile(file, context.SchemaOptions, Text.Warnings);
    }
}
