using JsonLite.Dialects.JsonSchema.Language;
using JsonLite.Documents;
using JsonLite.Findings;
using JsonLite.Rules;

namespace JsonLite.Loading;

/// <summary>Notices a JSON Schema that takes every value, as an example that is read as one does.</summary>
internal static class IdleSchema
{
    private const string Doubt = "This JSON Schema has no keyword that checks anything, so every value matches it.";

    private static readonly string[] KeysOfLibrary = [.. Vocabulary.Definitions, "openapi", "swagger"];

    public static LoadedSchema WithWarning(LoadedSchema loaded)
    {
        var schema = loaded.File.Document.Root;
        if (!IsIdle(schema, loaded.File.Root!))
        {
            return loaded;
        }

        // A file of definitions is sound in itself. It is only checking a value against all of it that is doubtful.
        var place = schema.Source.WithColumn();
        var isLibrary = schema.Children.Any(member => KeysOfLibrary.Contains(member.Name));
        if (isLibrary)
        {
            var remedy = "Name one of its definitions after the file's name, as in \"#/$defs/order\".";
            return loaded with { WarningsOfUse = [new Warning(place, Doubt, remedy)] };
        }

        // A keyword that is misspelt or has no effect is the cause, and its own warning says more.
        if (loaded.Warnings.Count > 0)
        {
            return loaded;
        }

        var warning = new Warning(
            place,
            Doubt,
            "If it is an example, make it a lite schema. Otherwise add \"type\", \"required\" or \"properties\".");
        return loaded with { Warnings = [warning] };
    }

    /// <summary>A pointer that stops short of a schema names a value with no keywords.</summary>
    public static LoadedSchema WithWarningOfPart(LoadedSchema loaded)
    {
        var rule = loaded.File.Root!;
        if (!TypeRule.IsWildcard(rule.Followed()))
        {
            return loaded;
        }

        const string Remedy = "See whether the pointer ends at a schema, as \"#/components/schemas/Order\" does.";
        return loaded with { WarningsOfUse = [new Warning(rule.Source.WithColumn(), Doubt, Remedy)] };
    }

    private static bool IsIdle(Node schema, Rule rule)
    {
        // The schema "true" says in so many words that it takes anything.
        if (schema.Type != JsonTypes.Object)
        {
            return false;
        }

        return TypeRule.IsWildcard(rule.Followed()) || !JsonSchemaSigns.ChecksAnything(schema);
    }
}
