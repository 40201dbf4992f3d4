using JsonLite.Diffing.Arrays;
using JsonLite.Diffing.Places;
using JsonLite.Diffing.Scalars;
using JsonLite.Documents;
using JsonLite.Findings;
using JsonLite.Matching;

namespace JsonLite.Diffing;

/// <summary>
/// Walks a baseline and a document side by side. Members are paired by their keys, and items by their positions or by
/// an <see cref="ArrayPair"/>. A pair is compared in turn, and a child without a partner was added or removed.
/// </summary>
/// <remarks>
/// Throughout, <c>old</c> is the baseline's value and <c>now</c> is the document's, and <c>state</c> tells what the
/// user's paths say about that place. A place is <i>listed</i> if one of those paths lets it differ, as after
/// "only in". Each Compare method returns whether the two values count as the same. One differ serves one pair of
/// documents.
/// </remarks>
/// <param name="leniency">Which scalars count as the same although they are not equal.</param>
internal sealed class Differ(Leniency leniency) : IItemComparer
{
    // A shorter comparison is cheap to repeat, and a large document has too many of them to keep.
    private const int StepsWorthRemembering = 1000;

    private readonly Dictionary<(int OldIndex, int NewIndex, PathState State), bool> _arrayVerdicts = [];

    public Leniency Leniency => leniency;

    /// <summary>How many pairs of values have been compared so far.</summary>
    public long Steps { get; private set; }

    /// <summary>Gives only the verdict, and so stops at the first difference.</summary>
    public bool IsSame(Node old, Node now, PathState state) => Compare(old, now, state, DifferenceLog.VerdictOnly);

    /// <summary>Finds every difference that is not at or under a listed path.</summary>
    public List<Finding> FindDifferences(Node old, Node now, PathState state)
    {
        List<Finding> findings = [];
        Compare(old, now, state, new DifferenceLog(findings));
        return findings;
    }

    private bool Compare(Node old, Node now, PathState state, DifferenceLog log)
    {
        Steps++;
        if (state.IsListed || HaveSameText(old, now))
        {
            return true;
        }

        if (old.Type != now.Type || !old.Is(JsonTypes.Container))
        {
            return CompareAsWholes(old, now, log);
        }

        CallStack.EnsureRoom();
        if (old.Type == JsonTypes.Object)
        {
            return CompareObjects(old, now, state, log);
        }

        if (log.IsVerdictOnly)
        {
            return RecallOrCompareArrays(old, now, state);
        }

        return CompareArrays(old, now, state, log);
    }

    /// <summary>Compares two scalars, or two values of different types. Neither case has children to pair.</summary>
    private bool CompareAsWholes(Node old, Node now, DifferenceLog log)
    {
        if (leniency.AreSame(old, now))
        {
            return true;
        }

        log.Changed(old, now);
        return false;
    }

    private bool CompareObjects(Node old, Node now, PathState state, DifferenceLog log)
    {
        var same = true;
        var sharedKeys = 0;
        var oldMembers = new MemberFinder(old);
        foreach (var member in now.Children)
        {
            if (oldMembers.Find(member) is Node oldMember)
            {
                sharedKeys++;

                // Most members are unchanged, and testing their text here saves a step along every path.
                if (!HaveSameText(oldMember, member))
                {
                    same &= Compare(oldMember, member, state.EnterPaired(member, oldMember), log);
                }
            }
            else
            {
                same &= CheckAdded(member, old, state.EnterUnpaired(member, old.Document), log);
            }

            if (!same && log.IsVerdictOnly)
            {
                return false;
            }
        }

        if (sharedKeys < old.Count)
        {
            same &= CheckRemovedMembers(old, now, state, log);
        }

        return same;
    }

    /// <summary>
    /// Gives the verdict on two arrays, from memory if it took long to reach. Pairing asks about the same two items
    /// more than once, so without the memory the work would double at each level of nested arrays.
    /// </summary>
    private bool RecallOrCompareArrays(Node old, Node now, PathState state)
    {
        var question = (old.Index, now.Index, state);
        if (_arrayVerdicts.TryGetValue(question, out var remembered))
        {
            return remembered;
        }

        // Unequal lengths leave an item without a partner, which only a path that lists the item can excuse.
        if (old.Count != now.Count && !state.MayListChildren)
        {
            return false;
        }

        var stepsBefore = Steps;
        var same = CompareArrays(old, now, state, DifferenceLog.VerdictOnly);
        if (Steps - stepsBefore > StepsWorthRemembering)
        {
            _arrayVerdicts[question] = same;
        }

        return same;
    }

