using System.Diagnostics.CodeAnalysis;
using JsonLite.Documents;
using JsonLite.Patterns;
using JsonLite.Rules;

namespace JsonLite.Sampling;

/// <summary>
/// Makes one sample. It holds what the searches for all the sample's values share: the dice, the failures so far, and
/// a limit on the work.
/// </summary>
/// <remarks>
/// Each place that needs a value is a <see cref="Slot"/>, and a <see cref="Search"/> fills it by guessing and checking.
/// The search flattens the slot's rules into a <see cref="Goal"/>, has a candidate made for that goal, and lets the
/// <see cref="Judge"/> put it to the matcher. An array or an object comes back here for each of its own slots.
/// </remarks>
internal sealed class Sampler
{
    // Past any of these limits a slot is lean, which means that only what is required gets made.
    private const int MostGenerousValues = 300;
    private const int MostGenerousLevels = 8;
    private const int MostGenerousRecursions = 2;

    // Work is counted and never timed, so that a seed has the same outcome on a slow machine.
    private const int MostSteps = 400_000;
    private const long ExtraStepsPerTemplateByte = 2;

    // Some demands are not among the failures yet when their number is used to bound the depth.
    private const int SpareLevels = 2;

    // A seed that the user did not give is short enough to type.
    private const int SeedLimit = 1_000_000_000;

    private readonly Dictionary<Demand, Failure> _failures = [];
    private readonly Dictionary<Pattern, RegexPart> _regexes = [];
    private long _stepsLeft;
    private int _generousValues;

    private Sampler(int seed, Node? template)
    {
        var templateBytes = template?.Raw.Length ?? 0;
        _stepsLeft = MostSteps + (ExtraStepsPerTemplateByte * templateBytes);
        Dice = new Dice(seed);
    }

    public static Origin TemplateOrigin { get; } = new("template") { AllowsComments = true };

    public Dice Dice { get; }

    public static int NewSeed() => Random.Shared.Next(SeedLimit);

    /// <summary>Makes a document that matches the rule and has the template's values, as JSON on one line.</summary>
    /// <exception cref="SchemaException">No such document was found.</exception>
    public static string Sample(Rule root, int seed, Node? template, JsonLimits limits)
    {
        var slot = new Slot([root], root.Source, template, limits.MaxDepth);
        var sampler = new Sampler(seed, template);
        if (!sampler.TryFill(slot, out var sample, out var failure))
        {
            throw FailureWording.ToException(failure);
        }

        InputBytes.CheckSize(sample.Raw.Length, new Origin("sample"), limits);
        return sample.RawText;
    }

    /// <summary>Finds a value that the matcher accepts for the slot, or else the reason why there is none.</summary>
    public bool TryFill(Slot slot, out Node value, [NotNullWhen(false)] out Failure? failure)
    {
        CallStack.EnsureRoom();
        Spend(steps: 1, slot);
        var isLean = slot.IsLean || !AdmitGenerousValue(slot);

        // A lean reference gets little room at first, and more after each failure, so that a recursive schema takes
        // its shortest way out.
        var deepensGradually = isLean && slot.Template is null && slot.Rules.Any(HasReference);

        failure = _failures.GetValueOrDefault(slot.Demand);
        while (failure is null || MoreRoomMayHelp(failure, slot))
        {
            var room = deepensGradually ? NextRoom(failure, slot) : slot.Room;
            var search = new Search(this, slot with { Room = room, IsLean = isLean });
            var found = search.Run();
            if (found is not null)
            {
                value = found.Value;
                return true;
            }

            failure = search.Judge.BestFailure with { RoomTried = room };
            if (deepensGradually && IsDeeperThanAnyWayOut(room))
            {
                failure = failure with { RoomTried = int.MaxValue };
            }

            Remember(failure, slot);
        }

        value = default;
        return false;
    }

    /// <summary>Counts work against the sample's limit.</summary>
    /// <exception cref="SchemaException">The limit is passed. The message names the slot.</exception>
    public void Spend(int steps, Slot slot)
    {
        _stepsLeft -= steps;
        if (_stepsLeft < 0)
        {
            throw FailureWording.ToException(new Failure.OutOfSteps(slot));
        }
    }

    /// <summary>Gives the structure of a pattern, which is parsed only once for a sample.</summary>
    public RegexPart StructureOf(Pattern pattern)
    {
        if (!_regexes.TryGetValue(pattern, out var structure))
        {
            structure = RegexParser.Parse(pattern);
            _regexes[pattern] = structure;
        }

        return structure;
    }

    private static bool MoreRoomMayHelp(Failure failure, Slot slot) =>
        failure is Failure.CutOff && failure.RoomTried < slot.Room;

    // The room grows as 1, 3, 7 and so on, up to all that the slot has.
    private static int NextRoom(Failure? lastFailure, Slot slot)
    {
        long roomTried = lastFailure?.RoomTried ?? 0;
        return (int)Math.Min(slot.Room, (2 * roomTried) + 1);
    }

    private static bool HasReference(Rule rule)
    {
        CallStack.EnsureRoom();
        if (rule is RefRule || rule.Operands.Any(HasReference))
        {
            return true;
        }

        return rule is CustomRule { Basis: not null } custom && HasReference(custom.Basis);
    }

    // Counts one more value, and says whether it may still have optional keys and extra items.
    private bool AdmitGenerousValue(Slot slot)
    {
        _generousValues++;
        if (_generousValues > MostGenerousValues)
        {
            return false;
        }

        if (slot.Ancestors.Count() >= MostGenerousLevels)
        {
            return false;
        }

        var recursions = slot.Ancestors.Count(ancestor => ancestor.Demand.Equals(slot.Demand));
        return recursions < MostGenerousRecursions;
    }

    // The shortest way out of a recursion meets no demand twice, so it has no more levels than there are demands.
    private bool IsDeeperThanAnyWayOut(int room) => room > _failures.Count + SpareLevels;

    private void Remember(Failure failure, Slot slot)
    {
        // Such a slot may have failed only because of the earlier items, which another slot need not differ from.
        if (slot.MustDifferFromEarlierItems)
        {
            return;
        }

        _failures[slot.Demand] = failure;
    }
}
