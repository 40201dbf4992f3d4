using JsonLite.Documents;
using JsonLite.Rules;

namespace JsonLite.Exporting;

/// <summary>
/// Writes an <see cref="UnevaluatedRule"/> as JSON Schema. The rules beside it are written in other keywords than they
/// were read from, so it cannot lean on them. It gets a schema of its own, which evaluates exactly its coverage.
/// </summary>
/// <param name="write">Writes an inner schema.</param>
/// <param name="writeKeys">Writes the keywords of a rule for keys.</param>
internal sealed class UnevaluatedText(Func<Rule, string> write, Func<ObjectRule, Members> writeKeys)
{
    private const string AnyValue = "true";

    public Members Of(UnevaluatedRule rule)
    {
        var keywords = Members.Of("allOf", CompactJson.Array(Evaluating(rule.Coverage, rule)));
        keywords.Add(rule.Keyword, write(rule.Rest));
        return keywords;
    }

    // Gives a schema that takes every value.
    private string Evaluating(Coverage coverage, UnevaluatedRule rule)
    {
        CallStack.EnsureRoom();
        if (coverage.IsTotal)
        {
            return JsonPieces.ObjectOf(rule.Keyword, AnyValue);
        }

        var keywords = writeKeys(coverage.Keys);
        if (coverage.Keys.Properties.Length > 0)
        {
            keywords["properties"] = CompactJson.Object(coverage.Keys.Properties.Select(key => (key.Name, AnyValue)));
        }

        if (coverage.HeadLength > 0)
        {
            keywords.Add("prefixItems", CompactJson.Array(Enumerable.Repeat(AnyValue, coverage.HeadLength)));
        }

        List<string> parts = [.. coverage.Contained.Select(EvaluatingMatches)];
        parts.AddRange(coverage.Branches.Select(branch => EvaluatingBranch(branch, rule)));
        if (parts.Count > 0)
        {
            keywords.Add("allOf", CompactJson.Array(parts));
        }

        return keywords.ToString();
    }

    private string EvaluatingMatches(Rule item) => CompactJson.Object(("contains", write(item)), ("minContains", "0"));

    // A condition that holds evaluates places too, unless it stands under a "not".
    private string EvaluatingBranch(CoverageBranch branch, UnevaluatedRule rule)
    {
        var fails = JsonPieces.ObjectOf("not", write(branch.Condition));
        return CompactJson.Object(("if", fails), ("else", Evaluating(branch.Coverage, rule)));
    }
}
