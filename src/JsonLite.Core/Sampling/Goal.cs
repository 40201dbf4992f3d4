using JsonLite.Documents;
using JsonLite.Matching;
using JsonLite.Rules;

namespace JsonLite.Sampling;

/// <summary>
/// What one attempt aims for: a slot's rules as a flat list, with one alternative chosen wherever there are several.
/// Negations and conditions mostly hold by chance, so they wait outside the list until a candidate breaks them.
/// </summary>
internal sealed class Goal
{
    private readonly Rotation _rotation;
    private readonly Dice _dice;
    private readonly List<Rule> _rules = [];
    private readonly List<Rule> _waiting = [];
    private readonly Queue<AnyOfRule> _openChoices = [];
    private readonly HashSet<(Rule Rule, bool IsNegated)> _seen = [];

    public Goal(Slot slot, Rotation rotation, Dice dice)
    {
        _rotation = rotation;
        _dice = dice;
        Types = slot.Template?.Type ?? JsonTypes.All;

        AddAll(slot.Rules);
        ChooseAlternatives();
        MeetTypeGuards();
    }

    /// <summary>The types that all the rules allow.</summary>
    public JsonTypes Types { get; private set; }

    /// <summary>How many rules have gone into the goal, which is a measure of the work that it took.</summary>
    public int RuleCount => _seen.Count;

    /// <summary>The size rule that asks for the most, if there is any size rule.</summary>
    public SizeRule? LargestMinimum => All<SizeRule>().MaxBy(size => size.Min);

    /// <summary>The fewest characters, items or keys that the size rules allow.</summary>
    public int MinSize => LargestMinimum?.Min ?? 0;

    /// <summary>The most characters, items or keys that the size rules allow.</summary>
    public int MaxSize => All<SizeRule>().Select(size => size.Max).DefaultIfEmpty(SizeRule.Unbounded).Min();

    /// <summary>The formats that JSON Schema states for the value, if it is a string.</summary>
    public IEnumerable<FormatNote> Formats => All<TypeRule>().Select(rule => rule.Format).OfType<FormatNote>();

    public IEnumerable<T> All<T>()
        where T : Rule => _rules.OfType<T>();

    public bool Has<T>()
        where T : Rule => All<T>().Any();

    /// <summary>Says whether the value may have at least one of these types.</summary>
    public bool Allows(JsonTypes types) => (Types & types) != JsonTypes.None;

    /// <summary>
    /// Replaces each waiting rule that a rejected candidate broke with rules to aim for, and says whether there was
    /// any. If there was none, the goal has nothing to learn from the candidate.
    /// </summary>
    public bool Tighten(Node candidate, Judge judge)
    {
        var isTighter = false;

        // A replacement can add waiting rules of its own, and this loop reaches those too.
        var index = 0;
        while (index < _waiting.Count)
        {
            var rule = _waiting[index];
            if (!judge.Breaks(rule, candidate))
            {
                index++;
                continue;
            }

            _waiting.RemoveAt(index);
            Add(WayToMeet(rule, candidate, judge));
            ChooseAlternatives();
            isTighter = true;
        }

        return isTighter;
    }

    private static bool IsTypeWithNull(Rule rule) => rule is TypeRule && rule.Types.HasFlag(JsonTypes.Null);

    private void AddAll(IEnumerable<Rule> rules)
    {
        foreach (var rule in rules)
        {
            Add(rule);
        }
    }

    private void Add(Rule rule)
    {
        CallStack.EnsureRoom();
        if (!MarkAsSeen(rule))
        {
            return;
        }

        Types &= rule.Types;
        switch (rule)
        {
            case AllOfRule or RefRule:
                AddAll(rule.Operands);
                break;
            case AnyOfRule choice:
                _openChoices.Enqueue(choice);
                break;
            case NotRule or IfRule or UnevaluatedRule:
                _waiting.Add(rule);
                break;
            case CustomRule { Basis: not null } custom:
                _rules.Add(custom);
                Add(custom.Basis);
                break;

            // A rule belongs in this list only if the code that makes candidates of its type aims for it.
            case TypeRule or AbsentRule or EnumRule or SizeRule or CustomRule:
            case RangeRule or MultipleOfRule:
            case PatternRule or FormatRule or DateTimeRule:
            case ArrayRule or UnorderedRule or ContainsRule or UniqueRule or RepeatedItemRule:
            case ObjectRule or PropertyNamesRule:
                _rules.Add(rule);
                break;
            default:
                throw new InvalidOperationException($"The sampler does not know how to meet {rule.GetType().Name}.");
        }
    }

