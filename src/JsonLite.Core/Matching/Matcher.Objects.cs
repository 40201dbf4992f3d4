using JsonLite.Documents;
using JsonLite.Findings;
using JsonLite.Rules;

namespace JsonLite.Matching;

// This part matches the keys of an object.
internal sealed partial class Matcher
{
    private KeyView Keys => field ??= new KeyView(document);

    /// <summary>Tells whether a member's key, taken as a string, matches the rule.</summary>
    public bool IsKeyMatch(Rule rule, Node member) => IsMatch(rule, Keys.KeyOf(member));

    private bool MatchObject(ObjectRule rule, Node node, List<Finding>? findings)
    {
        CallStack.EnsureRoom();
        if (rule.IsAboutOneKey)
        {
            return MatchOnlyKey(rule, node, findings);
        }

        var isMatch = true;
        var required = rule.Required;
        var requiredKeysSeen = 0;

        // Documents mostly have their keys in the schema's order, so the next property is a good first guess.
        var likelyIndex = 0;
        foreach (var member in node.Children)
        {
            var index = rule.IndexOf(member.Key, likelyIndex);
            if (index == ObjectRule.NotListed)
            {
                isMatch &= MatchUnlistedKey(rule, member, findings);
            }
            else
            {
                likelyIndex = index + 1;
                if (required.Flags[index])
                {
                    requiredKeysSeen++;
                }

                isMatch &= Match(rule.Properties[index].Rule, member, findings);
                if (rule.Patterns.Length > 0)
                {
                    isMatch &= MatchPatternsOfListed(rule.PatternsOfListed(index), member, findings);
                }
            }

            if (!isMatch && findings is null)
            {
                return false;
            }
        }

        // No key stands twice in an object, so the count tells whether a required one was left out.
        if (requiredKeysSeen < required.Count)
        {
            findings?.AddRange(MissingKeys(rule, node));
            return false;
        }

        return isMatch;
    }

    private bool MatchOnlyKey(ObjectRule rule, Node node, List<Finding>? findings)
    {
        var property = rule.Properties[0];
        var member = node.Find(property.Key);
        if (member is not null)
        {
            return Match(property.Rule, member.Value, findings);
        }

        if (property.IsRequired)
        {
            findings?.Add(Finding.MissingKey(rule, property, node));
            return false;
        }

        return true;
    }

    private bool MatchPatternsOfListed(PatternProperty[] patterns, Node member, List<Finding>? findings)
    {
        var isMatch = true;
        foreach (var pattern in patterns)
        {
            isMatch &= Match(pattern.Rule, member, findings);
        }

        return isMatch;
    }

    private bool MatchUnlistedKey(ObjectRule rule, Node member, List<Finding>? findings)
    {
        var isMatch = true;
        var isCovered = false;
        foreach (var pattern in rule.Patterns)
        {
            // The regex is not run where its answer could change nothing.
            var passesEitherWay = member.Is(pattern.Rule.SureTypes) && (isCovered || TakesAsOther(rule, member));
            if (!passesEitherWay && pattern.Covers(member.Key))
            {
                isCovered = true;
                isMatch &= Match(pattern.Rule, member, findings);
            }
        }

        if (isCovered || rule.Others is null)
        {
            return isMatch;
        }

        if (rule.Others is AbsentRule closed)
        {
            findings?.Add(Finding.UnlistedKey(rule, closed, member));
            return false;
        }

        return Match(rule.Others, member, findings);
    }

    private static bool TakesAsOther(ObjectRule rule, Node member) =>
        rule.Others is null || member.Is(rule.Others.SureTypes);

    private static IEnumerable<Finding> MissingKeys(ObjectRule rule, Node node)
    {
        var isPresent = new bool[rule.Properties.Length];
        foreach (var member in node.Children)
        {
            var index = rule.IndexOf(member.Key);
            if (index != ObjectRule.NotListed)
            {
                isPresent[index] = true;
            }
        }

        var missing = rule.Properties.Where((property, index) => property.IsRequired && !isPresent[index]);
        return missing.Select(property => Finding.MissingKey(rule, property, node));
    }

    private bool MatchPropertyNames(PropertyNamesRule rule, Node node, List<Finding>? findings)
    {
        var isMatch = true;
        foreach (var member in node.Children)
        {
            if (IsKeyMatch(rule.Names, member))
            {
                continue;
            }

            if (findings is null)
            {
                return false;
            }

            findings.Add(Finding.NotAllowed(rule, member));
            isMatch = false;
        }

        return isMatch;
    }
}
