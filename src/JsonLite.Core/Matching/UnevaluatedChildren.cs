using System.Buffers;
using JsonLite.Documents;
using JsonLite.Findings;
using JsonLite.Rules;

namespace JsonLite.Matching;

/// <summary>Finds the keys or items that are left for an <see cref="UnevaluatedRule"/>, and matches them.</summary>
internal static class UnevaluatedChildren
{
    public static bool Match(Matcher matcher, UnevaluatedRule rule, Node node, List<Finding>? findings)
    {
        if (!node.Is(rule.Container))
        {
            return true;
        }

        var isEvaluated = ArrayPool<bool>.Shared.Rent(node.Count);
        Array.Clear(isEvaluated, 0, node.Count);
        MarkWithBranches(matcher, rule.Coverage, node, isEvaluated);
        var isMatch = MatchRest(matcher, rule, node, isEvaluated, findings);
        ArrayPool<bool>.Shared.Return(isEvaluated);
        return isMatch;
    }

    /// <summary>
    /// Adds the faults of a value that other rules have failed already. A branch that failed evaluates nothing, which
    /// would make all of its keys unexpected and bury the cause. So only what no branch knows is reported.
    /// </summary>
    public static void ExplainBesideFaults(Matcher matcher, UnevaluatedRule rule, Node node, List<Finding> findings)
    {
        if (!node.Is(rule.Container))
        {
            return;
        }

        var isEvaluated = new bool[node.Count];
        foreach (var coverage in rule.Coverage.SelfAndBranches())
        {
            Mark(matcher, coverage, node, isEvaluated);
        }

        MatchRest(matcher, rule, node, isEvaluated, findings);
    }

    /// <summary>The children that nothing else evaluates.</summary>
    public static List<Node> Find(Matcher matcher, UnevaluatedRule rule, Node node)
    {
        if (!node.Is(rule.Container))
        {
            return [];
        }

        var isEvaluated = new bool[node.Count];
        MarkWithBranches(matcher, rule.Coverage, node, isEvaluated);
        return node.Children.Where((_, position) => !isEvaluated[position]).ToList();
    }

    private static void MarkWithBranches(Matcher matcher, Coverage coverage, Node node, bool[] isEvaluated)
    {
        CallStack.EnsureRoom();
        Mark(matcher, coverage, node, isEvaluated);
        var room = default(Shortlist.Room);
        foreach (var position in coverage.Shortlists.For(node.Type).For(node, room))
        {
            var areAllEvaluated = !isEvaluated.AsSpan(0, node.Count).Contains(false);
            if (areAllEvaluated)
            {
                return;
            }

            var branch = coverage.Branches[position];
            if (matcher.IsMatch(branch.Condition, node))
            {
                MarkWithBranches(matcher, branch.Coverage, node, isEvaluated);
            }
        }
    }

    private static void Mark(Matcher matcher, Coverage coverage, Node node, bool[] isEvaluated)
    {
        var position = 0;
        foreach (var child in node.Children)
        {
            if (!isEvaluated[position])
            {
                isEvaluated[position] = Covers(matcher, coverage, child, position);
            }

            position++;
        }
    }

    private static bool Covers(Matcher matcher, Coverage coverage, Node child, int position)
    {
        if (coverage.IsTotal || position < coverage.HeadLength)
        {
            return true;
        }

        if (child.HasKey)
        {
            return coverage.Keys.Knows(child.Key);
        }

        foreach (var item in coverage.Contained)
        {
            if (matcher.IsMatch(item, child))
            {
                return true;
            }
        }

        return false;
    }

    private static bool MatchRest(
        Matcher matcher, UnevaluatedRule rule, Node node, bool[] isEvaluated, List<Finding>? findings)
    {
        var isMatch = true;
        var position = 0;
        foreach (var child in node.Children)
        {
            if (!isEvaluated[position])
            {
                isMatch &= MatchChild(matcher, rule, child, findings);
            }

            if (!isMatch && findings is null)
            {
                return false;
            }

            position++;
        }

        return isMatch;
    }

    private static bool MatchChild(Matcher matcher, UnevaluatedRule rule, Node child, List<Finding>? findings)
    {
        if (rule.Rest is AbsentRule closed && child.HasKey)
        {
            findings?.Add(Finding.UnlistedKey(rule.Coverage.Keys, closed, child));
            return false;
        }

        return matcher.Match(rule.Rest, child, findings);
    }
}
