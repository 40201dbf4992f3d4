using JsonLite.Diffing.Arrays;
using JsonLite.Diffing.Places;
using JsonLite.Diffing.Scalars;
using JsonLite.Documents;

namespace JsonLite.Diffing.Ids;

/// <summary>
/// One of the two documents while their ids are being linked: where the ids stand, and what is unpaired.
/// </summary>
internal sealed class Side
{
    private readonly Leniency _leniency;
    private readonly List<Occurrence> _occurrences = [];
    private readonly Dictionary<Node, Pool> _waiting = [];

    public Side(IdTable ids, PathState rootState, Leniency leniency)
    {
        Ids = ids;
        _leniency = leniency;
        FindOccurrences(ids.Root, rootState, place: 0, holder: null);
    }

    public IdTable Ids { get; }

    /// <summary>The children of the pools so far that have no partner yet, in the order of the text.</summary>
    public List<Node> Waiting => [.. _waiting.Keys.OrderBy(child => child.Index)];

    public bool IsWaiting(Node child) => _waiting.ContainsKey(child);

    public Pool PoolOf(Node waitingChild) => _waiting[waitingChild];

    public void StartWaiting(IEnumerable<Node> children, Pool pool)
    {
        foreach (var child in children)
        {
            _waiting[child] = pool;
        }
    }

    public void StopWaiting(IEnumerable<Node> children)
    {
        foreach (var child in children)
        {
            _waiting.Remove(child);
        }
    }

    /// <summary>The waiting children in which an id stands. One that has it twice is given twice.</summary>
    public IEnumerable<Node> WaitingWith(Id id)
    {
        return id.Places.SelectMany(place => place.SelfAndAncestors().Where(IsWaiting).Take(1));
    }

    /// <summary>What a waiting child shares with each child of the other side that could be its partner.</summary>
    public Outline OutlineOf(Node waitingChild) => OutlineOf(waitingChild, StateOf(waitingChild));

    public Sketch SketchOf(Node waitingChild) =>
        ItemReader.SketchOf(waitingChild, StateOf(waitingChild), _leniency, Ids);

    /// <summary>
    /// Adds to each id's color what stands around it, including the colors of the ids there. So each call lets outlines
    /// tell ids apart by what lies one more link away.
    /// </summary>
    public void RefineColors()
    {
        var holders = _occurrences.Select(occurrence => occurrence.Holder).OfType<Holder>().Distinct();
        var hashes = holders.ToDictionary(holder => holder, holder => OutlineOf(holder.Child, holder.State).Hash);
        foreach (var (id, place, holder) in _occurrences)
        {
            var surroundings = holder is null ? 0 : hashes[holder];
            id.Color += StableHash.Mix(place, surroundings);
        }
    }

    /// <summary>Adds to each free id's color the size of its cluster, which tells rings of any length apart.</summary>
    public void ColorByCluster()
    {
        var free = _occurrences.Where(occurrence => occurrence.Holder is not null && occurrence.Id.Link is null);
        var byHolder = free.GroupBy(occurrence => occurrence.Holder, occurrence => occurrence.Id);
        foreach (var cluster in Clusters.Of(byHolder.Select(ids => ids.ToArray())))
        {
            cluster.ForEach(id => id.Color = StableHash.Mix(id.Color, cluster.Count));
        }
    }

    public void ResetColors()
    {
        foreach (var id in Ids.All)
        {
            id.Color = (long)id.Type;
        }
    }

    private Outline OutlineOf(Node child, PathState state)
    {
        var outline = ItemReader.OutlineOf(child, state, _leniency, Ids);
        return outline with { Hash = StableHash.Mix(outline.Hash, Ids.LabelOfKey(child) ?? 0) };
    }

    private PathState StateOf(Node waitingChild) => Enter(PoolOf(waitingChild).State, waitingChild);

    /// <param name="value">The value to search.</param>
    /// <param name="state">What the user's paths say about it.</param>
    /// <param name="place">A hash of the steps to it that no pairing can change.</param>
    /// <param name="holder">The innermost child of a pool around it.</param>
    private void FindOccurrences(Node value, PathState state, long place, Holder? holder)
    {
        CallStack.EnsureRoom();
        AddOccurrence(Ids.OfValue(value), value, place, holder);
        foreach (var child in value.Children)
        {
            var childState = Enter(state, child);
            var key = Ids.OfKey(child);
            if (childState.IsListed || (key is null && !Ids.HoldsIds(child)))
            {
                continue;
            }

            var canMove = key is not null || (!child.HasKey && !state.KeepsOrder);
            if (canMove)
            {
                var childAsHolder = new Holder(child, childState);
                AddOccurrence(key, child, place, childAsHolder);
                FindOccurrences(child, childState, StableHash.Mix(place, 0), childAsHolder);
            }
            else
            {
                FindOccurrences(child, childState, StableHash.Mix(place, StepTo(child, state)), holder);
            }
        }
    }

    private void AddOccurrence(Id? id, Node at, long place, Holder? holder)
    {
        if (id is not null)
        {
            id.Places.Add(at);
            _occurrences.Add(new Occurrence(id, place, holder));
        }
    }

    private static long StepTo(Node child, PathState parentState)
    {
        if (child.HasKey)
        {
            return StableHash.Of(child.Key);
        }

        // Listed items may come and go, and so move the others.
        return parentState.MayListChildren ? 0 : child.Position;
    }

    private static PathState Enter(PathState parentState, Node child)
    {
        // An item that can move may end up at any index.
        if (!child.HasKey && !parentState.KeepsOrder && parentState.DependsOnIndex)
        {
            return parentState.EnterLoosely(child);
        }

        return parentState.EnterBeforePairing(child, child.Position, child.Parent!.Value.Count);
    }

    private sealed record Holder(Node Child, PathState State);

    private readonly record struct Occurrence(Id Id, long Place, Holder? Holder);
}
