using JsonLite.Documents;

namespace JsonLite.Rules;

/// <summary>An array, with a rule for each of its first items and one rule for the rest.</summary>
internal sealed class ArrayRule(SourcePosition source, Rule[] head, Rule? rest, bool isHeadOptional = false)
    : Rule(source, JsonTypes.Array)
{
    /// <summary>The rules for the first items, by position.</summary>
    public Rule[] Head => head;

    /// <summary>The rule for all later items. Null allows any, and an <see cref="AbsentRule"/> allows none.</summary>
    public Rule? Rest => rest;

    /// <summary>The fewest items that the array may have. Those at the end of the head may be optional.</summary>
    public int MinCount
    {
        get
        {
            if (isHeadOptional)
            {
                return 0;
            }

            var lastRequired = Array.FindLastIndex(head, item => !item.AllowsAbsence);
            return lastRequired + 1;
        }
    }

    /// <summary>Gives the rule for the item at a position, or null if any item may stand there.</summary>
    public Rule? RuleAt(int position) => position < head.Length ? head[position] : rest;
}

/// <summary>An array whose items pair one to one with the rules, in any order.</summary>
internal sealed class UnorderedRule(SourcePosition source, Rule[] items) : Rule(source, JsonTypes.Array)
{
    public Rule[] Items => items;
}

/// <summary>An array in which a number of items match a rule. Unless it says otherwise, that is one or more.</summary>
internal sealed class ContainsRule(SourcePosition source, Rule item) : Rule(source, JsonTypes.Array)
{
    public Rule Item => item;

    public int Min { get; init; } = 1;

    public int Max { get; init; } = SizeRule.Unbounded;

    /// <summary>Whether the rule asks for anything else than one or more.</summary>
    public bool Counts => Min != 1 || Max != SizeRule.Unbounded;
}

/// <summary>An array in which no two items are equal.</summary>
internal sealed class UniqueRule(SourcePosition source) : Rule(source, JsonTypes.Array);
