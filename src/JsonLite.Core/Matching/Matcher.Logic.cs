using JsonLite.Documents;
using JsonLite.Findings;
using JsonLite.Paths;
using JsonLite.Rules;

namespace JsonLite.Matching;

// This part matches the rules that apply other rules to the same value. Where there are many, a shortlist spares it
// those that cannot match or have no effect. They are still tried in order, so the findings are the same.
internal sealed partial class Matcher
{
    private const int MostRulesToTryInTurn = 3;

    /// <summary>Whether to do without shortlists. That is slower, and is what tests hold them against.</summary>
    public bool TriesEveryRule { get; init; }

    private bool MatchAllOf(AllOfRule rule, Node node, List<Finding>? findings)
    {
        CallStack.EnsureRoom();
        if (rule.Checks.Length > MostRulesToTryInTurn && !TriesEveryRule)
        {
            return MatchShortlistedParts(rule, node, findings);
        }

        var isMatch = true;
        foreach (var part in rule.Checks)
        {
            isMatch = MatchNextPart(part, node, findings, isMatch);
            if (!isMatch && findings is null)
            {
                return false;
            }
        }

        return isMatch;
    }

    private bool MatchShortlistedParts(AllOfRule rule, Node node, List<Finding>? findings)
    {
        var isMatch = true;
        var room = default(Shortlist.Room);
        foreach (var position in rule.Shortlists.For(node.Type).For(node, room))
        {
            isMatch = MatchNextPart(rule.Checks[position], node, findings, isMatch);
            if (!isMatch && findings is null)
            {
                return false;
            }
        }

        return isMatch;
    }

    // Says whether all the parts so far match. After a fault, the walk goes on only if there is a list of findings.
    private bool MatchNextPart(Rule part, Node node, List<Finding>? findings, bool isMatchSoFar)
    {
        if (!isMatchSoFar && part is UnevaluatedRule unevaluated)
        {
            UnevaluatedChildren.ExplainBesideFaults(this, unevaluated, node, findings!);
            return false;
        }

        return Match(part, node, findings) && isMatchSoFar;
    }

    private bool MatchAnyOf(AnyOfRule rule, Node node, List<Finding>? findings)
    {
        var isWide = rule.Alternatives.Length > MostRulesToTryInTurn && !TriesEveryRule;
        if (isWide && node.Type == JsonTypes.String && rule.SureStrings.IndexOf(node) != ValueTable.NotListed)
        {
            return true;
        }

        CallStack.EnsureRoom();

        // Even one wrong alternative for an object can take long to fail, if its tag comes last.
        var needsShortlist = isWide || (node.Type == JsonTypes.Object && !TriesEveryRule);
        var matches = needsShortlist ? CountShortlisted(rule, node) : CountInTurn(rule, node);
        if (matches == 0)
        {
            findings?.AddRange(Alternatives.ExplainNone(this, rule, node));
        }
        else if (matches > 1)
        {
            findings?.Add(Alternatives.ExplainTooMany(this, rule, node));
        }

        return matches == 1;
    }

    // These two count the alternatives that match, and stop as soon as the verdict is settled.
    private int CountInTurn(AnyOfRule rule, Node node)
    {
        var matches = 0;
        foreach (var alternative in rule.Alternatives)
        {
            if (IsMatch(alternative, node))
            {
                matches++;
            }

            if (IsSettled(rule, matches))
            {
                break;
            }
        }

        return matches;
    }

    private int CountShortlisted(AnyOfRule rule, Node node)
    {
        var matches = 0;
        var room = default(Shortlist.Room);
        foreach (var position in rule.Shortlists.For(node.Type).For(node, room))
        {
            if (IsMatch(rule.Alternatives[position], node))
            {
                matches++;
            }

            if (IsSettled(rule, matches))
            {
                break;
            }
        }

        return matches;
    }

    private static bool IsSettled(AnyOfRule rule, int matches) => matches > 1 || (matches == 1 && !rule.IsExclusive);

    private bool MatchNot(NotRule rule, Node node, List<Finding>? findings)
    {
        if (IsMatch(rule.Negated, node))
        {
            findings?.Add(Finding.BrokenRule(rule, node));
            return false;
        }

        return true;
    }

    private bool MatchIf(IfRule rule, Node node, List<Finding>? findings)
    {
        var branch = ChooseBranch(rule, node);
        return branch is null || Match(branch, node, findings);
    }

    private Rule? ChooseBranch(IfRule rule, Node node)
    {
        if (rule.Else is not null && !TriesEveryRule)
        {
            return ChooseBranch(rule.Chains.For(node.Type), node);
        }

        return IsMatch(rule.Condition, node) ? rule.Then : rule.Else;
    }

    private Rule? ChooseBranch(IfChain chain, Node node)
    {
        var room = default(Shortlist.Room);
        foreach (var position in chain.Shortlist.For(node, room))
        {
            var link = chain.Links[position];
            if (IsMatch(link.Condition, node))
            {
                return link.Then;
            }
        }

        return chain.Links[^1].Else;
    }

    private bool MatchCustom(CustomRule rule, Node node, List<Finding>? findings)
    {
        // The user's code may count on the basis, so it never sees a value that fails it.
        if (rule.Basis is not null && !Match(rule.Basis, node, findings))
        {
            return false;
        }

        var complaint = RunUserCode(rule, node);
        if (complaint is null)
        {
            return true;
        }

        findings?.Add(Finding.RejectedByCustomRule(rule, node, complaint));
        return false;
    }

    // Code that throws has given no verdict. As a mismatch, it would make a negation around it pass.
    private static string? RunUserCode(CustomRule rule, Node node)
    {
        try
        {
            return rule.Check(node);
        }
        catch (Exception error)
        {
            throw new JsonLiteException(
                $"The custom rule \"{rule.Text}\" ({rule.Source}) threw {error.GetType().Name} "
                + $"at {PathText.Of(node)}: {error.Message}",
                error);
        }
    }
}
