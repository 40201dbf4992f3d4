using JsonLite.Dialects;
using JsonLite.Dialects.Dsl;
using JsonLite.Documents;
using JsonLite.Findings;
using JsonLite.Matching;
using JsonLite.Rules;

namespace JsonLite.Diagnosis;

/// <summary>Notices a failure that comes from writing one dialect and reading it as another.</summary>
internal static class DialectHints
{
    private const int MostToTry = 100;

    public static IEnumerable<string> For(SchemaFile file, SchemaOptions options, IReadOnlyList<Finding> findings)
    {
        var root = file.Document.Root;
        if (file.Dialect == Dialect.Lite && root.Find("$schema"u8)?.Text.Contains("json-schema.org", StringComparison.Ordinal) == true)
        {
            yield return "This looks like JSON Schema, but it was read as a lite schema.";
            yield return "To switch, name the file *.schema.json, or ask for the JSON Schema dialect.";
        }
        else if (file.Dialect == Dialect.Lite && root.Children.Any(field => field.Find("#type"u8) is not null))
        {
            yield return "This looks like a fields schema, but it was read as a lite schema.";
            yield return "To switch, name the file *.jsv, or ask for the fields dialect.";
        }
        else if (findings.Take(MostToTry).FirstOrDefault(finding => FitsAsDsl(finding, options)) is { Rule: EnumRule literal })
        {
            var rule = literal.Values[0].RawText;
            yield return $"In a lite schema {rule} is plain text. As a DSL rule it would fit the value.";
            yield return $"To switch, name the file *.jsd, use the DSL step, MatchDslSchema or --dialect dsl, or write {{\"!is\": {rule}}}.";
        }
    }

    private static bool FitsAsDsl(Finding finding, SchemaOptions options)
    {
        // Only a bare lite string has the very position of its rule.
        if (finding.Rule is not EnumRule { Values: [{ Type: JsonTypes.String } literal] } || literal.Source != finding.Rule.Source)
        {
            return false;
        }

        try
        {
            var rule = new DslRuleReader(options with { Python = null }).Read(literal.Text, literal.Source);
            return finding.Step is null ? new Matcher(finding.At.Document).IsMatch(rule, finding.At) : rule.AllowsAbsence;
        }
        catch (JsonLiteException)
        {
            return false;
        }
    }
}
