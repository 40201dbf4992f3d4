using JsonLite.Diagnosis.Repairs;
using JsonLite.Documents;
using JsonLite.Findings;
using JsonLite.Rules;

namespace JsonLite.Diagnosis.Causes;

/// <summary>There is one bare item, where a list of such items was expected.</summary>
internal static class OneForList
{
    public static Story? Suspect(Evidence evidence)
    {
        var repair = new Repair();
        foreach (var finding in evidence.WrongTypes.Where(CouldBeAnItem))
        {
            var list = Node.Parse(CompactJson.Array(JsonText.Compact(finding.At)));
            repair.Replace(finding.At, list);
        }

        if (repair.IsEmpty)
        {
            return null;
        }

        return new Story($"{Places.Subject(repair.Touched)} is one item, where a list of them was expected.", repair);
    }

    private static bool CouldBeAnItem(Finding finding) =>
        finding.At.Type != JsonTypes.Null && Wanted.Takes(finding, JsonTypes.Array) && DescribesItems(finding);

    // Where any list would do, every value passes as an item, and that proves nothing.
    private static bool DescribesItems(Finding finding)
    {
        if (finding.Rule is null || finding.IsAbsence)
        {
            return true;
        }

        return finding.Rule.SelfAndOperands().Any(HasRuleForItems);
    }

    private static bool HasRuleForItems(Rule rule) => rule switch
    {
        ArrayRule list => list.RuleAt(0) is Rule item && !TypeRule.IsWildcard(item),
        UnorderedRule or ContainsRule or EnumRule => true,
        _ => false,
    };
}
