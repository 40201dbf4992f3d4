using JsonLite.Documents;

namespace JsonLite.Rules;

/// <summary>A value that matches all of the parts.</summary>
internal sealed class AllOfRule : Rule
{
    public AllOfRule(SourcePosition source, Rule[] parts)
        : base(source, TypesThatAllTake(parts))
    {
        Parts = parts;
        Checks = Array.FindAll(parts, part => !TypeRule.IsOnlyType(part));
        SureTypes = JsonTypes.All;
        foreach (var part in parts)
        {
            SureTypes &= part.SureTypes;
        }

        if (Checks.Length == 1)
        {
            Core = Checks[0].Core;
        }
    }

    public Rule[] Parts { get; }

    /// <summary>The parts that have more to check than the type, which this rule's own types settle.</summary>
    public Rule[] Checks { get; }

    /// <summary>Tells which of the <see cref="Checks"/> might have something to say about a value.</summary>
    public ByType<Shortlist> Shortlists =>
        field ??= new(type => new Shortlist(Array.ConvertAll(Checks, check => TriggerOf(check, type)), type));

    public override bool AllowsAbsence => Array.TrueForAll(Parts, part => part.AllowsAbsence);

    public override IReadOnlyList<Rule> Operands => Parts;

    /// <summary>Joins the parts. A single part is returned as it is.</summary>
    public static Rule Of(SourcePosition source, IReadOnlyList<Rule> parts)
    {
        if (parts.Count == 1)
        {
            return parts[0];
        }

        return new AllOfRule(source, [.. parts]);
    }

    // Gives a rule that a value must match for the check to have any effect.
    private static Rule TriggerOf(Rule check, JsonTypes type)
    {
        var conditional = IfRule.Within(check, type);
        if (conditional is null || conditional.Else is not null)
        {
            return TypeRule.Wildcard(check.Source);
        }

        return conditional.Condition;
    }

    private static JsonTypes TypesThatAllTake(Rule[] parts)
    {
        var types = JsonTypes.All;
        foreach (var part in parts)
        {
            types &= part.Types;
        }

        return types;
    }
}

/// <summary>A value that matches at least one of the alternatives.</summary>
internal sealed class AnyOfRule : Rule
{
    public AnyOfRule(SourcePosition source, Rule[] alternatives, bool isExclusive = false)
        : base(source, TypesThatAnyTakes(alternatives))
    {
        Alternatives = alternatives;
        IsExclusive = isExclusive;
        SureTypes = SureTypesOfOnlyTaker(alternatives);
    }

    public Rule[] Alternatives { get; }

    /// <summary>Whether the value must match exactly one, as for <c>!oneOf</c>.</summary>
    public bool IsExclusive { get; }

    /// <summary>
    /// Strings that are certain to match. People write a long enum as alternatives, to give each value a description.
    /// </summary>
    public ValueTable SureStrings => field ??= new ValueTable(StringsListedOnce());

    /// <summary>Tells which of the alternatives a value might match.</summary>
    public ByType<Shortlist> Shortlists => field ??= new(type => new Shortlist(Alternatives, type));

    public override bool AllowsAbsence => Array.Exists(Alternatives, alternative => alternative.AllowsAbsence);

    public override IReadOnlyList<Rule> Operands => Alternatives;

    /// <summary>Joins the alternatives. Where all are literals or all are types, they become one such rule.</summary>
    public static Rule Of(SourcePosition source, Rule[] alternatives)
    {
        if (alternatives.Length == 1)
        {
            return alternatives[0];
        }

        if (alternatives.All(alternative => alternative is EnumRule))
        {
            var values = alternatives.Cast<EnumRule>().SelectMany(alternative => alternative.Values);
            return new EnumRule(source, [.. values]);
        }

        if (alternatives.All(alternative => alternative is TypeRule))
        {
            var format = FormatOfAny([.. alternatives.Cast<TypeRule>()]);
            return new TypeRule(source, TypesThatAnyTakes(alternatives), format);
        }

        return new AnyOfRule(source, alternatives);
    }

