namespace JsonLite.Bdd.Suggestions;

/// <summary>One word of one of our steps, or the place for one argument.</summary>
internal abstract record StepPart
{
    /// <summary>Cuts one of <see cref="Wordings"/> into its parts. A colon at its end is left out.</summary>
    public static List<StepPart> ListOf(string wording) =>
        wording.TrimEnd(':').Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(Of).ToList();

    private static StepPart Of(string text)
    {
        if (!text.Contains(Wordings.Gap, StringComparison.Ordinal))
        {
            return new Word(text);
        }

        if (text.StartsWith('"'))
        {
            return new QuotedArgument();
        }

        return new BareArgument();
    }

    public sealed record Word(string Text) : StepPart;

    public sealed record QuotedArgument : StepPart;

    /// <summary>A number, a JSON value, a method or a list.</summary>
    public sealed record BareArgument : StepPart;
}
