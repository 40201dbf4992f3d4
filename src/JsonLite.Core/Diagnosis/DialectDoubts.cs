using JsonLite.Dialects;
using JsonLite.Dialects.JsonSchema.Language;
using JsonLite.Documents;
using JsonLite.Findings;
using JsonLite.Loading;
using JsonLite.Matching;
using JsonLite.Paths;

namespace JsonLite.Diagnosis;

/// <summary>Notices a negation that holds only because the schema was read in the wrong dialect.</summary>
internal static class DialectDoubts
{
    private static readonly Reading[] Readings =
    [
        new(
            Dialect.JsonSchema,
            "JSON Schema",
            SeemsMeant: file => JsonSchemaSigns.SeemsMeant(file.Document.Root),
            "Name the file *.schema.json, or ask for the JSON Schema dialect."),
        new(
            Dialect.Fields,
            "a fields schema",
            SeemsMeant: file => DialectHints.LooksLikeFieldsSchema(file.Document.Root),
            "Name the file *.jsv, or ask for the fields dialect."),
        new(
            Dialect.Dsl,
            "a DSL schema",
            SeemsMeant: file => file.Dialect == Dialect.Lite,
            "Name the file *.jsd, or ask for the DSL dialect."),
    ];

    /// <summary>Gives the warning for a negation that has held, or null if it would hold in any dialect.</summary>
    public static Warning? OfNegation(SchemaFile file, SchemaOptions options, Node root, PathQuery at)
    {
        // The other two dialects refuse what is not written for them.
        if (file.Dialect is not (Dialect.Lite or Dialect.Dsl))
        {
            return null;
        }

        foreach (var reading in Readings)
        {
            if (reading.SeemsMeant(file) && WouldFail(file, reading.Dialect, options, root, at))
            {
                var readAs = file.Dialect == Dialect.Lite ? "lite" : "DSL";
                var doubt = $"The negation holds only because the schema was read as {readAs}. "
                    + $"As {reading.Name} it matches.";
                return new Warning(file.Document.Root.Source.ToString(), doubt, reading.Remedy);
            }
        }

        return null;
    }

    private static bool WouldFail(SchemaFile file, Dialect dialect, SchemaOptions options, Node root, PathQuery at)
    {
        try
        {
            // The user may have meant this as plain text, so a guess must not run it as Python.
            var copy = new SchemaFile(file.Document, dialect, file.Locate) { Variables = file.Variables };
            var rule = SchemaLoader.Load(copy, options with { Python = null }).File.Root;
            return rule is not null && new PathCheck(at, rule).Run(root, negated: true).Count > 0;
        }
        catch (JsonLiteException)
        {
            // Most schemas are not valid in another dialect.
            return false;
        }
    }

    /// <summary>Another way to read a schema.</summary>
    private sealed record Reading(Dialect Dialect, string Name, Func<SchemaFile, bool> SeemsMeant, string Remedy);
}
