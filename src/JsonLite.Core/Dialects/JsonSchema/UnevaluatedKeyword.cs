using JsonLite.Documents;
using JsonLite.Rules;

namespace JsonLite.Dialects.JsonSchema;

/// <summary>Reads <c>unevaluatedProperties</c> and <c>unevaluatedItems</c>.</summary>
internal static class UnevaluatedKeyword
{
    /// <summary>
    /// Gives null if the keyword is not there or has nothing to check. Where it is left the same places in every
    /// document, it becomes a plain rule for an object or array, which every export can write.
    /// </summary>
    /// <param name="schema">The object that holds the keyword.</param>
    /// <param name="container">Objects or arrays.</param>
    public static Rule? Read(Subschema schema, JsonTypes container)
    {
        var keyword = schema.Find(NameFor(container));
        if (keyword is null)
        {
            return null;
        }

        var rest = schema.Read(keyword.Value);
        if (TypeRule.IsWildcard(rest))
        {
            return null;
        }

        var coverage = new CoverageReader(schema.Reader, keyword, container).Read(schema.Target);
        if (coverage.IsTotal)
        {
            return null;
        }

        if (coverage.Branches.Length > 0 || coverage.Contained.Length > 0)
        {
            return new UnevaluatedRule(keyword.Source, container, coverage, rest);
        }

        if (container == JsonTypes.Object)
        {
            var known = coverage.Keys;
            return new ObjectRule(keyword.Source, known.Properties, rest) { Patterns = known.Patterns };
        }

        Rule[] head = [.. Enumerable.Repeat(TypeRule.Wildcard(keyword.Source), coverage.HeadLength)];
        return new ArrayRule(keyword.Source, head, rest, isHeadOptional: true);
    }

    private static string NameFor(JsonTypes container) =>
        container == JsonTypes.Object ? "unevaluatedProperties" : "unevaluatedItems";
}