    // There are none unless each alternative that takes strings is only a list of values.
    private List<Node> StringsListedOnce()
    {
        var targets = Alternatives.Select(alternative => alternative.Followed());
        var forStrings = targets.Where(rule => rule.Types.HasFlag(JsonTypes.String)).ToList();
        if (!forStrings.TrueForAll(rule => rule.Core is EnumRule && !rule.SureTypes.HasFlag(JsonTypes.String)))
        {
            return [];
        }

        var values = forStrings.SelectMany(rule => ((EnumRule)rule.Core).Values);
        var byValue = values.Where(value => value.Is(JsonTypes.String)).GroupBy(value => value, ValueComparer.Instance);
        return [.. byValue.Where(same => same.Count() == 1).Select(same => same.Key)];
    }

    // An alternative that takes strings in any format makes the formats of the others pointless.
    private static FormatNote? FormatOfAny(TypeRule[] alternatives)
    {
        var forStrings = Array.FindAll(alternatives, alternative => alternative.Types.HasFlag(JsonTypes.String));
        var notes = forStrings.Select(alternative => alternative.Format).OfType<FormatNote>().ToList();
        if (notes.Count == 0 || notes.Count < forStrings.Length)
        {
            return null;
        }

        return new FormatNote(notes[0].Source, [.. notes.SelectMany(note => note.Choices).Distinct()]);
    }

    // Where just one alternative takes a type, its verdict is that of the whole.
    private static JsonTypes SureTypesOfOnlyTaker(Rule[] alternatives)
    {
        var sure = JsonTypes.None;
        var taken = JsonTypes.None;
        var contested = JsonTypes.None;
        foreach (var alternative in alternatives)
        {
            sure |= alternative.SureTypes;
            contested |= taken & alternative.Types;
            taken |= alternative.Types;
        }

        return sure & ~contested;
    }

    private static JsonTypes TypesThatAnyTakes(Rule[] alternatives)
    {
        var types = JsonTypes.None;
        foreach (var alternative in alternatives)
        {
            types |= alternative.Types;
        }

        return types;
    }
}

/// <summary>A value that does not match another rule.</summary>
internal sealed class NotRule(SourcePosition source, Rule negated) : Rule(source, JsonTypes.All)
{
    public Rule Negated => negated;

    public override IReadOnlyList<Rule> Operands => [negated];
}

/// <summary>A value that matches the branch which a condition picks. A branch that is null takes any value.</summary>
internal sealed class IfRule : Rule
{
    public IfRule(SourcePosition source, Rule condition, Rule? then, Rule? otherwise)
        : base(source, JsonTypes.All)
    {
        Condition = condition;
        Then = then;
        Else = otherwise;

        // JSON Schema without a "type" says "if it is an object, it has these keys".
        var guardsType = condition is TypeRule && otherwise is null;
        if (guardsType && then is not null && then.Types.HasFlag(condition.Types))
        {
            SureTypes = (JsonTypes.All & ~condition.Types) | then.SureTypes;
            Core = then.Core;
        }
    }

    public Rule Condition { get; }

    public Rule? Then { get; }

    public Rule? Else { get; }

    /// <summary>This condition with those nested in its "else".</summary>
    public ByType<IfChain> Chains => field ??= new(type => new IfChain(this, type));

    public override IReadOnlyList<Rule> Operands
    {
        get
        {
            Rule?[] operands = [Condition, Then, Else];
            return operands.OfType<Rule>().ToList();
        }
    }

    /// <summary>
    /// Gives the one condition that a rule comes down to for the values of a type, behind references and checks of the
    /// type that those values pass. Gives null if it is anything else.
    /// </summary>
    public static IfRule? Within(Rule? rule, JsonTypes type)
    {
        while (rule is not null && rule.Types.HasFlag(type))
        {
            switch (rule)
            {
                case RefRule reference:
                    rule = reference.Target;
                    break;
                case AllOfRule { Checks.Length: 1 } all:
                    rule = all.Checks[0];
                    break;
                case IfRule { Condition: TypeRule } guard:
                    rule = guard.BranchFor(type);
                    break;
                default:
                    return rule as IfRule;
            }
        }

        return null;
    }

    /// <summary>The branch that values of a type take, where the condition is only about the type.</summary>
    public Rule? BranchFor(JsonTypes type) => Condition.Types.HasFlag(type) ? Then : Else;
}
