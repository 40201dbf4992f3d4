using System.Collections.Immutable;

namespace JsonLite.Bdd.Suggestions;

/// <summary>The start of one of our steps, made of the words of an undefined one, and what that took.</summary>
internal sealed record Repair
{
    private const int MostWrongWords = 3;

    /// <summary>By so many letters the words that were written must outweigh those that were not.</summary>
    private const int LeastEvidence = 3;

    private static readonly string[] Articles = ["a", "an", "the"];

    public ImmutableList<string> Words { get; private init; } = [];

    public int ChangedQuotes { get; private init; }

    /// <summary>Whether the last of the words was missing.</summary>
    public bool EndsInGuess { get; private init; }

    /// <summary>Whether the last of the words is an argument that could be a word of any sentence.</summary>
    public bool EndsInOrdinaryArgument { get; private init; }

    /// <summary>Of several repairs, that with the lowest cost is the likeliest. Quotes count half.</summary>
    public int Cost => (2 * WrongWords) + ChangedQuotes;

    /// <summary>Whether the whole step is more likely ours than one that the team has yet to write.</summary>
    public bool IsConvincing => WrittenLetters >= GuessedLetters + LeastEvidence && WrongWords <= RightWords;

    public bool IsHopeless => WrongWords > MostWrongWords || GuessedWords > 1;

    public bool HasGuess => GuessedWords > 0;

    private int RightWords { get; init; }

    private int WrongWords { get; init; }

    /// <summary>The words that were missing, other than articles.</summary>
    private int GuessedWords { get; init; }

    private int WrittenLetters { get; init; }

    private int GuessedLetters { get; init; }

    public static bool IsArticle(string word) => Articles.Contains(word);

    public Repair WithWord(string word) =>
        Then(word) with { RightWords = RightWords + 1, WrittenLetters = WrittenLetters + word.Length };

    public Repair WithCorrectedWord(string word) =>
        Then(word) with { WrongWords = WrongWords + 1, WrittenLetters = WrittenLetters + word.Length };

    public Repair WithMissingWord(string word)
    {
        var repair = Then(word) with
        {
            EndsInGuess = true,
            WrongWords = WrongWords + 1,
            GuessedLetters = GuessedLetters + word.Length,
        };
        if (IsArticle(word))
        {
            return repair;
        }

        return repair with { GuessedWords = GuessedWords + 1 };
    }

    public Repair WithoutExtraWord() => this with { WrongWords = WrongWords + 1 };

    public Repair WithArgument(string text, bool isOrdinary) => Then(text) with { EndsInOrdinaryArgument = isOrdinary };

    public Repair WithRequotedArgument(string text, bool isOrdinary) =>
        WithArgument(text, isOrdinary) with { ChangedQuotes = ChangedQuotes + 1 };

    private Repair Then(string text) =>
        this with { Words = Words.Add(text), EndsInGuess = false, EndsInOrdinaryArgument = false };
}
