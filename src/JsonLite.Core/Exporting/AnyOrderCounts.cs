using JsonLite.Documents;
using JsonLite.Rules;

namespace JsonLite.Exporting;

/// <summary>A demand that at least so many items of an array each match one of some rules.</summary>
/// <param name="Rules">The rules, as they are written in the target language.</param>
/// <param name="Least">The fewest items that must match.</param>
internal sealed record ItemCount(string[] Rules, int Least);

/// <summary>Says <c>!unordered</c> by counting items, for languages that cannot pair items with rules.</summary>
/// <remarks>
/// By Hall's theorem, n items pair with n rules exactly when every k of the rules have at least k items that match one
/// of them. That is a count for every subset of the rules, but a rule that shares no value with another need only be
/// counted alone.
/// </remarks>
/// <param name="Counts">The counts that must all be reached.</param>
/// <param name="IsExact">False if the counts that combine rules were too many to write, and so are left out.</param>
internal sealed record AnyOrderCounts(List<ItemCount> Counts, bool IsExact)
{
    /// <summary>The reason to give when the counts are not exact.</summary>
    public const string Limit = "more than 4 of its rules could match the same items, or they are too long";

    private const int MostOverlapping = 4;

    // Each pair of kinds is compared, so above this number they are all taken to overlap.
    private const int MostToCompare = 500;

    // The text of an overlapping rule is written up to 8 times, which nesting would multiply.
    private const int LongestOverlapping = 4000;

    public static AnyOrderCounts Of(UnorderedRule rule, Func<Rule, string> write)
    {
        var kinds = rule.Items.GroupBy(write).Select(same => new Kind(same.Key, same.First(), same.Count())).ToList();
        var counts = kinds.ConvertAll(kind => CountOf([kind]));

        var overlapping = Overlapping(kinds);
        var isExact = overlapping.Count <= MostOverlapping
            && overlapping.TrueForAll(kind => kind.Text.Length <= LongestOverlapping);
        if (isExact)
        {
            var combinations = Subsets(overlapping).Where(subset => subset.Count > 1);
            counts.AddRange(combinations.Select(CountOf));
        }

        return new AnyOrderCounts(counts, isExact);
    }

    private static ItemCount CountOf(List<Kind> kinds)
    {
        var rules = kinds.Select(kind => kind.Text).ToArray();
        return new ItemCount(rules, kinds.Sum(kind => kind.Times));
    }

    // Each kind doubles the subsets: those so far, and each of those with the kind added.
    private static List<List<Kind>> Subsets(List<Kind> kinds)
    {
        List<List<Kind>> subsets = [[]];
        foreach (var kind in kinds)
        {
            var withKind = subsets.ConvertAll(subset => subset.Append(kind).ToList());
            subsets.AddRange(withKind);
        }

        return subsets;
    }

    private static List<Kind> Overlapping(List<Kind> kinds)
    {
        if (kinds.Count > MostToCompare)
        {
            return kinds;
        }

        return kinds.FindAll(kind => kinds.Exists(other => Overlap(kind, other)));
    }

    private static bool Overlap(Kind kind, Kind other) =>
        !ReferenceEquals(kind, other) && !AreDisjoint(kind.Rule, other.Rule);

    // Whether no value can match both rules. In doubt the answer is false, which only asks for more counts.
    private static bool AreDisjoint(Rule first, Rule second)
    {
        CallStack.EnsureRoom();
        if ((first.Types & second.Types) == JsonTypes.None)
        {
            return true;
        }

        if (first is EnumRule firstEnum && second is EnumRule secondEnum)
        {
            return !firstEnum.Values.Intersect(secondEnum.Values, ValueComparer.Instance).Any();
        }

        if (first is ObjectRule firstObject && second is ObjectRule secondObject)
        {
            return firstObject.Properties.Any(property => RulesOut(property, secondObject));
        }

        return false;
    }

    // A required key rules out another object's rule when the two share no value for it, as with a tag.
    private static bool RulesOut(Property property, ObjectRule other)
    {
        if (!property.IsRequired)
        {
            return false;
        }

        var index = other.IndexOf(property.Key);
        return index >= 0 && AreDisjoint(property.Rule, other.Properties[index].Rule);
    }

    /// <summary>The rules of the list that are written as the same text: the first of them, and their number.</summary>
    private sealed record Kind(string Text, Rule Rule, int Times);
}
