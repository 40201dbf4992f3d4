using System.Text.RegularExpressions;
using JsonLite.Documents;
using JsonLite.Findings;

namespace JsonLite.Diagnosis.Offers;

/// <summary>Guesses from the words of a key what kind of value it holds. This only ever chooses advice.</summary>
internal static partial class KeyWords
{
    // A price may be an object, as in {"price": {"value": 10}}.
    private const int KeysThatNameAValue = 2;

    private static readonly HashSet<string> IdWords =
        ["id", "uuid", "guid", "ref", "reference", "key", "pk", "fk", "parent", "owner"];

    private static readonly HashSet<string> OutcomeWords =
    [
        "price", "total", "subtotal", "amount", "cost", "tax", "vat", "fee", "discount", "balance", "currency",
        "quantity", "qty", "stock", "sum", "status", "state", "role", "permission", "error",
    ];

    // Such a number is often the same as a small id, by chance.
    private static readonly HashSet<string> CountWords =
        ["count", "page", "size", "length", "index", "position", "rank", "level", "version", "revision", "attempt"];

    // A key that ends in one of these holds a detail of the thing, as statusChangedAt does.
    private static readonly HashSet<string> DetailWords = ["id", "at", "on", "time", "date", "timestamp", "url", "ms"];

    /// <summary>The key of a value, or that of the array which it is in. It is empty if there is none.</summary>
    public static string KeyOf(Node value) => KeysAround(value).FirstOrDefault("");

    public static bool NamesAnId(string key) => IdWords.Contains(WordsOf(key).LastOrDefault(""));

    public static bool NamesACount(string key) => CountWords.Contains(WordsOf(key).LastOrDefault(""));

    /// <summary>Whether a difference is in a price, a status or the like, which a test is there to watch.</summary>
    public static bool NameAnOutcome(Finding difference)
    {
        var keys = KeysAround(difference.At);
        if (difference.Step?.Name is string missingKey)
        {
            keys = keys.Prepend(missingKey);
        }

        var words = keys.Take(KeysThatNameAValue).Reverse().SelectMany(WordsOf).ToList();
        return words.Exists(OutcomeWords.Contains) && !DetailWords.Contains(words[^1]);
    }

    private static IEnumerable<string> KeysAround(Node value)
    {
        return value.SelfAndAncestors().Where(node => node.HasKey).Select(member => member.Name);
    }

    private static IEnumerable<string> WordsOf(string key)
    {
        return Word().Matches(key).Select(word => Singular(word.Value.ToLowerInvariant()));
    }

    private static string Singular(string word)
    {
        var isKnown = OutcomeWords.Contains(word) || DetailWords.Contains(word);
        if (!isKnown && word.EndsWith('s'))
        {
            return word[..^1];
        }

        return word;
    }

    // This finds the words of unitPrice, unit_price, UNIT-PRICE and customerIDs alike.
    [GeneratedRegex("[A-Z]+s?(?![a-z])|[A-Z]?[a-z]+")]
    private static partial Regex Word();
}
