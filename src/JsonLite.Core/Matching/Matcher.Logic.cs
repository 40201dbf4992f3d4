using JsonLite.Documents;
using JsonLite.Findings;
using JsonLite.Paths;
using JsonLite.Rules;

namespace JsonLite.Matching;

// This part matches the rules that apply other rules to the same value.
internal sealed partial class Matcher
{
    private bool MatchAllOf(AllOfRule rule, Node node, List<Finding>? findings)
    {
        CallStack.EnsureRoom();
        var isMatch = true;
        foreach (var part in rule.Parts)
        {
            if (!isMatch && part is UnevaluatedRule unevaluated)
            {
                UnevaluatedChildren.ExplainBesideFaults(this, unevaluated, node, findings!);
                continue;
            }

            isMatch &= Match(part, node, findings);
            if (!isMatch && findings is null)
            {
                return false;
            }
        }

        return isMatch;
    }

    private bool MatchAnyOf(AnyOfRule rule, Node node, List<Finding>? findings)
    {
        var hasMatch = false;
        foreach (var alternative in rule.Alternatives)
        {
            if (!IsMatch(alternative, node))
            {
                continue;
            }

            if (!rule.IsExclusive)
            {
                return true;
            }

            if (hasMatch)
            {
                findings?.Add(Alternatives.ExplainTooMany(this, rule, node));
                return false;
            }

            hasMatch = true;
        }

        if (!hasMatch)
        {
            findings?.AddRange(Alternatives.ExplainNone(this, rule, node));
        }

        return hasMatch;
    }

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
        var branch = IsMatch(rule.Condition, node) ? rule.Then : rule.Else;
        return branch is null || Match(branch, node, findings);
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
