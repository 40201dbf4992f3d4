using JsonLite.Diffing.Arrays;
using JsonLite.Diffing.Places;
using JsonLite.Diffing.Scalars;
using JsonLite.Documents;
using JsonLite.Findings;
using JsonLite.Paths;

namespace JsonLite.Diffing.Ids;

/// <summary>Which id of a baseline became which id of a document. README.md in this folder gives an overview.</summary>
internal sealed class IdMatch
{
    private readonly IdTable _oldIds;
    private readonly IdTable _newIds;

    /// <param name="baseline">The old value.</param>
    /// <param name="actual">The new value.</param>
    /// <param name="paths">Where the ids are.</param>
    /// <param name="rootState">What the other paths of the plan say.</param>
    /// <param name="comparer">Compares the parts that hold no ids.</param>
    /// <param name="trust">What to go by if the links have to be guessed.</param>
    public IdMatch(
        Node baseline,
        Node actual,
        IReadOnlyList<PathQuery> paths,
        PathState rootState,
        IItemComparer comparer,
        Trust trust)
    {
        _oldIds = new IdTable(baseline, paths);
        _newIds = new IdTable(actual, paths);
        ImpliedKeys.AddTo(_oldIds, _newIds);

        var leniency = comparer.Leniency;
        var old = new Side(_oldIds, rootState, leniency);
        var now = new Side(_newIds, rootState, leniency);
        var board = new Board(old, now, rootState, comparer);
        var search = new IdSearch(board, mayNeedToTakeOver: leniency.Tolerance.Sign > 0 || rootState.MayListAnything);
        if (!search.Run())
        {
            GaveUp = search.IsExhausted;
            IsGuess = true;
            new IdGuess(board).Run(trust);
        }

        Work = board.Work;
        Renamed = Renaming.Apply(_oldIds, _newIds);
        Leniency = leniency with { MustBeEqual = IsId };
    }

    /// <summary>How to compare the baseline's scalars with those of <see cref="Renamed"/>.</summary>
    public Leniency Leniency { get; }

    /// <summary>The document, with the baseline's id in place of each one that is linked.</summary>
    public Node Renamed { get; }

    /// <summary>Whether no links were found that make the documents the same.</summary>
    public bool IsGuess { get; }

    /// <summary>Whether the links are a guess although better ones may exist.</summary>
    public bool GaveUp { get; }

    /// <summary>How many values had to be walked or outlined.</summary>
    public long Work { get; }

    /// <summary>
    /// Turns a difference between the baseline and <see cref="Renamed"/> into one of the real document.
    /// </summary>
    public Finding Restore(Finding difference)
    {
        var at = new Node(_newIds.Root.Document, difference.At.Index);
        var restored = difference.MovedTo(at);
        if (difference.Fault != FaultKind.ChangedValue)
        {
            return restored;
        }

        return restored with { IdClash = ClashAt(difference.Other!.Value, at) };
    }

    /// <summary>
    /// The path of a value of the document, with a wildcard for each index and each key that is an id.
    /// </summary>
    public string PathWithWildcards(Node value) => _newIds.PathWithWildcards(value);

    // Any other document is the baseline, or the baseline laid out afresh, which has the same tokens.
    private bool IsId(Node value)
    {
        var ids = value.Document == Renamed.Document ? _newIds : _oldIds;
        return ids.OfValue(value) is not null;
    }

    private IdClash? ClashAt(Node old, Node now)
    {
        var oldId = _oldIds.OfValue(old);
        var newId = _newIds.OfValue(now);
        if (oldId is null || newId is null)
        {
            return null;
        }

        if (oldId.Link is not null)
        {
            return new IdClash.BrokenLink(oldId.Link.Place);
        }

        if (newId.Link is not null)
        {
            return new IdClash.Merged(newId.Link.Place);
        }

        return null;
    }
}
