namespace JsonLite.Bdd.Lookup;

/// <summary>Tells the words of a step from its quoted arguments.</summary>
internal static class QuoteMarks
{
    public static int LengthWithout(string text) => text.Length - text.AsSpan().Count('"');

    /// <summary>Whether a place in a step's text is between quotes. A quote after a backslash does not count.</summary>
    public static bool Surround(string text, int index)
    {
        var before = text.AsSpan(0, index);
        var quotes = before.Count('"') - before.Count("\\\"");
        return int.IsOddInteger(quotes);
    }
}
