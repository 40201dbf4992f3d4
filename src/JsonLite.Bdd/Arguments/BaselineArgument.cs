namespace JsonLite.Bdd.Arguments;

/// <summary>What a step compares the response with. Its names and text still hold their variables.</summary>
/// <param name="Words">How a step refers to it.</param>
internal abstract record BaselineArgument(string Words)
{
    /// <summary>A regex group whose text <see cref="Parse"/> reads.</summary>
    public const string Pattern = $"({FileArgument.Text}|{SubjectWords.Remembered})";

    /// <summary>How a step refers to its own doc string.</summary>
    public const string This = "this";

    public static BaselineArgument Parse(string words)
    {
        if (SubjectWords.IsRemembered(words))
        {
            return new Remembered(SubjectWords.RememberedName(words));
        }

        return new File(words, FileArgument.Parse(words));
    }

    public sealed record File(string Words, FileArgument Argument) : BaselineArgument(Words);

    public sealed record Remembered(string Name) : BaselineArgument(SubjectWords.ForRemembered(Name));

    public sealed record DocString(string Json) : BaselineArgument(This);
}
