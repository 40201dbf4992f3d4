using JsonLite.Documents;
using JsonLite.Findings;
using JsonLite.Matching;
using JsonLite.Paths;

namespace JsonLite.Diffing;

/// <summary>
/// Walks a baseline and a document side by side. Each method takes the list to add differences to; without one it wants
/// only the verdict, and stops at the first.
/// </summary>
internal sealed class Differ(Number tolerance)
{
    private const int StepsWorthRemembering = 1000;

    // Pairing asks about the same two arrays more than once, which would double the work at each level of nesting.
    private readonly Dictionary<(int Old, int Now, PathState State), bool> _known = [];

    /// <summary>How many pairs of values have been compared so far.</summary>
    public long Steps { get; private set; }

    public Number Tolerance => tolerance;

    public bool IsSame(Node old, Node now, PathState state) => Compare(old, now, state, null);

    public bool Compare(Node old, Node now, PathState state, List<Finding>? findings)
    {
        Steps++;
        if (state.IsListed || old.Raw.SequenceEqual(now.Raw))
        {
            return true;
        }

        if (old.Type == now.Type && old.Is(JsonTypes.Container))
        {
            CallStack.EnsureRoom();
            return old.Type == JsonTypes.Object ? CompareObjects(old, now, state, findings)
                : findings is null ? AreSameArrays(old, now, state)
                : CompareArrays(old, now, state, findings);
        }

        var areNumbers = old.Is(JsonTypes.Number) && now.Is(JsonTypes.Number);
        if (areNumbers && tolerance.Sign > 0 ? old.Number.IsWithin(tolerance, now.Number) : ValueComparer.Instance.Equals(old, now))
        {
            return true;
        }

        findings?.Add(new Finding(areNumbers || old.Type == now.Type ? MismatchKind.WrongValue : MismatchKind.WrongType, now, old.Source) { Other = old });
        return false;
    }

    private static bool Added(Node child, Node oldParent, PathState state, List<Finding>? findings)
    {
        if (!state.IsListed)
        {
            findings?.Add(new Finding(MismatchKind.Unexpected, child, oldParent.Source));
        }

        return state.IsListed;
    }

    private static bool Removed(Node child, Node newParent, PathState state, List<Finding>? findings)
    {
        if (!state.IsListed)
        {
            findings?.Add(new Finding(MismatchKind.Missing, newParent, child.KeySource) { Step = PathStep.To(child), Other = child });
        }

        return state.IsListed;
    }

    private bool CompareObjects(Node old, Node now, PathState state, List<Finding>? findings)
    {
        var (same, shared, olds) = (true, 0, new MemberFinder(old));
        foreach (var member in now.Children)
        {
            if (olds.Find(member) is { } was)
            {
                shared++;
                same &= was.Raw.SequenceEqual(member.Raw) || Compare(was, member, state.Enter(member, was), findings);
            }
            else
            {
                same &= Added(member, old, state.EnterAlone(member, old.Document), findings);
            }

            if (!same && findings is null)
            {
                return false;
            }
        }

        if (shared < old.Count)
        {
            var members = new MemberFinder(now);
            foreach (var was in old.Children)
            {
                same &= members.Find(was) is not null || Removed(was, now, state.EnterAlone(was, now.Document), findings);
            }
        }

        return same;
    }

    private bool AreSameArrays(Node old, Node now, PathState state)
    {
        if (_known.TryGetValue((old.Index, now.Index, state), out var same))
        {
            return same;
        }

        var before = Steps;
        same = (old.Count == now.Count || state.MayListChildren) && CompareArrays(old, now, state, null);
        if (Steps - before > StepsWorthRemembering)
        {
            _known[(old.Index, now.Index, state)] = same;
        }

        return same;
    }

    private bool CompareArrays(Node old, Node now, PathState state, List<Finding>? findings)
    {
        var isOneToOne = old.Count == now.Count && state.Key is null;
        if (isOneToOne && (!state.IsUnordered || now.Count < 2))
        {
            return CompareByPosition(old, now, state, findings);
        }

        if (isOneToOne && CompareByPosition(old, now, state, null))
        {
            return true;
        }

        var arrays = new ArrayPair(this, old, now, state);
        if (!isOneToOne)
        {
            return ComparePairs(arrays, arrays.Pair(), state, findings);
        }

        var pairing = AnyOrder.PairSame(arrays);
        return pairing.FreeRows is [] || (findings is not null && ComparePairs(arrays, NearestItems.PairLeftovers(arrays, pairing), state, findings));
    }

    private bool CompareByPosition(Node old, Node now, PathState state, List<Finding>? findings)
    {
        var (same, position, olds) = (true, 0, old.Children.GetEnumerator());
        foreach (var item in now.Children)
        {
            olds.MoveNext();
            same &= Compare(olds.Current, item, state.Enter(item, olds.Current, position++, now.Count), findings);
            if (!same && findings is null)
            {
                return false;
            }
        }

        return same;
    }

    private bool ComparePairs(ArrayPair arrays, Pairing pairing, PathState state, List<Finding>? findings)
    {
        var (same, olds, items) = (true, arrays.OldItems, arrays.NewItems);
        for (var column = 0; column < items.Length && (same || findings is not null); column++)
        {
            same &= pairing.RowOf[column] is not Pairing.None and var row
                ? Compare(olds[row], items[column], state.Enter(items[column], olds[row], column, items.Length), findings)
                : Added(items[column], arrays.Old, state.EnterAlone(items[column], arrays.Old.Document, column, items.Length), findings);
        }

        foreach (var row in pairing.FreeRows)
        {
            same &= Removed(olds[row], arrays.New, state.EnterAlone(olds[row], arrays.New.Document, row, olds.Length), findings);
        }

        return same;
    }
}
