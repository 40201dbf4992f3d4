namespace JsonLite.Exporting.Regexes;

/// <summary>The error for a piece of a pattern that cannot be made portable.</summary>
internal static class NoEquivalent
{
    /// <summary>The message is the end of a sentence, which the writer starts with the rule and the target.</summary>
    public static NotSupportedException For(string piece) =>
        new($"its regular expressions have nothing that means the same as {piece}");
}
