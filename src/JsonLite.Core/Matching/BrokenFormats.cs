using JsonLite.Documents;
using JsonLite.Rules;

namespace JsonLite.Matching;

/// <summary>A string that is not in the format which its schema states.</summary>
/// <param name="At">The string, or for a key, its member.</param>
/// <param name="Format">What the schema states.</param>
/// <param name="IsKey">Whether the string is a key.</param>
internal sealed record BrokenFormat(Node At, FormatNote Format, bool IsKey = false);

/// <summary>
/// Finds the strings that break their <c>format</c>. The matcher only notices that there may be one, since it also
/// tries branches that come to nothing. This second walk follows just the branches that the document takes.
/// </summary>
internal sealed class BrokenFormats(Matcher matcher)
{
    private readonly Dictionary<(Rule Target, Node Value), BrokenFormat[]> _behindReferences = [];

    public BrokenFormat[] In(Rule rule, Node node)
    {
        CallStack.EnsureRoom();
        if (!node.Is(rule.Types))
        {
            return [];
        }

        return rule switch
        {
            TypeRule type => InString(type, node),
            AllOfRule all => [.. all.Parts.SelectMany(part => In(part, node)).Distinct()],
            AnyOfRule any => InBestAlternative(any, node),
            IfRule conditional => InBranch(conditional, node),
            RefRule reference => BehindReference(reference.Target, node),
            ObjectRule keys => [.. node.Children.SelectMany(member => InMember(keys, member))],
            PropertyNamesRule names => [.. node.Children.SelectMany(member => InKey(names, member))],
            ArrayRule items => [.. node.Children.SelectMany((item, position) => InItem(items, item, position))],
            ContainsRule contains => InContainedItems(contains, node),
            UnorderedRule unordered => InUnorderedItems(unordered, node),
            UnevaluatedRule unevaluated => InUnevaluated(unevaluated, node),

            // The other rules hold no rule that the value must meet.
            _ => [],
        };
    }

    private static BrokenFormat[] InString(TypeRule rule, Node node)
    {
        if (rule.Format is null || rule.Format.IsKeptBy(node))
        {
            return [];
        }

        return [new BrokenFormat(node, rule.Format)];
    }

    private BrokenFormat[] InBestAlternative(AnyOfRule rule, Node node) => InBestOf(rule.Alternatives, node);

    // One matching rule whose formats are kept is enough.
    private BrokenFormat[] InBestOf(Rule[] rules, Node node)
    {
        var matching = rules.Where(rule => matcher.IsMatch(rule, node));
        return matching.Select(rule => In(rule, node)).MinBy(broken => broken.Length) ?? [];
    }

    private BrokenFormat[] InBranch(IfRule rule, Node node)
    {
        var branch = matcher.IsMatch(rule.Condition, node) ? rule.Then : rule.Else;
        return InOptional(branch, node);
    }

    private BrokenFormat[] BehindReference(Rule target, Node node)
    {
        if (!_behindReferences.TryGetValue((target, node), out var broken))
        {
            broken = In(target, node);
            _behindReferences[(target, node)] = broken;
        }

        return broken;
    }

    private IEnumerable<BrokenFormat> InMember(ObjectRule rule, Node member) =>
        rule.RulesFor(member.Key.ToArray()).SelectMany(valueRule => In(valueRule, member));

    private IEnumerable<BrokenFormat> InKey(PropertyNamesRule rule, Node member) =>
        In(rule.Names, Node.FromText(member.Name)).Select(broken => broken with { At = member, IsKey = true });

    private BrokenFormat[] InItem(ArrayRule rule, Node item, int position) => InOptional(rule.RuleAt(position), item);

    // Only as many items as the rule asks for need to keep the formats.
    private BrokenFormat[] InContainedItems(ContainsRule rule, Node array)
    {
        var matching = array.Children.Where(item => matcher.IsMatch(rule.Item, item));
        var bestFirst = matching.Select(item => In(rule.Item, item)).OrderBy(broken => broken.Length);
        return [.. bestFirst.Take(rule.Min).SelectMany(broken => broken)];
    }

    private BrokenFormat[] InUnorderedItems(UnorderedRule rule, Node array) =>
        [.. array.Children.SelectMany(item => InBestOf(rule.Items, item))];

    private BrokenFormat[] InUnevaluated(UnevaluatedRule rule, Node node) =>
        [.. UnevaluatedChildren.Find(matcher, rule, node).SelectMany(child => In(rule.Rest, child))];

    private BrokenFormat[] InOptional(Rule? rule, Node node)
    {
        if (rule is null)
        {
            return [];
        }

        return In(rule, node);
    }
}
