using JsonLite.Diffing.Places;
using JsonLite.Diffing.Scalars;
using JsonLite.Documents;

namespace JsonLite.Diffing.Arrays;

/// <summary>
/// Two arrays whose items are to be paired, and the questions that a pairing can ask about those items. A row is the
/// position of an item in the baseline, and a column is the position of one in the document.
/// </summary>
internal sealed class ArrayPair
{
    private readonly IItemComparer _comparer;
    private readonly PathState _pairingState;

    public ArrayPair(IItemComparer comparer, Node old, Node now, PathState state)
    {
        _comparer = comparer;
        Old = old;
        New = now;
        State = state;
        OldItems = old.Children.ToArray();
        NewItems = now.Children.ToArray();

        // When items come or go, listed indices have no say in the pairing. Otherwise, listing the paths that one run
        // reports could make the next run pair the items differently, and fail again.
        _pairingState = old.Count == now.Count ? state : state.WithoutIndices;
    }

    public Node Old { get; }

    public Node New { get; }

    /// <summary>What the user's paths say about the arrays themselves.</summary>
    public PathState State { get; }

    public Node[] OldItems { get; }

    public Node[] NewItems { get; }

    public Leniency Leniency => _comparer.Leniency;

    /// <summary>Compares two items in full. Only this decides that they are the same.</summary>
    public bool IsSame(int row, int column)
    {
        var oldItem = OldItems[row];
        var newItem = NewItems[column];
        var itemState = _pairingState.EnterPaired(newItem, oldItem, column, NewItems.Length);
        return _comparer.IsSame(oldItem, newItem, itemState);
    }

    /// <summary>A hash that two items share if they are the same without tolerance, indices or filters.</summary>
    public long ExactHashOf(Node item) => ItemReader.ExactHashOf(item, StateAtAnyIndex(item), Leniency);

    public Sketch SketchOf(Node item) => ItemReader.SketchOf(item, StateAtAnyIndex(item), Leniency);

    /// <summary>The outline that holds whichever partner the item gets.</summary>
    public Outline OutlineOf(Node item) => OutlineOf(item, LoosestStateOf(item));

    /// <summary>The outline that holds where the item has the given state.</summary>
    public Outline OutlineOf(Node item, PathState itemState)
    {
        return ItemReader.OutlineOf(item, itemState, Leniency);
    }

    /// <summary>The state that an item would have if every index and filter selected it.</summary>
    public PathState LoosestStateOf(Node item) => _pairingState.EnterLoosely(item);

    /// <summary>The state of an item of the document, by its own index and content.</summary>
    public PathState StateOfColumn(int column)
    {
        return _pairingState.EnterBeforePairing(NewItems[column], column, NewItems.Length);
    }

    private PathState StateAtAnyIndex(Node item) => State.WithoutIndices.EnterBeforePairing(item);
}
