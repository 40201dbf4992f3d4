using System.Numerics;
using JsonLite.Documents;
using JsonLite.Rules;

namespace JsonLite.Sampling;

/// <summary>Makes a number by picking a point of a <see cref="Grid"/> that lies between the bounds.</summary>
internal sealed class NumberSamples(Search search, Goal goal)
{
    private const int UsualDecimals = 2;
    private const int MostWildDecimals = 6;

    // A required step that is finer than this gives numbers that nobody wants to read, so rounder ones go first.
    private const int FinestReadableExponent = -20;

    // A grid that is made for a bound has this many digits more than the bound.
    private const int UsualExtraDigits = 1;
    private const int WildExtraDigits = 6;

    // A wild number is at most a power of ten away from zero. That distance is called its reach.
    private const int MostDigitsOfReach = 6;
    private const int PercentWithNegatives = 30;
    private const int PercentAtAnEnd = 15;

    // A window is the range of indexes that the pick is made from.
    private const int NarrowestWindow = 3;
    private const int FallbackWindow = 100;

    private readonly Bound? _min = TightestMin(goal);
    private readonly Bound? _max = TightestMax(goal);
    private readonly JsonTypes _types = goal.Types & JsonTypes.Number;
    private readonly bool _isWild = search.RollWild();

    private Dice Dice => search.Dice;

    /// <summary>Gives the number's JSON.</summary>
    public string Make()
    {
        foreach (var grid in GridsToTry())
        {
            var allowed = grid.IndexesWithin(_min, _max);
            if (allowed.IsEmpty || IsOutOfReach(allowed))
            {
                continue;
            }

            var value = grid.At(PickIndex(grid, allowed));
            var json = NumberSpelling.Spell(value, _types);
            if (json is not null)
            {
                return json;
            }
        }

        return PickBound();
    }

    // Of two bounds with the same value, the exclusive one is the tighter.
    private static Bound? TightestMin(Goal goal)
    {
        var minimums = goal.All<RangeRule>().Select(range => range.Min).OfType<Bound>();
        return minimums.MaxBy(bound => (bound.Value, bound.IsExclusive));
    }

    private static Bound? TightestMax(Goal goal)
    {
        var maximums = goal.All<RangeRule>().Select(range => range.Max).OfType<Bound>();
        return maximums.MinBy(bound => (bound.Value, !bound.IsExclusive));
    }

    private static Grid Restrict(Grid grid, Grid? required) => required?.Intersect(grid) ?? grid;

    // An everyday precision comes first. That of the bounds comes last, for ranges that are narrow, tiny or huge.
    private IEnumerable<Grid> GridsToTry()
    {
        var required = RequiredGrid();
        var decimals = RollDecimals();
        if (required is null || required.Value.Exponent < FinestReadableExponent)
        {
            yield return Restrict(Grid.OfPowerOfTen(-decimals), required);
        }

        if (required is not null)
        {
            yield return required.Value;
        }

        var extraDigits = _isWild ? WildExtraDigits : UsualExtraDigits;
        foreach (var exponent in ExponentsOfBounds().OrderDescending())
        {
            yield return Restrict(Grid.OfPowerOfTen(exponent - extraDigits), required);
        }
    }

    // Gives the grid that the rules force the number onto, or null if they allow any precision.
    private Grid? RequiredGrid()
    {
        Grid? required = null;
        foreach (var rule in goal.All<MultipleOfRule>())
        {
            required = Restrict(Grid.OfMultiples(rule.Divisor), required);
        }

        if (_types == JsonTypes.Integer)
        {
            required = Restrict(Grid.Integers, required);
        }

        return required;
    }

    private int RollDecimals()
    {
        if (_isWild)
        {
            return Dice.Between(0, MostWildDecimals);
        }

        return UsualDecimals;
    }

    // Zero is left out, because it has no last digit to take a precision from.
    private IEnumerable<BigInteger> ExponentsOfBounds()
    {
        Bound?[] bounds = [_min, _max];
        var values = bounds.OfType<Bound>().Select(bound => bound.Value);
        return values.Where(value => value.Sign != 0).Select(value => value.Exponent);
    }

    // A bound with too many digits for the grid leaves its end of the range open. That is harmless for a hugely
    // negative minimum, which every index meets, but no index meets a hugely positive one.
    private bool IsOutOfReach(IndexRange allowed)
    {
        var isMinTooHigh = allowed.First is null && _min?.Value.Sign > 0;
        var isMaxTooLow = allowed.Last is null && _max?.Value.Sign < 0;
        return isMinTooHigh || isMaxTooLow;
    }

    private BigInteger PickIndex(Grid grid, IndexRange allowed)
    {
        var serial = search.Slot.Serial;
        if (serial is not null && !search.IsRetrying)
        {
            return allowed.CountOff(serial.Value);
        }

        var (low, high) = ChooseWindow(grid, allowed);
        if (_isWild && Dice.Chance(PercentAtAnEnd))
        {
            var lowestEnd = allowed.First ?? low;
            var highestEnd = allowed.Last ?? high;
            return Dice.Pick([lowestEnd, highestEnd]);
        }

        return low + Dice.UpTo(high - low);
    }

    private (BigInteger Low, BigInteger High) ChooseWindow(Grid grid, IndexRange allowed)
    {
        if (!_isWild)
        {
            var (least, most) = KeyHints.UsualRange(search.Slot.NearestKey);
            return FitWindow(grid.IndexesWithin(least, most), allowed, FallbackWindow);
        }

        var reach = (int)BigInteger.Pow(10, Dice.Between(1, MostDigitsOfReach));
        var lowest = 0;
        if (Dice.Chance(PercentWithNegatives))
        {
            lowest = -reach;
        }

        return FitWindow(grid.IndexesWithin(lowest, reach), allowed, Math.Max(reach, FallbackWindow));
    }

    // Gives the preferred indexes, if the bounds leave a choice among them, and otherwise the nearest allowed ones.
    private static (BigInteger Low, BigInteger High) FitWindow(IndexRange preferred, IndexRange allowed, int width)
    {
        // On a very fine grid even the preferred values have too many digits, and zero stands in for them.
        var preferredLow = preferred.First ?? 0;
        var preferredHigh = preferred.Last ?? 0;

        var low = allowed.RaiseToFirst(preferredLow);
        var high = allowed.LowerToLast(preferredHigh);
        if (high - low >= NarrowestWindow)
        {
            return (low, high);
        }

        var lacksRoomAbove = allowed.Last < preferredLow + width;
        if (lacksRoomAbove)
        {
            low = allowed.RaiseToFirst(allowed.Last!.Value - width);
        }

        return (low, allowed.LowerToLast(low + width));
    }

    // A bound with more digits than any grid takes may itself do. If not, the matcher names the rule that it breaks.
    private string PickBound()
    {
        var lower = _min ?? _max;
        var upper = _max ?? _min;
        var bound = Dice.Pick([lower, upper]);
        return bound?.Text ?? "0";
    }
}