    // Says whether the rule is new. The sampler makes negations as it goes, so one is known by the rule it negates.
    private bool MarkAsSeen(Rule rule)
    {
        if (rule is NotRule not)
        {
            return _seen.Add((not.Negated, IsNegated: true));
        }

        return _seen.Add((rule, IsNegated: false));
    }

    // Choices come last, when the other rules have narrowed the types.
    private void ChooseAlternatives()
    {
        while (Types != JsonTypes.None && _openChoices.TryDequeue(out var choice))
        {
            ChooseAlternative(choice);
        }
    }

    private void ChooseAlternative(AnyOfRule choice)
    {
        var possible = Array.FindAll(choice.Alternatives, alternative => Allows(alternative.Types));
        if (possible.Length == 0)
        {
            // No value meets this rule, so the goal becomes a dead end.
            Add(new AbsentRule(choice.Source));
            return;
        }

        var chosen = _rotation.Next(possible, isDull: IsTypeWithNull);
        Add(chosen);
        if (!choice.IsExclusive)
        {
            return;
        }

        foreach (var other in possible.Where(alternative => alternative != chosen))
        {
            Add(new NotRule(choice.Source, other));
        }
    }

    // JSON Schema says "an object with these keys" as "if it is an object, it has these keys". A number would pass
    // too, but an object is what the author meant, so a condition of this form does not wait.
    private void MeetTypeGuards()
    {
        while (true)
        {
            var guarded = _waiting.Find(ShouldMeetAtOnce);
            if (guarded is null)
            {
                return;
            }

            _waiting.Remove(guarded);
            AddAll(guarded.Operands);
            ChooseAlternatives();
        }
    }

    private bool ShouldMeetAtOnce(Rule waiting)
    {
        if (waiting is not IfRule { Condition: TypeRule guard, Else: null })
        {
            return false;
        }

        if (!Allows(guard.Types))
        {
            return false;
        }

        var allowsOtherTypes = Allows(~guard.Types);
        if (!allowsOtherTypes)
        {
            return true;
        }

        // The guarded type gets one goal. If that fails, later goals are free to take another type.
        return _rotation.TakeFirstTurn(guard);
    }

    private Rule WayToMeet(Rule waiting, Node candidate, Judge judge) => waiting switch
    {
        IfRule conditional => ChooseBranch(conditional, candidate, judge),
        NotRule not => new Opposites(this, _rotation, _dice).Of(not.Negated),
        UnevaluatedRule unevaluated => ForPlacesLeftIn(candidate, unevaluated),
        _ => throw new InvalidOperationException($"A {waiting.GetType().Name} never waits."),
    };

    // The next candidate is likely to take the same branches, which leave the same keys or items to the rule.
    private static Rule ForPlacesLeftIn(Node candidate, UnevaluatedRule rule)
    {
        var left = UnevaluatedChildren.Find(new Matcher(candidate.Document), rule, candidate).ToHashSet();
        var anyValue = TypeRule.Wildcard(rule.Source);
        if (rule.Container == JsonTypes.Array)
        {
            var head = candidate.Children.Select(item => left.Contains(item) ? rule.Rest : anyValue);
            return new ArrayRule(rule.Source, [.. head], rule.Rest, isHeadOptional: true);
        }

        var evaluated = candidate.Children.Except(left).Select(member => member.Name);
        var properties = evaluated.Select(name => new Property(name, anyValue, Presence.Optional, rule.Source));
        return new ObjectRule(rule.Source, [.. properties], rule.Rest);
    }

    private Rule ChooseBranch(IfRule conditional, Node candidate, Judge judge)
    {
        // The side that the candidate was on goes first, since the rest of the goal is known to allow it.
        var meetsCondition = !judge.Breaks(conditional.Condition, candidate);
        if (!_rotation.TakeFirstTurn(conditional))
        {
            meetsCondition = _dice.FlipCoin();
        }

        if (meetsCondition)
        {
            return Branch(conditional.Source, conditional.Condition, conditional.Then);
        }

        var brokenCondition = new NotRule(conditional.Source, conditional.Condition);
        return Branch(conditional.Source, brokenCondition, conditional.Else);
    }

    private static Rule Branch(SourcePosition source, Rule condition, Rule? consequence)
    {
        if (consequence is null)
        {
            return condition;
        }

        return new AllOfRule(source, [condition, consequence]);
    }
}
