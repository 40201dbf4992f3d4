using JsonLite.Documents;
using JsonLite.Paths;
using JsonLite.Rules;

namespace JsonLite.Sampling;

/// <summary>A place in the sample that needs a value.</summary>
/// <param name="Rules">All the rules that the value must match.</param>
/// <param name="Source">Where the schema asks for the value.</param>
/// <param name="Template">What the template has at this place, if it has anything.</param>
/// <param name="Room">How many levels of arrays and objects the value may have.</param>
internal sealed record Slot(Rule[] Rules, SourcePosition Source, Node? Template, int Room)
{
    public Slot? Parent { get; private init; }

    /// <summary>The key or index that leads here from the parent.</summary>
    public PathStep? Step { get; private init; }

    /// <summary>The nearest key on the path to this slot, which hints at what a plausible value is.</summary>
    public string NearestKey { get; private init; } = "";

    /// <summary>Whether to make only what is required, here and in all the slots inside.</summary>
    public bool IsLean { get; init; }

    /// <summary>For an item of an array that allows no repeats, the items before it.</summary>
    public HashSet<Node>? Taken { get; init; }

    /// <summary>
    /// For an item of a long array that allows no repeats, a number that goes up by one with each item. Counting
    /// finds the last free values, which chance would miss.
    /// </summary>
    public int? Serial { get; init; }

    public Demand Demand { get; } = new(Rules, Template);

    public bool MustDifferFromEarlierItems => Taken is { Count: > 0 };

    /// <summary>The place as a JSONPath, such as <c>$.items[0].sku</c>.</summary>
    public string Path
    {
        get
        {
            var fromRoot = Ancestors.Reverse().Append(this);
            var steps = fromRoot.Select(slot => slot.Step?.ToString(fold: false));
            return "$" + string.Concat(steps);
        }
    }

    /// <summary>The slots that contain this one, from its parent to the root.</summary>
    public IEnumerable<Slot> Ancestors
    {
        get
        {
            for (var slot = Parent; slot is not null; slot = slot.Parent)
            {
                yield return slot;
            }
        }
    }

    /// <summary>Makes the slot for one member or item of this slot's value.</summary>
    public Slot Child(PathStep step, Rule[] rules, Node? template)
    {
        var source = rules.FirstOrDefault()?.Source ?? Source;
        return new Slot(rules, source, template, Room - 1)
        {
            Parent = this,
            Step = step,
            NearestKey = step.Name ?? NearestKey,
            IsLean = IsLean,
        };
    }
}
