using JsonLite.Documents;
using JsonLite.Rules;

namespace JsonLite.Exporting.Mongo;

/// <summary>The error for what a filter cannot say exactly. A filter is never written as an approximation.</summary>
internal static class MongoRefusal
{
    public static SchemaException Of(Rule rule, string reason) => Of(rule.Source, RuleNames.Of(rule), reason);

    public static SchemaException Of(SourcePosition source, string subject, string reason) =>
        new(source, $"{subject} cannot be part of a MongoDB filter: {reason}.");
}
