using JsonLite.Documents;
using JsonLite.Rules;

namespace JsonLite.Sampling;

/// <summary>
/// Looks for the value of one slot. It settles on a goal, makes a candidate for that goal and asks the judge, until a
/// candidate is accepted or its patience runs out.
/// </summary>
internal sealed class Search(Sampler sampler, Slot slot)
{
    // Patience is the effort that a search may waste. Code says nothing about what it wants, so it gets more guesses.
    private const int Patience = 150;
    private const int PatienceWithCustomRules = 2000;
    private const int EffortOfRejectedValue = 1;
    private const int EffortOfRejectedContainer = 2;
    private const int EffortOfDeadEnd = 10;

    private const int RulesPerStep = 10;
    private const int PlausibleCandidates = 3;
    private const int PercentWild = 75;
    private const int PercentPlainForCustomRules = 75;

    private static readonly JsonTypes[] PlainTypes = [JsonTypes.String, JsonTypes.Number];

    private static readonly JsonTypes[] AllTypes =
        [JsonTypes.String, JsonTypes.Number, JsonTypes.Boolean, JsonTypes.Null, JsonTypes.Object, JsonTypes.Array];

    private readonly Rotation _rotation = new(sampler.Dice);
    private int _rejections;
    private int _wastedEffort;

    // A value that matches but breaks a stated format. It is taken only if no better one is found.
    private Node? _outOfFormat;

    public Sampler Sampler => sampler;

    public Slot Slot => slot;

    public Dice Dice => sampler.Dice;

    public Judge Judge { get; } = new(sampler, slot);

    /// <summary>The last rejected candidate for the current goal. Its good parts need not be made again.</summary>
    public Node? LastRejected { get; private set; }

    /// <summary>Whether an earlier attempt of this search has come to nothing.</summary>
    public bool IsRetrying => _wastedEffort > 0;

    /// <summary>
    /// Decides whether the next candidate is wild. The first few are plausible values. Once those have been rejected,
    /// most are wild, which means that they come from a much wider range.
    /// </summary>
    public bool RollWild() => _rejections >= PlausibleCandidates && Dice.Chance(PercentWild);

    /// <summary>Finds the value. If there is none, the <see cref="Judge"/> knows why.</summary>
    public Node? Run()
    {
        if (slot.Template is null)
        {
            return TryGoals();
        }

        var template = slot.Template.Value;
        if (Judge.Accepts(JsonText.Compact(template), out var given))
        {
            var mayGainOptionalKeys = template.Type == JsonTypes.Object && slot.Rules.Length > 0;
            if (!mayGainOptionalKeys)
            {
                return given;
            }

            return TryGoals() ?? given;
        }

        // An array or an object may fit once it is completed. Any other value is complete already.
        if (template.Is(JsonTypes.Container))
        {
            return TryGoals();
        }

        return null;
    }

    private Node? TryGoals()
    {
        var patience = Patience;

        // An attempt that tried something new earns the next one, so that each of many alternatives gets its turn.
        var triedSomethingNew = true;
        while (_wastedEffort < patience || triedSomethingNew)
        {
            var optionsTriedBefore = _rotation.OptionsTried;
            var goal = new Goal(slot, _rotation, Dice);
            if (goal.Has<CustomRule>())
            {
                patience = PatienceWithCustomRules;
            }

            var value = Pursue(goal);
            if (value is not null)
            {
                return value;
            }

            // With no choice to make differently, only more room can help.
            if (Judge.WasCutOff && !HasChoices(goal))
            {
                break;
            }

            triedSomethingNew = _rotation.OptionsTried > optionsTriedBefore;
        }

        return _outOfFormat;
    }

    // Besides alternatives and types, there is the choice of which item of an array meets which rule.
    private bool HasChoices(Goal goal) =>
        _rotation.OptionsTried > 0 || goal.Has<ContainsRule>() || goal.Has<UnorderedRule>();

    // Makes candidates for one goal, for as long as each rejection teaches the goal something.
    private Node? Pursue(Goal goal)
    {
        LastRejected = null;
        while (true)
        {
            var json = MakeCandidate(goal);
            if (json is null)
            {
                _wastedEffort += EffortOfDeadEnd;
                return null;
            }

            if (Judge.Accepts(json, out var candidate))
            {
                if (goal.Formats.All(format => format.IsKeptBy(candidate)))
                {
                    return candidate;
                }

                _outOfFormat ??= candidate;
            }

            CountRejection(candidate);
            if (!goal.Tighten(candidate, Judge))
            {
                return null;
            }
        }
    }

    private void CountRejection(Node candidate)
    {
        LastRejected = candidate;
        _rejections++;
        _wastedEffort += candidate.Count > 0 ? EffortOfRejectedContainer : EffortOfRejectedValue;
    }

    // Gives the JSON of a candidate. If none can be made, it tells the judge why and gives null.
    private string? MakeCandidate(Goal goal)
    {
        sampler.Spend(1 + (goal.RuleCount / RulesPerStep), slot);
        if (goal.Types == JsonTypes.None)
        {
            Judge.Note(new Failure.NoValue(slot));
            return null;
        }

        if (goal.Has<EnumRule>())
        {
            return EnumSamples.Make(this, goal);
        }

        var type = ChooseType(goal);
        var needsRoom = type is JsonTypes.Array or JsonTypes.Object;
        if (needsRoom && slot.Room <= 0)
        {
            Judge.Note(new Failure.CutOff(slot));
            return null;
        }

        return type switch
        {
            JsonTypes.Null => "null",
            JsonTypes.Boolean => MakeBoolean(),
            JsonTypes.Number => new NumberSamples(this, goal).Make(),
            JsonTypes.String => new StringSamples(this, goal).Make(),
            JsonTypes.Array => new ArraySamples(this, goal).Make(),
            JsonTypes.Object => new ObjectSamples(this, goal).Make(),
            _ => throw new InvalidOperationException($"The sampler does not know the type {type}."),
        };
    }

    private string MakeBoolean() => Dice.FlipCoin() ? "true" : "false";

    private JsonTypes ChooseType(Goal goal)
    {
        // Whoever states a format has a string in mind, also without saying so.
        if (!IsRetrying && goal.Allows(JsonTypes.String) && goal.Formats.Any())
        {
            return JsonTypes.String;
        }

        var allowed = Array.FindAll(AllTypes, goal.Allows);
        var isFreeChoice = allowed.Length == AllTypes.Length;
        if (isFreeChoice && RollPlainType(goal))
        {
            return Dice.Pick(PlainTypes);
        }

        return _rotation.Next(allowed, isDull: type => type == JsonTypes.Null);
    }

    // Words and numbers read best, so they go first. They are also what a custom rule most often wants.
    private bool RollPlainType(Goal goal)
    {
        if (!IsRetrying)
        {
            return true;
        }

        return goal.Has<CustomRule>() && Dice.Chance(PercentPlainForCustomRules);
    }
}
