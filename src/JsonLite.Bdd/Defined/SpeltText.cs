using Reqnroll.Bindings;
using Reqnroll.Infrastructure;

namespace JsonLite.Bdd.Defined;

/// <summary>Says whether the argument whose placeholder stands at this index is spelt out.</summary>
internal delegate bool ArgumentChoice(Argument argument, int index);

/// <summary>The text of an inner step, in which some arguments are spelt out.</summary>
/// <param name="Text">The whole text.</param>
/// <param name="Places">Where those arguments stand.</param>
internal sealed record SpeltText(string Text, IReadOnlyList<Range> Places)
{
    /// <summary>Whether each is inside one argument of a binding, and so has not supplied any of its words.</summary>
    public bool StaysDataIn(BindingMatch match) =>
        Places.All(place => match.Arguments.Any(taken => Holds(taken, place)));

    /// <summary>Whether an argument of a binding holds any of the text that was spelt out.</summary>
    public bool IsPartOf(MatchArgument taken) => Places.Any(place => Holds(taken, place));

    private static bool Holds(MatchArgument taken, Range place)
    {
        if (taken.StartOffset is not int start || taken.Value is not string text)
        {
            return false;
        }

        return start <= place.Start.Value && place.End.Value <= start + text.Length;
    }
}
