using System.Text.RegularExpressions;

namespace JsonLite.Sampling;

/// <summary>Guesses from the name of a key, mostly from its last word, what a plausible value is.</summary>
internal static partial class KeyHints
{
    public static string PlausibleText(string key, Dice dice) => LastWord(key) switch
    {
        "name" => Name(key, dice),
        "username" or "login" => Words.Login(dice),
        "author" or "customer" or "owner" => Words.FullName(dice),
        "email" or "mail" => FormatSamples.Email(dice),
        "url" or "uri" or "link" or "href" or "website" => FormatSamples.Url(dice),
        "id" or "ids" or "uuid" or "guid" => FormatSamples.Uuid(dice),
        "at" or "time" or "timestamp" => DateTimeSamples.IsoDateTime(dice),
        "date" or "birthday" => DateTimeSamples.IsoDate(dice),
        "phone" or "mobile" => Words.Phone(dice),
        "street" or "address" => Words.Street(dice),
        "city" => Words.City(dice),
        "country" => Words.Country(dice),
        "currency" => Words.Currency(dice),
        "zip" or "postcode" => Words.Postcode(dice),
        "description" or "note" or "comment" or "message" or "text" or "title" or "summary" => Words.Phrase(dice),

        // Most keys give no hint.
        _ => Words.Word(dice),
    };

    public static (int Least, int Most) UsualRange(string key) => LastWord(key) switch
    {
        "age" => (18, 80),
        "year" => (2000, 2030),
        "quantity" or "qty" or "count" or "page" => (1, 9),
        "id" or "ids" => (1, 9999),

        // Most keys give no hint.
        _ => (0, 500),
    };

    private static string Name(string key, Dice dice)
    {
        if (Mentions(key, "first") || Mentions(key, "given"))
        {
            return Words.FirstName(dice);
        }

        if (Mentions(key, "last") || Mentions(key, "family"))
        {
            return Words.LastName(dice);
        }

        if (Mentions(key, "user") || Mentions(key, "login"))
        {
            return Words.Login(dice);
        }

        return Words.FullName(dice);
    }

    private static bool Mentions(string key, string word) => key.Contains(word, StringComparison.OrdinalIgnoreCase);

    // The last word of createdAt, created_at and CREATED_AT is "at".
    private static string LastWord(string key) => WordAtEnd().Match(key).Value.ToLowerInvariant();

    [GeneratedRegex(@"(?:[A-Z]?[a-z]+|[A-Z]+)\z", RegexOptions.RightToLeft)]
    private static partial Regex WordAtEnd();
}
