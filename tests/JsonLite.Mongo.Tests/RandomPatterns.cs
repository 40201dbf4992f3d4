using static JsonLite.Tests.Support.RandomValues;

namespace JsonLite.Mongo.Tests;

/// <summary>Schemas with one regex, made of the pieces on which engines differ.</summary>
internal static class RandomPatterns
{
    private const int TextsForEach = 30;

    private static readonly string[] Pieces =
    [
        "a", "a", "1", "é", "😀", " ", "-", "]", "}", "{", ".", ".", "^", "$", "|",
        "*", "+", "?", "*?", "{2}", "{,1}", "{1,}",
        "(a)", "(?:a|1)", "(?P<x>.)", "(?P=x)", "(?=a)", "(?!1)", "(?<=a)", @"(?<!\d)", @"\1",
        @"\d", @"\D", @"\w", @"\W", @"\s", @"\S", @"\b", @"\B", @"\A", @"\Z",
        @"\n", @"\-", @"\.", @"\_", @"\u00e9", @"\x2D",
        "[a-z]", "[^a]", "[]a]", "[a-]", "[--1]", "[[]", "[:a:]", "[^]",
        @"[\w-]", @"[^\s\d]", @"[\s\S]", @"[\d-a]", @"[\b\]]", "[é-😀]", @"\p{L}",
    ];

    private static readonly string[] Letters =
        ["a", "a", "a", "1", "٣", "é", "😀", " ", "\n", "\r", "\u00A0", "\u0085", "\uFEFF", "-", "_", ".", "]", "[", "{", ":"];

    public static IEnumerable<RandomCase> Cases(int seed, int count)
    {
        var random = new RandomValues(new Random(seed));
        for (var index = 0; index < count; index++)
        {
            var schema = Object(("a", Rule(random)));
            var documents = random.Several(TextsForEach, TextsForEach, () => Document(random));
            yield return new RandomCase(schema, Dialect.Lite, documents);
        }
    }

    private static string Rule(RandomValues random)
    {
        var pattern = string.Concat(random.Several(1, 3, () => random.Pick(Pieces)));
        if (random.OneIn(2))
        {
            return Object(("!is", Quote($"regex:{pattern}")));
        }

        return Object(("!pattern", Quote(pattern)));
    }

    private static string Document(RandomValues random)
    {
        var text = string.Concat(random.Several(0, 3, () => random.Pick(Letters)));
        return Object(("a", Quote(text)));
    }
}
