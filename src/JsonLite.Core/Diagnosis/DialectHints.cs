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
    private const int MostFindingsToTry = 100;

    /// <summary>Lines of advice for a failed match. There are none if the dialect seems to be the right one.</summary>
    public static IEnumerable<string> For(SchemaFile file, SchemaOptions options, IReadOnlyList<Finding> findings)
    {
        var schema = file.Document.Root;
        var wasReadAsLite = file.Dialect == Dialect.Lite;
        if (wasReadAsLite && LooksLikeJsonSchema(schema))
        {
            yield return "This looks like JSON Schema, but it was read as a lite schema.";
            yield return "To switch, name the file *.schema.json, or ask for the JSON Schema dialect.";
            yield break;
        }

        if (wasReadAsLite && LooksLikeFieldsSchema(schema))
        {
            yield return "This looks like a fields schema, but it was read as a lite schema.";
            yield return "To switch, name the file *.jsv, or ask for the fields dialect.";
            yield break;
        }

        var literal = FirstLiteralThatFitsAsDsl(findings, options);
        if (literal is not null)
        {
            var text = literal.Value.RawText;
            yield return $"In a lite schema {text} is plain text. As a DSL rule it would fit the value.";
            yield return "To switch, name the file *.jsd, use the DSL step, MatchDslSchema or --dialect dsl, "
                + $$"""or write {"!is": {{text}}}.""";
            yield break;
        }

        var regex = findings.Take(MostFindingsToTry).FirstOrDefault(finding => FitsAsRegex(finding, options));
        if (regex is not null)
        {
            var text = BareStringOf(regex.Rule)!.Value;
            var rule = JsonText.Quote(BareRegex.AsRule(text.Text));
            yield return $"In this schema {text.RawText} is plain text. As a regex it would fit the value.";
            yield return $$"""For that, write {"!is": {{rule}}}.""";
        }
    }

    public static bool LooksLikeFieldsSchema(Node schema) =>
        schema.Children.Any(field => field.Find("#type"u8) is not null);

    private static bool LooksLikeJsonSchema(Node schema)
    {
        var declared = schema.Find("$schema"u8);
        return declared is not null && declared.Value.Text.Contains("json-schema.org", StringComparison.Ordinal);
    }

    private static Node? FirstLiteralThatFitsAsDsl(IReadOnlyList<Finding> findings, SchemaOptions options)
    {
        foreach (var finding in findings.Take(MostFindingsToTry))
        {
            var literal = BareStringOf(finding.Rule);
            if (literal is not null && FitsAsDsl(literal.Value.Text, finding, options))
            {
                return literal;
            }
        }

        return null;
    }

    // The string, if the rule was written in a lite schema as just that string.
    private static Node? BareStringOf(Rule? rule)
    {
        if (rule is not EnumRule { Values.Length: 1 } single)
        {
            return null;
        }

        // A string under a keyword, or in another dialect, does not start at the very place where its rule does.
        var literal = single.Values[0];
        if (literal.Type != JsonTypes.String || literal.Source != rule.Source)
        {
            return null;
        }

        return literal;
    }

    private static bool FitsAsRegex(Finding finding, SchemaOptions options)
    {
        var text = BareStringOf(finding.Rule)?.Text;
        return text is not null && BareRegex.IsLikely(text) && FitsAsDsl(BareRegex.AsRule(text), finding, options);
    }

    private static bool FitsAsDsl(string text, Finding finding, SchemaOptions options)
    {
        try
        {
            // The user wrote this as plain text, so a guess must not run it as Python.
            var reader = new DslRuleReader(options with { Python = null });
            var rule = reader.Read(text, finding.Source);
            if (finding.IsAbsence)
            {
                return rule.AllowsAbsence;
            }

            return new Matcher(finding.At.Document).IsMatch(rule, finding.At);
        }
        catch (JsonLiteException)
        {
            // Most plain text is not a valid rule.
            return false;
        }
    }
}
