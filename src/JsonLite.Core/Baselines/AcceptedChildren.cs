using JsonLite.Diffing.Arrays;
using JsonLite.Diffing.Places;
using JsonLite.Documents;
using JsonLite.Matching;

namespace JsonLite.Baselines;

/// <summary>Decides which children a changed object or array has in the new baseline, and in what order.</summary>
internal static class AcceptedChildren
{
    public static List<AcceptedChild> Of(Node old, Node now, PathState state, IItemComparer comparer)
    {
        if (old.Type == JsonTypes.Object)
        {
            return [.. KeptMembers(old, now, state), .. AddedMembers(old, now, state)];
        }

        return Items(new ArrayPair(comparer, old, now, state));
    }

    /// <summary>The baseline's members in their old order, except those that have gone and are not listed.</summary>
    private static IEnumerable<AcceptedChild> KeptMembers(Node old, Node now, PathState state)
    {
        var newMembers = new MemberFinder(now);
        foreach (var oldMember in old.Children)
        {
            if (newMembers.Find(oldMember) is Node member)
            {
                yield return new AcceptedChild.Kept(oldMember, member, state.EnterPaired(oldMember, member));
                continue;
            }

            // A listed key may come and go, so its absence is no reason to change the baseline.
            var memberState = state.EnterUnpaired(oldMember, now.Document);
            if (memberState.IsListed)
            {
                yield return new AcceptedChild.Kept(oldMember, New: oldMember, memberState);
            }
        }
    }

    /// <summary>The members that only the document has, except those that are listed.</summary>
    private static IEnumerable<AcceptedChild> AddedMembers(Node old, Node now, PathState state)
    {
        var oldMembers = new MemberFinder(old);
        foreach (var member in now.Children)
        {
            var isNew = oldMembers.Find(member) is null;
            if (isNew && !state.EnterUnpaired(member, old.Document).IsListed)
            {
                yield return new AcceptedChild.Added(member);
            }
        }
    }

    /// <summary>One child for each of the document's items, whether it is listed or not.</summary>
    private static List<AcceptedChild> Items(ArrayPair arrays)
    {
        var pairing = ItemPairing.Of(arrays);
        List<AcceptedChild> items = [];
        for (var column = 0; column < arrays.NewItems.Length; column++)
        {
            items.Add(Item(arrays, pairing.RowOf[column], column));
        }

        if (arrays.State.KeepsOrder)
        {
            return items;
        }

        // Where the order does not count, the baseline keeps its own, and new items go at the end.
        var kept = items.OfType<AcceptedChild.Kept>().OrderBy(item => item.Old.Index);
        var added = items.OfType<AcceptedChild.Added>();
        return [.. kept, .. added];
    }

    private static AcceptedChild Item(ArrayPair arrays, int row, int column)
    {
        var item = arrays.NewItems[column];
        if (row == Pairing.None)
        {
            return new AcceptedChild.Added(item);
        }

        var oldItem = arrays.OldItems[row];
        var itemState = arrays.State.EnterPaired(item, oldItem, column, arrays.NewItems.Length);
        return new AcceptedChild.Kept(oldItem, item, itemState);
    }
}
