using JsonLite.Documents;
using JsonLite.Findings;
using JsonLite.Rules;

namespace JsonLite.Matching;

// This part matches the keys of an object.
internal sealed partial class Matcher
{
    private const int MostFlagsOnStack = 256;

    private bool MatchObject(ObjectRule rule, Node node, List<Finding>? findings)
    {
        CallStack.EnsureRoom();
        var isMatch = true;
        var listedKeysSeen = 0;

        // Documents mostly have their keys in the schema's order, so the next property is a good first guess.
        var likelyIndex = 0;
        foreach (var member in node.Children)
        {
            var index = rule.IndexOf(member.Key, likelyIndex);
            if (index != ObjectRule.NotListed)
            {
                listedKeysSeen++;
                likelyIndex = index + 1;
                isMatch &= Match(rule.Properties[index].Rule, member, findings);
            }
            else if (rule.Others is AbsentRule closed)
            {
                findings?.Add(Finding.UnlistedKey(rule, closed, member));
                isMatch = false;
            }
            else if (rule.Others is not null)
            {
                isMatch &= Match(rule.Others, member, findings);
            }

            if (!isMatch && findings is null)
            {
                return false;
            }
        }

        // No key stands twice in an object, so the count tells whether any listed key was left out.
        if (listedKeysSeen < rule.Properties.Length)
        {
            isMatch &= MatchRequiredKeys(rule, node, findings);
        }

        return isMatch;
    }

    private static bool MatchRequiredKeys(ObjectRule rule, Node node, List<Finding>? findings)
    {
        // Every object that leaves out an optional key comes here, so the flags stay off the heap where they can.
        var count = rule.Properties.Length;
        var isPresent = count <= MostFlagsOnStack ? stackalloc bool[count] : new bool[count];
        foreach (var member in node.Children)
        {
            var index = rule.IndexOf(member.Key);
            if (index != ObjectRule.NotListed)
            {
                isPresent[index] = true;
            }
        }

        var isMatch = true;
        for (var index = 0; index < count; index++)
        {
            var property = rule.Properties[index];
            if (!isPresent[index] && property.IsRequired)
            {
                findings?.Add(Finding.MissingKey(rule, property, node));
                isMatch = false;
            }
        }

        return isMatch;
    }
}
