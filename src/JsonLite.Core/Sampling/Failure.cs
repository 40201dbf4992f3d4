using JsonLite.Documents;
using JsonLite.Rules;

namespace JsonLite.Sampling;

/// <summary>
/// Why a slot got no value. The sampler works around most failures, so a failure is only data, and
/// <see cref="FailureWording"/> puts the final one into words.
/// </summary>
internal abstract record Failure(Slot Slot)
{
    /// <summary>The most levels of nesting with which the search is known to fail.</summary>
    public int RoomTried { get; init; }

    // The template's values are numbered in the order of its text. A slot that is not in it comes after them all.
    private int ProgressThroughTemplate => Slot.Template?.Index ?? int.MaxValue;

    /// <summary>
    /// Says whether this failure is the better one to keep. One that more room may mend is best, because it leads to
    /// another search. After that, the attempt that got further through the template is the one that the user meant.
    /// </summary>
    public bool IsBetterThan(Failure other)
    {
        var isCutOff = this is CutOff;
        var isOtherCutOff = other is CutOff;
        if (isCutOff != isOtherCutOff)
        {
            return isCutOff;
        }

        return ProgressThroughTemplate > other.ProgressThroughTemplate;
    }

    /// <summary>No value was found, and no single rule is known to be the cause.</summary>
    public sealed record NoValue(Slot Slot) : Failure(Slot);

    /// <summary>No value was found that meets this rule together with the slot's others.</summary>
    public sealed record UnmetRule(Slot Slot, Rule Rule) : Failure(Slot);

    /// <summary>The matcher rejected a candidate. The first rule that the candidate breaks takes the blame.</summary>
    public sealed record Rejected(Slot Slot, Node Candidate) : Failure(Slot);

    /// <summary>The rule needs more characters, items or keys than the sampler puts in one value.</summary>
    public sealed record TooLarge(Slot Slot, Rule Rule, int Limit, string Units) : Failure(Slot);

    /// <summary>The value had to be an array or an object, and the slot had no room for another level.</summary>
    public sealed record CutOff(Slot Slot) : Failure(Slot);

    /// <summary>A custom rule threw an exception in place of giving a verdict.</summary>
    public sealed record RuleThrew(Slot Slot, string Message) : Failure(Slot);

    /// <summary>The sample as a whole has used up the work that it is allowed.</summary>
    public sealed record OutOfSteps(Slot Slot) : Failure(Slot);
}
