using JsonLite.Documents;
using JsonLite.Findings;

namespace JsonLite.Diagnosis.Offers;

/// <summary>Proposes a tolerance for numbers that differ only through the rounding of a float or a double.</summary>
internal static class RoundingNoise
{
    // A float is good for about seven digits.
    private const double LargestShare = 2e-7;

    // What should have been zero has no size to take a share of.
    private const double LargestRemainder = 1e-12;

    // Even the last of these is far too small to hide a cent.
    private static readonly string[] Tolerances = ["1e-9", "1e-8", "1e-7", "1e-6", "1e-5", "1e-4"];

    public static Acceptance? Propose(Trial trial)
    {
        var changedNumbers = trial.Changes.Where(change => change.At.Is(JsonTypes.Number)).ToLookup(IsNoise);
        var noise = changedNumbers[true];
        var realChanges = changedNumbers[false];
        if (!noise.Any())
        {
            return null;
        }

        var tolerance = Tolerances.Select(Parse).First(wide => noise.All(change => IsWithin(wide, change)));
        if (realChanges.Any(change => IsWithin(tolerance, change)))
        {
            return null;
        }

        return trial.Acceptance with { Tolerance = tolerance };
    }

    private static bool IsNoise(Finding change)
    {
        var old = change.Other!.Value.Number.ToDouble();
        var now = change.At.Number.ToDouble();
        var size = Math.Max(Math.Abs(old), Math.Abs(now));
        var isRemainder = (old == 0 || now == 0) && size <= LargestRemainder;
        var isInLastDigits = Math.Abs(old - now) <= size * LargestShare;
        return (isRemainder || isInLastDigits) && IsWithin(Parse(Tolerances[^1]), change);
    }

    private static bool IsWithin(Number tolerance, Finding change)
    {
        return change.Other!.Value.Number.IsWithin(tolerance, change.At.Number);
    }

    private static Number Parse(string tolerance) => Number.TryParse(tolerance)!.Value;
}