    private bool CompareArrays(Node old, Node now, PathState state, DifferenceLog log)
    {
        var isPairedByKey = state.Key is not null;
        var mayHaveUnpairedItems = old.Count != now.Count || isPairedByKey;
        if (mayHaveUnpairedItems)
        {
            var arrays = new ArrayPair(this, old, now, state);
            return ComparePairedItems(arrays, ItemPairing.Of(arrays), state, log);
        }

        var mayBeReordered = state.IsUnordered && now.Count > 1;
        if (mayBeReordered)
        {
            return CompareInAnyOrder(old, now, state, log);
        }

        return CompareByPosition(old, now, state, log);
    }

    /// <summary>Compares two arrays of equal length whose items may have changed places.</summary>
    private bool CompareInAnyOrder(Node old, Node now, PathState state, DifferenceLog log)
    {
        // Often the order has not changed after all, and then there is no need to search for partners.
        if (CompareByPosition(old, now, state, DifferenceLog.VerdictOnly))
        {
            return true;
        }

        var arrays = new ArrayPair(this, old, now, state);
        var pairing = AnyOrder.PairSameItems(arrays);
        if (pairing.FreeRows.Length == 0)
        {
            return true;
        }

        if (log.IsVerdictOnly)
        {
            return false;
        }

        NearestItems.PairLeftovers(arrays, pairing);
        return ComparePairedItems(arrays, pairing, state, log);
    }

    /// <summary>Compares two arrays of equal length, each item with the one at its own position.</summary>
    private bool CompareByPosition(Node old, Node now, PathState state, DifferenceLog log)
    {
        // This is the usual case, so it walks both arrays in place and allocates nothing.
        var same = true;
        var position = 0;
        var oldItems = old.Children.GetEnumerator();
        foreach (var item in now.Children)
        {
            oldItems.MoveNext();
            var oldItem = oldItems.Current;
            same &= Compare(oldItem, item, state.EnterPaired(item, oldItem, position, now.Count), log);
            if (!same && log.IsVerdictOnly)
            {
                return false;
            }

            position++;
        }

        return same;
    }

    /// <summary>Follows a pairing, whose rows are the baseline's items and whose columns are the document's.</summary>
    private bool ComparePairedItems(ArrayPair arrays, Pairing pairing, PathState state, DifferenceLog log)
    {
        var same = true;
        var count = arrays.NewItems.Length;
        for (var column = 0; column < count; column++)
        {
            var item = arrays.NewItems[column];
            var row = pairing.RowOf[column];
            if (row == Pairing.None)
            {
                var itemState = state.EnterUnpaired(item, arrays.Old.Document, column, count);
                same &= CheckAdded(item, arrays.Old, itemState, log);
            }
            else
            {
                var oldItem = arrays.OldItems[row];
                same &= Compare(oldItem, item, state.EnterPaired(item, oldItem, column, count), log);
            }

            if (!same && log.IsVerdictOnly)
            {
                break;
            }
        }

        same &= CheckRemovedItems(arrays, pairing, state, log);
        return same;
    }

    private static bool CheckRemovedMembers(Node old, Node now, PathState state, DifferenceLog log)
    {
        var areAllExcused = true;
        var newMembers = new MemberFinder(now);
        foreach (var oldMember in old.Children)
        {
            if (newMembers.Find(oldMember) is null)
            {
                areAllExcused &= CheckRemoved(oldMember, now, state.EnterUnpaired(oldMember, now.Document), log);
            }
        }

        return areAllExcused;
    }

    private static bool CheckRemovedItems(ArrayPair arrays, Pairing pairing, PathState state, DifferenceLog log)
    {
        var areAllExcused = true;
        foreach (var row in pairing.FreeRows)
        {
            var oldItem = arrays.OldItems[row];
            var itemState = state.EnterUnpaired(oldItem, arrays.New.Document, row, arrays.OldItems.Length);
            areAllExcused &= CheckRemoved(oldItem, arrays.New, itemState, log);
        }

        return areAllExcused;
    }

    /// <summary>Returns whether a child that only the document has is excused, and logs it if it is not.</summary>
    private static bool CheckAdded(Node child, Node oldParent, PathState childState, DifferenceLog log)
    {
        if (childState.IsListed)
        {
            return true;
        }

        log.Added(child, oldParent);
        return false;
    }

    /// <summary>Returns whether a child that only the baseline has is excused, and logs it if it is not.</summary>
    private static bool CheckRemoved(Node child, Node newParent, PathState childState, DifferenceLog log)
    {
        if (childState.IsListed)
        {
            return true;
        }

        log.Removed(child, newParent);
        return false;
    }

    private static bool HaveSameText(Node old, Node now) => old.Raw.SequenceEqual(now.Raw);
}
