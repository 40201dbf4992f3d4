using JsonLite.Documents;
using JsonLite.Findings;
using JsonLite.Paths;
using JsonLite.Rules;

namespace JsonLite.Matching;

// The rules that look inside an object or array.
internal sealed partial class Matcher
{
    private const int MostLeftoversToRank = 30;

    private bool MatchObject(ObjectRule rule, Node node, List<Finding>? findings)
    {
        CallStack.EnsureRoom();
        var (ok, listed, likely) = (true, 0, 0);
        foreach (var member in node.Children)
        {
            if (rule.IndexOf(member.Key, likely) is >= 0 and var index)
            {
                (listed, likely) = (listed + 1, index + 1);
                ok &= Match(rule.Properties[index].Rule, member, findings);
            }
            else if (rule.Others is AbsentRule closed)
            {
                findings?.Add(new Finding(MismatchKind.Unexpected, member, closed.Source) { Rule = closed, Owner = rule });
                ok = false;
            }
            else if (rule.Others is { } others)
            {
                ok &= Match(others, member, findings);
            }

            if (!ok && findings is null)
            {
                return false;
            }
        }

        return (listed == rule.Properties.Length || HasRequiredKeys(rule, node, findings)) && ok;
    }

    private static bool HasRequiredKeys(ObjectRule rule, Node node, List<Finding>? findings)
    {
        var present = rule.Properties.Length <= 256 ? stackalloc bool[rule.Properties.Length] : new bool[rule.Properties.Length];
        foreach (var member in node.Children)
        {
            if (rule.IndexOf(member.Key) is >= 0 and var index)
            {
                present[index] = true;
            }
        }

        var ok = true;
        for (var index = 0; index < present.Length; index++)
        {
            if (!present[index] && rule.Properties[index] is { IsRequired: true } property)
            {
                findings?.Add(new Finding(MismatchKind.Missing, node, property.Source) { Step = new PathStep(property.Name), Rule = property.Rule, Owner = rule });
                ok = false;
            }
        }

        return ok;
    }

    private bool MatchArray(ArrayRule rule, Node node, List<Finding>? findings)
    {
        CallStack.EnsureRoom();
        var (ok, position) = (true, 0);
        foreach (var item in node.Children)
        {
            var itemRule = position < rule.Head.Length ? rule.Head[position] : rule.Rest;
            position++;
            ok &= itemRule is null || Match(itemRule, item, findings);
            if (!ok && findings is null)
            {
                return false;
            }
        }

        for (var least = position < rule.Head.Length ? rule.MinCount : 0; position < least; position++)
        {
            findings?.Add(MissingItem(rule.Head[position], node, position));
            ok = false;
        }

        return ok;
    }

    private static Finding MissingItem(Rule rule, Node array, int position) =>
        new(MismatchKind.Missing, array, rule.Source) { Step = new PathStep(null, position), Rule = rule };

    private bool Contains(Rule rule, Node array)
    {
        foreach (var item in array.Children)
        {
            if (IsMatch(rule, item))
            {
                return true;
            }
        }

        return false;
    }

    private static bool MatchUnique(UniqueRule rule, Node array, List<Finding>? findings)
    {
        var seen = new HashSet<Node>(array.Count, ValueComparer.Instance);
        foreach (var item in array.Children)
        {
            if (!seen.Add(item) && seen.TryGetValue(item, out var earlier))
            {
                findings?.Add(new Finding(MismatchKind.WrongValue, item, rule.Source) { Rule = rule, Other = earlier });
            }
        }

        return seen.Count == array.Count;
    }

    private bool MatchUnordered(UnorderedRule rule, Node array, List<Finding>? findings)
    {
        var (rules, items) = (rule.Items, array.Children.ToArray());
        if (rules.Length != items.Length && findings is null)
        {
            return false;
        }

        var pairing = new Pairing(rules.Length, items.Length);
        pairing.Complete((row, column) => IsMatch(rules[row], items[column]), _ => (0, items.Length));
        var (unmet, extra) = (pairing.FreeRows.Select(row => rules[row]).ToList(), pairing.FreeColumns.Select(column => items[column]).ToList());
        if (findings is not null)
        {
            ExplainLeftovers(rule, array, unmet, extra, findings);
        }

        return unmet.Count + extra.Count == 0;
    }

    // Each leftover item is held against the leftover rule that it is nearest to.
    private void ExplainLeftovers(UnorderedRule rule, Node array, List<Rule> unmet, List<Node> extra, List<Finding> findings)
    {
        var isFew = Math.Max(unmet.Count, extra.Count) <= MostLeftoversToRank;
        var candidates = Enumerable.Range(0, unmet.Count)
            .SelectMany(row => (isFew ? Enumerable.Range(0, extra.Count) : row < extra.Count ? [row] : [])
                .Select(column => (Row: row, Column: column, Found: Explain(unmet[row], extra[column]))))
            .OrderBy(pair => pair.Found is [{ Kind: MismatchKind.WrongType } only] && only.At == extra[pair.Column])
            .ThenBy(pair => pair.Found.Count);

        var pairing = new Pairing(unmet.Count, extra.Count);
        foreach (var (row, column, found) in candidates)
        {
            findings.AddRange(pairing.TryPair(row, column) ? found : []);
        }

        findings.AddRange(pairing.FreeColumns.Select(column => new Finding(MismatchKind.Unexpected, extra[column], rule.Source) { Rule = rule }));
        findings.AddRange(pairing.FreeRows.Select((row, order) => MissingItem(unmet[row], array, array.Count + order)));
    }
}
