using System.Text.Json;

namespace JsonLite.Tests.Support;

/// <summary>Seeded JSON text from small pools, so that schemas and documents often meet at the same keys and values.</summary>
public sealed class RandomValues(Random random)
{
    public static readonly string[] Numbers =
        ["0", "1", "2", "3", "-1", "6", "10", "1.0", "2.0", "0.5", "1.5", "-2.5", "1e1", "4294967296"];

    // A key that is listed several times comes up more often.
    private static readonly string[] Keys =
        ["a", "a", "a", "b", "b", "b", "c", "c", "id", "0", "a.b", "$a", "", "!type", "...", "é/~ %"];

    private static readonly string[] Texts =
        ["", "a", "b", "ab", "abc", "A1", "12", "12\n", "a\nb", "$a", "a|b", "a,b", " a", "é", "😀", "٣", "2030-01-31"];

    public bool OneIn(int count) => random.Next(count) == 0;

    public int Below(int count) => random.Next(count);

    public T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];

    public T[] Several<T>(int least, int most, Func<T> make)
    {
        var count = random.Next(least, most + 1);
        return [.. Enumerable.Range(0, count).Select(_ => make())];
    }

    public string[] SomeKeys(int least, int most) => [.. Several(least, most, () => Pick(Keys)).Distinct()];

    public string Text() => Quote(Pick(Texts));

    public string Scalar() => Pick(Pick(Numbers), Pick(Numbers), Text(), Text(), Pick("true", "false"), "null");

    public string Value(int depth = 2)
    {
        if (depth == 0)
        {
            return Scalar();
        }

        return Below(4) switch
        {
            < 2 => Scalar(),
            2 => List(Several(0, 3, () => Value(depth - 1))),
            _ => Object(SomeKeys(0, 3).Select(key => (key, Value(depth - 1)))),
        };
    }

    public static string Quote(string text) => JsonSerializer.Serialize(text);

    /// <summary>Null items are left out.</summary>
    public static string List(IEnumerable<string> items) => $"[{string.Join(", ", items.OfType<string>())}]";

    /// <summary>Members with a null value are left out.</summary>
    public static string Object(params IEnumerable<(string Key, string Value)> members)
    {
        var texts = members
            .Where(member => member.Value is not null)
            .Select(member => $"{Quote(member.Key)}: {member.Value}");
        return "{" + string.Join(", ", texts) + "}";
    }
}
