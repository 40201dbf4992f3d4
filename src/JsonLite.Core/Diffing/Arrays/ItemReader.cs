using JsonLite.Diffing.Places;
using JsonLite.Diffing.Scalars;
using JsonLite.Documents;

namespace JsonLite.Diffing.Arrays;

/// <summary>
/// Sums up an array's item, so that a pairing need not compare each item with every other. What is listed is left out.
/// </summary>
/// <remarks>
/// A <c>place</c> is a hash of the keys and positions that lead from the item to a value. The items of an inner array
/// whose order does not count all have the same place. This is a struct so that hashing an item allocates nothing.
/// </remarks>
internal ref struct ItemReader
{
    private const long PlaceOfItem = 0;
    private const long HashOfListedValue = 0;
    private const long HashOfAnyNumber = 1;

    // Numbers are clamped to this, so that their sums cannot overflow.
    private const double LargestNumber = 1e280;

    // A sum of doubles is not exact, so each number gets this share of its size as further slack.
    private const double RoundingError = 1e-7;

    // The low bits of a place give it a weight from 1 to 9.
    private const int PlaceBitsForWeight = 0xFFFF;
    private const double PlacesPerUnitOfWeight = 8192;

    // A sketch rounds numbers to steps of this many tolerances, so that two within tolerance mostly round alike.
    private const int TolerancesPerStep = 8;

    // An item of this size has at most one number, so the total already tells all that its places could.
    private const int LargestSizeWithoutPlaces = 2;

    private readonly Summary _summary;
    private readonly double _tolerance;
    private readonly bool _timesAsInstants;
    private readonly Predicate<Node>? _mustBeEqual;
    private IIdLabels? _ids;
    private Tally _total;
    private SortedDictionary<long, Tally>? _talliesByPlace;
    private List<long>? _features;

    private ItemReader(Summary summary, Leniency leniency)
    {
        _summary = summary;
        _tolerance = ToDouble(leniency.Tolerance);
        _timesAsInstants = leniency.TimesAsInstants;
        _mustBeEqual = leniency.MustBeEqual;
    }

    private enum Summary
    {
        ExactHash,
        Outline,
        Sketch,
    }

    public static long ExactHashOf(Node item, PathState state, Leniency leniency)
    {
        var reader = new ItemReader(Summary.ExactHash, leniency with { Tolerance = default });
        return reader.Read(item, state, PlaceOfItem);
    }

    public static Outline OutlineOf(Node item, PathState state, Leniency leniency, IIdLabels? ids = null)
    {
        var reader = new ItemReader(Summary.Outline, leniency) { _ids = ids };
        if (leniency.Tolerance.Sign > 0 && item.Size > LargestSizeWithoutPlaces)
        {
            reader._talliesByPlace = [];
        }

        var hash = reader.Read(item, state, PlaceOfItem);
        var places = reader._talliesByPlace?.Values.ToArray() ?? [];
        return new Outline(hash, reader._total, places);
    }

    public static Sketch SketchOf(Node item, PathState state, Leniency leniency, IIdLabels? ids = null)
    {
        List<long> features = [];
        var reader = new ItemReader(Summary.Sketch, leniency) { _features = features, _ids = ids };
        reader.Read(item, state, PlaceOfItem);
        return new Sketch(features, reader._total.Sum);
    }

    private static double ToDouble(Number tolerance)
    {
        if (tolerance.Sign == 0)
        {
            return 0;
        }

        // A tiny tolerance must not become zero, and a huge one must still span any two clamped numbers.
        return Math.Clamp(tolerance.ToDouble(), 1 / LargestNumber, 2 * LargestNumber);
    }

    /// <summary>Returns the value's hash, and on the way gathers the tallies and features that are wanted.</summary>
    private long Read(Node value, PathState state, long place)
    {
        if (state.IsListed)
        {
            return HashOfListedValue;
        }

        _features?.Add(TypeFeature(value, place));
        if (value.Is(JsonTypes.Container))
        {
            return ReadChildren(value, state, place);
        }

        var hash = ReadScalar(value, place);
        _features?.Add(ValueFeature(hash, place));
        return hash;
    }

    private long ReadChildren(Node parent, PathState state, long place)
    {
        CallStack.EnsureRoom();
        var hash = (long)parent.Type;
        var position = 0;
        foreach (var child in parent.Children)
        {
            var childState = Enter(state, child, position, parent.Count);
            if (!childState.IsListed)
            {
                // The children's hashes are added, so their order counts only through their steps.
                var step = StepTo(child, position, state);
                var childHash = Read(child, childState, StableHash.Mix(place, step));
                hash += StableHash.Mix(step, childHash);
            }

            position++;
        }

        return hash;
    }

    private readonly PathState Enter(PathState state, Node child, int position, int count)
    {
        // An outline has to hold for any partner, so it leaves out all that an index or filter might excuse.
        if (_summary == Summary.Outline)
        {
            return state.EnterLoosely(child);
        }

        return state.EnterBeforePairing(child, position, count);
    }

    private long ReadScalar(Node scalar, long place)
    {
        if (_ids?.LabelOfValue(scalar) is long label)
        {
            return label;
        }

        if (_mustBeEqual is not null && _mustBeEqual(scalar))
        {
            return StableHash.OfScalar(scalar);
        }

        if (_timesAsInstants && scalar.Type == JsonTypes.String)
        {
            return InstantComparer.HashOfScalar(scalar);
        }

        var needsSums = _tolerance > 0 || _summary == Summary.Sketch;
        if (!needsSums || !scalar.Is(JsonTypes.Number))
        {
            return StableHash.OfScalar(scalar);
        }

        var number = Math.Clamp(scalar.Number.ToDouble(), -LargestNumber, LargestNumber);
        AddToTallies(number, place);
        if (_summary == Summary.Outline)
        {
            return HashOfAnyNumber;
        }

        if (_tolerance > 0)
        {
            var nearestStep = Math.Floor((number / (TolerancesPerStep * _tolerance)) + 0.5);
            return BitConverter.DoubleToInt64Bits(nearestStep);
        }

        return StableHash.OfScalar(scalar);
    }

    private void AddToTallies(double number, long place)
    {
        // Without weights, items that have the same numbers at different places would have the same total.
        var weight = 1 + ((place & PlaceBitsForWeight) / PlacesPerUnitOfWeight);
        var slack = _tolerance + ((Math.Abs(number) + _tolerance) * RoundingError);
        _total = _total.Plus(weight * number, weight * slack);
        if (_talliesByPlace is not null)
        {
            _talliesByPlace[place] = _talliesByPlace.GetValueOrDefault(place).Plus(number, slack);
        }
    }

    /// <summary>What tells a child from its siblings: its key, or its position if the order counts.</summary>
    private readonly long StepTo(Node child, int position, PathState parentState)
    {
        if (child.HasKey)
        {
            return _ids?.LabelOfKey(child) ?? StableHash.Of(child.Key);
        }

        return parentState.KeepsOrder ? position : 0;
    }

    private static long TypeFeature(Node value, long place)
    {
        // Integers and fractions count as one type.
        if (value.Is(JsonTypes.Number))
        {
            return StableHash.Mix(place, (long)JsonTypes.Number);
        }

        return StableHash.Mix(place, (long)value.Type);
    }

    // The place is inverted so that a value's feature cannot be mistaken for a type's.
    private static long ValueFeature(long hash, long place) => StableHash.Mix(~place, hash);
}
