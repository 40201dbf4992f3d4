using System.Text.RegularExpressions;

namespace JsonLite.Tests.Diffing;

/// <summary>
/// Holds the search for ids against trying every renaming, on small documents that are full of look-alikes.
/// </summary>
public class IdPropertyTests
{
    private const int Seeds = 400;
    private const string Letters = "pqrs";

    private static readonly string[] IdPaths = ["$..id", "$..ref", "$..refs", "$..map"];
    private static readonly string[] AllArrays = ["$", "$..*"];
    private static readonly string[] Renamings = [.. Permutations(Letters)];

    private static readonly DiffOptions[] Plans =
    [
        new() { Unordered = AllArrays },
        new() { Unordered = AllArrays, Tolerance = 0.1m },
        new() { Unordered = ["$"], Tolerance = 0.1m },
        new() { Unordered = AllArrays, OnlyIn = ["$[*].ref"] },
        new() { Unordered = AllArrays, OnlyIn = ["$[?@.kind == 1].v"], Tolerance = 0.1m },
        new() { Unordered = AllArrays, OnlyIn = ["$[0].v"] },
        new() { Unordered = ["$..refs", "$..lines"] },
    ];

    [Fact]
    public void The_verdict_is_that_of_trying_every_renaming()
    {
        var passes = 0;
        Assert.All(Enumerable.Range(0, Seeds), seed =>
        {
            var (old, now, plan) = Case(seed);
            var expected = Renamings.Any(letters => JsonDiff.Compare(old, Rename(now, letters), plan).IsMatch);

            var result = JsonDiff.Compare(old, now, plan with { ConsistentIds = IdPaths });

            Assert.True(expected == result.IsMatch, $"Plan {Array.IndexOf(Plans, plan)}\n{old}\n{now}");
            passes += Convert.ToInt32(expected);
        });
        Assert.InRange(passes, Seeds / 5, Seeds * 4 / 5);
    }

    [Fact]
    public void An_accepted_baseline_passes() => Assert.All(Enumerable.Range(0, Seeds), seed =>
    {
        var (old, now, plan) = Case(seed);
        var options = plan with { ConsistentIds = IdPaths };

        var accepted = NewBaseline.Compact(old, now, options);

        Assert.True(JsonDiff.Compare(accepted, now, options).IsMatch, $"{old}\n{now}\n{accepted}");
    });

    private static (string Old, string New, DiffOptions Plan) Case(int seed)
    {
        var random = new RandomJson(seed);
        var plan = random.Pick(Plans);
        var kinds = new[] { random.Dice.Next(6), random.Dice.Next(6) };
        var items = Enumerable.Range(0, random.Dice.Next(1, 8)).Select(_ => Item(random, random.Pick(kinds))).ToArray();
        var old = $"[{string.Join(',', items)}]";

        if (plan.Unordered.Contains("$"))
        {
            random.Dice.Shuffle(items);
        }

        var changed = items.Select(item => MaybeChange(item, random));
        return (old, Rename($"[{string.Join(',', changed)}]", random.Pick(Renamings)), plan);
    }

    private static string Item(RandomJson random, int kind)
    {
        var template = kind switch
        {
            0 => """{"id": ID, "ref": ID}""",
            1 => """{"id": ID, "v": V, "kind": K}""",
            2 => """{"refs": [ID, ID], "v": V}""",
            3 => """{"id": ID, "lines": [{"ref": ID, "v": V}, {"ref": ID, "v": V}]}""",
            4 => """{"map": {"#p": V, "#q": V}, "ref": ID}""",
            5 => """{"ref": ID}""",
            _ => throw new ArgumentOutOfRangeException(nameof(kind)),
        };
        return Regex.Replace(template, "ID|V|K", hole => Fill(hole.Value, random));
    }

    private static string Fill(string hole, RandomJson random) => hole switch
    {
        "ID" => $"\"#{random.Pick(Letters.ToCharArray())}\"",
        "V" => random.Pick(["1.0", "1.1", "1.2"]),
        "K" => random.Pick(["0", "1"]),
        _ => throw new ArgumentOutOfRangeException(nameof(hole)),
    };

    private static string MaybeChange(string item, RandomJson random)
    {
        string Sometimes(string hole, Match found, int oneIn) =>
            random.Dice.Next(oneIn) == 0 ? Fill(hole, random) : found.Value;

        var withOtherIds = Regex.Replace(item, "\"#.\"(?!:)", found => Sometimes("ID", found, oneIn: 12));
        return Regex.Replace(withOtherIds, @"1\.\d", found => Sometimes("V", found, oneIn: 4));
    }

    private static string Rename(string json, string letters) =>
        Regex.Replace(json, "#(.)", id => "#" + letters[Letters.IndexOf(id.Groups[1].Value)]);

    private static IEnumerable<string> Permutations(string letters)
    {
        if (letters == "")
        {
            return [""];
        }

        return letters.SelectMany((first, at) => Permutations(letters.Remove(at, 1)).Select(rest => first + rest));
    }
}
