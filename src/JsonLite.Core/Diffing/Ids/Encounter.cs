using JsonLite.Diffing.Arrays;
using JsonLite.Diffing.Places;
using JsonLite.Documents;
using JsonLite.Matching;

namespace JsonLite.Diffing.Ids;

/// <summary>
/// What follows from pairing two values. It walks them side by side for as long as there is just one way to go on, and
/// decides nothing.
/// </summary>
internal sealed class Encounter(IdTable oldIds, IdTable newIds, IItemComparer comparer)
{
    /// <summary>Whether the values are the same, apart from their ids and their pools.</summary>
    public bool IsSame { get; private set; } = true;

    /// <summary>The links that must hold, one for each place of an id.</summary>
    public List<IdLink> Links { get; } = [];

    /// <summary>The containers at which the walk stopped.</summary>
    public List<Pool> Pools { get; } = [];

    /// <summary>Walks two children of a pool, and with them their keys.</summary>
    public void WalkChildren(Node row, Node column, PathState state)
    {
        if (row.HasKey)
        {
            Links.Add(new IdLink(oldIds.OfKey(row)!, newIds.OfKey(column)!, column));
        }

        Walk(row, column, state);
    }

    public void Walk(Node old, Node now, PathState state)
    {
        if (state.IsListed)
        {
            return;
        }

        CallStack.EnsureRoom();
        if (!oldIds.HoldsIds(old) || !newIds.HoldsIds(now))
        {
            IsSame &= comparer.IsSame(old, now, state);
        }
        else if (oldIds.OfValue(old) is Id oldId && newIds.OfValue(now) is Id newId)
        {
            Links.Add(new IdLink(oldId, newId, now));
        }
        else if (old.Type != now.Type)
        {
            IsSame = false;
        }
        else if (IsPool(old, now, state))
        {
            AddPool(old, now, state);
        }
        else if (old.Type == JsonTypes.Object)
        {
            WalkMembers(old, now, state);
        }
        else
        {
            WalkItems(old, now, state);
        }
    }

    private bool IsPool(Node old, Node now, PathState state)
    {
        if (old.Type == JsonTypes.Object)
        {
            return oldIds.IsKeyedByIds(old) && newIds.IsKeyedByIds(now);
        }

        if (state.Key is null)
        {
            return state.IsUnordered;
        }

        var keys = old.Children.Select(state.Key.ValueIn).OfType<Node>();
        return keys.Any(oldIds.HoldsIds);
    }

    private void AddPool(Node old, Node now, PathState state)
    {
        // In arrays of one length, a listed index excuses whichever item is paired with it, so all items take part.
        var needsAllItems = old.Type == JsonTypes.Array && old.Count == now.Count && state.Key is null;
        if (needsAllItems)
        {
            Pools.Add(new Pool(state, old.Children.ToArray(), now.Children.ToArray()));
            return;
        }

        Pools.Add(new Pool(state, UnlistedChildren(old, now, state), UnlistedChildren(now, old, state)));
    }

    private void WalkMembers(Node old, Node now, PathState state)
    {
        var oldMembers = new MemberFinder(old);
        foreach (var member in now.Children)
        {
            if (oldMembers.Find(member) is Node oldMember)
            {
                Walk(oldMember, member, state.EnterPaired(member, oldMember));
            }
            else
            {
                IsSame &= IsListed(member, old, state);
            }
        }

        var newMembers = new MemberFinder(now);
        foreach (var oldMember in old.Children)
        {
            IsSame &= newMembers.Find(oldMember) is not null || IsListed(oldMember, now, state);
        }
    }

    private void WalkItems(Node old, Node now, PathState state)
    {
        if (state.Key is null && old.Count == now.Count)
        {
            WalkInOrder(old.Children.ToArray(), now.Children.ToArray(), state);
            return;
        }

        var oldItems = UnlistedChildren(old, now, state);
        var newItems = UnlistedChildren(now, old, state);
        if (state.Key is null && oldItems.Length == newItems.Length)
        {
            WalkInOrder(oldItems, newItems, state);
            return;
        }

        WalkPairing(new ArrayPair(comparer, old, now, state));
    }

    private void WalkInOrder(Node[] oldItems, Node[] newItems, PathState state)
    {
        foreach (var (oldItem, item) in oldItems.Zip(newItems))
        {
            WalkItem(oldItem, item, state);
        }
    }

    private void WalkPairing(ArrayPair arrays)
    {
        var pairing = ItemPairing.Of(arrays);
        for (var column = 0; column < arrays.NewItems.Length; column++)
        {
            var row = pairing.RowOf[column];
            if (row == Pairing.None)
            {
                IsSame &= IsListed(arrays.NewItems[column], arrays.Old, arrays.State);
            }
            else
            {
                WalkItem(arrays.OldItems[row], arrays.NewItems[column], arrays.State);
            }
        }

        IsSame &= pairing.FreeRows.All(row => IsListed(arrays.OldItems[row], arrays.New, arrays.State));
    }

    private void WalkItem(Node oldItem, Node item, PathState arrayState)
    {
        var count = item.Parent!.Value.Count;
        Walk(oldItem, item, arrayState.EnterPaired(item, oldItem, item.Position, count));
    }

    private static Node[] UnlistedChildren(Node parent, Node otherParent, PathState state)
    {
        return parent.Children.Where(child => !IsListed(child, otherParent, state)).ToArray();
    }

    /// <summary>Whether a child may do without a partner.</summary>
    private static bool IsListed(Node child, Node otherParent, PathState parentState)
    {
        var count = child.Parent!.Value.Count;
        return parentState.EnterUnpaired(child, otherParent.Document, child.Position, count).IsListed;
    }
}
