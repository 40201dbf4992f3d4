namespace JsonLite.Sampling;

/// <summary>Chooses at random, but gives every option a turn before any gets its second.</summary>
internal sealed class Rotation(Dice dice)
{
    private const int PercentAvoidingDullOptions = 75;

    private readonly Dictionary<object, int> _turns = [];

    /// <summary>How many different options have had a turn.</summary>
    public int OptionsTried => _turns.Count;

    /// <summary>Gives the option a turn if it has had none yet, and says whether it did.</summary>
    public bool TakeFirstTurn(object option) => _turns.TryAdd(option, 1);

    /// <summary>Chooses one of the options that have had the fewest turns.</summary>
    /// <param name="options">One option or more.</param>
    /// <param name="isDull">Tells which options should seldom go first, such as null.</param>
    public T Next<T>(IReadOnlyList<T> options, Func<T, bool>? isDull = null)
        where T : notnull
    {
        // A single option is no choice, so it does not count as tried.
        if (options.Count == 1)
        {
            return options[0];
        }

        var fewestTurns = options.Min(option => _turns.GetValueOrDefault(option));
        var due = options.Where(option => _turns.GetValueOrDefault(option) == fewestTurns).ToList();
        var interesting = due.FindAll(option => isDull is null || !isDull(option));
        if (interesting.Count > 0 && dice.Chance(PercentAvoidingDullOptions))
        {
            due = interesting;
        }

        var chosen = dice.Pick(due);
        _turns[chosen] = fewestTurns + 1;
        return chosen;
    }
}
