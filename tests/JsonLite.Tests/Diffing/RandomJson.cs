using System.Text.Json;
using System.Text.Json.Nodes;

namespace JsonLite.Tests.Diffing;

/// <summary>Small documents from few keys and values, so that look-alikes and repeats are common.</summary>
public sealed class RandomJson(int seed)
{
    private static readonly string[] Keys = ["a", "b", "id", "x-y", "", "a.b", "é", "it's \"q\"", "0", "$", "\u00A0\n"];

    private static readonly string[] Scalars =
        ["0", "1", "1.1", "1.2", "-3", "12345678901234567890", "true", "false", "null", "\"1\"", "\"a\"", "\"é/\"", "\"\""];

    public Random Dice { get; } = new(seed);

    public T Pick<T>(IReadOnlyList<T> choices) => choices[Dice.Next(choices.Count)];

    public bool OneIn(int count) => Dice.Next(count) == 0;

    public JsonNode Value(int depth = 3)
    {
        if (depth == 0)
        {
            return Scalar();
        }

        return Dice.Next(5) switch
        {
            0 => Scalar(),
            1 or 2 => NewArray(depth),
            _ => NewObject(depth),
        };
    }

    /// <summary>The same value with its keys in another order, other escapes and other number spellings.</summary>
    public string Respelt(JsonNode node) => node?.GetValueKind() switch
    {
        JsonValueKind.Object => RespeltObject(node.AsObject()),
        JsonValueKind.Array => $"[ {string.Join(" , ", node.AsArray().Select(Respelt))}\t]",
        JsonValueKind.String => Escaped((string)node),
        JsonValueKind.Number => RespeltNumber(node.ToJsonString()),
        _ => Text(node),
    };

    /// <summary>A copy with some values changed, added, removed and moved.</summary>
    public JsonNode Changed(JsonNode node)
    {
        if (OneIn(12))
        {
            return Value(1);
        }

        return node switch
        {
            JsonObject members => ChangedObject(members),
            JsonArray items => ChangedArray(items),
            _ => node?.DeepClone(),
        };
    }

    public static string Text(JsonNode node) => node?.ToJsonString() ?? "null";

    private static string Escaped(string text)
    {
        var escapes = text.Select(unit => $"\\u{(int)unit:x4}");
        return $"\"{string.Concat(escapes)}\"";
    }

    private JsonNode Scalar() => JsonNode.Parse(Pick(Scalars));

    private JsonArray NewArray(int depth)
    {
        var count = Dice.Next(7);
        return new JsonArray([.. Enumerable.Range(0, count).Select(_ => Value(depth - 1))]);
    }

    private JsonObject NewObject(int depth)
    {
        var members = new JsonObject();
        foreach (var key in Keys)
        {
            if (OneIn(4))
            {
                members.Add(key, Value(depth - 1));
            }
        }

        return members;
    }

    private string RespeltObject(JsonObject members)
    {
        var shuffled = members.OrderBy(_ => Dice.Next());
        var texts = shuffled.Select(member => $"{Escaped(member.Key)} : {Respelt(member.Value)}");
        return "{ " + string.Join(" ,\n", texts) + " }";
    }

    private string RespeltNumber(string number)
    {
        var suffix = number.Contains('.') ? "00" : Pick([".0", "e0", "E+00"]);
        return number + suffix;
    }

    private JsonObject ChangedObject(JsonObject members)
    {
        var gainsMember = OneIn(8);
        var gained = gainsMember ? Value(1) : null;

        var changed = new JsonObject();
        foreach (var (key, value) in members)
        {
            var isRemoved = OneIn(12);
            if (!isRemoved)
            {
                changed.Add(key, Changed(value));
            }
        }

        if (gainsMember)
        {
            changed.Add("new", gained);
        }

        return changed;
    }

    private JsonArray ChangedArray(JsonArray items)
    {
        var changed = new List<(JsonNode Item, int Place)>();
        foreach (var item in items)
        {
            // Most items stay, and a few are removed or repeated.
            var copies = Pick([0, 1, 1, 1, 1, 1, 1, 2]);
            for (var count = 0; count < copies; count++)
            {
                var copy = Changed(item);
                var isMoved = OneIn(10);
                var place = isMoved ? Dice.Next(9) : changed.Count;
                changed.Add((copy, place));
            }
        }

        return new JsonArray([.. changed.OrderBy(entry => entry.Place).Select(entry => entry.Item)]);
    }
}
