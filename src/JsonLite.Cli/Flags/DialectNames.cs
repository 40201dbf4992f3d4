using System.Diagnostics;

namespace JsonLite.Cli.Flags;

/// <summary>What the command line calls each dialect.</summary>
internal static class DialectNames
{
    public const string Lite = "lite";
    public const string Dsl = "dsl";
    public const string Fields = "fields";
    public const string JsonSchema = "json-schema";

    /// <summary>The dialect of a name that the parser has accepted.</summary>
    public static Dialect Parse(string name) => name switch
    {
        Lite => Dialect.Lite,
        Dsl => Dialect.Dsl,
        Fields => Dialect.Fields,
        JsonSchema => Dialect.JsonSchema,
        _ => throw new UnreachableException($"No dialect is called \"{name}\"."),
    };
}
