namespace JsonLite.Bdd.Arguments;

/// <summary>What a step compares the response with. Its names and text still hold their variables.</summary>
/// <param name="Words">How a step refers to it.</param>
internal abstract record BaselineArgument(string Words)
{
    /// <summary>A regex group whose text <see cref="Parse"/> reads.</summary>
    public const string Pattern = $"({FileArgument.Text}|{RememberedPrefix}\"[^\"]*\")";

    /// <summary>How a step refers to its own doc string.</summary>
    public const string This = "this";

    private const string RememberedPrefix = "the remembered ";

    public static BaselineArgument Parse(string words)
    {
        if (words.StartsWith(RememberedPrefix, StringComparison.Ordinal))
        {
            return new Remembered(WithoutQuotes(words[RememberedPrefix.Length..]));
        }

        return new File(words, FileArgument.Parse(words));
    }

    private static string WithoutQuotes(string quoted) => quoted[1..^1];

    public sealed record File(string Words, FileArgument Argument) : BaselineArgument(Words);

    public sealed record Remembered(string Name) : BaselineArgument($"{RememberedPrefix}\"{Name}\"");

    public sealed record DocString(string Json) : BaselineArgument(This);
}
