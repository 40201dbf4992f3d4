using System.Diagnostics;

namespace JsonLite.Bdd.Arguments;

/// <summary>The words with which a step speaks of a schema, and what they mean.</summary>
internal static class SchemaWords
{
    /// <summary>A regex group whose text <see cref="IsNegated"/> reads.</summary>
    public const string Matches = "(matches|does not match)";

    /// <summary>A regex group whose text <see cref="DialectOf"/> reads.</summary>
    public const string DialectName = "(schema|the lite schema|the DSL schema|the fields schema|the JSON schema)";

    public static bool IsNegated(string words) => words switch
    {
        "matches" => false,
        "does not match" => true,
        _ => throw new UnreachableException($"No step says \"{words}\" of a schema."),
    };

    public static Dialect DialectOf(string words) => words switch
    {
        "schema" or "the lite schema" => Dialect.Lite,
        "the DSL schema" => Dialect.Dsl,
        "the fields schema" => Dialect.Fields,
        "the JSON schema" => Dialect.JsonSchema,
        _ => throw new UnreachableException($"No step calls a dialect \"{words}\"."),
    };
}
