using System.Text.Json.Nodes;
using JsonLite.Baselines;
using JsonLite.Diffing;
using JsonLite.Documents;

namespace JsonLite.Tests.Diffing;

public class DiffPropertyTests
{
    private static readonly DiffOptions[] Plans =
    [
        new(),
        new() { Unordered = ["$", "$..*"] },
        new() { Unordered = ["$..a"], Tolerance = 0.1m },
        new() { Unordered = ["$", "$[*]"], OnlyIn = ["$..id"], Tolerance = 0.1m },
        new() { OnlyIn = ["$..[?@.a == 1].b", "$..[1]"] },
    ];

    [Fact]
    public void A_document_equals_itself_and_its_reformatted_form() => ForSeeds(1000, random =>
    {
        var value = random.Value();
        var text = RandomJson.Text(value);

        Assert.True(JsonDiff.Compare(text, RandomJson.Text(value), random.Pick(Plans)).IsMatch);
        Assert.True(JsonDiff.Compare(text, random.Respelt(value), random.Pick(Plans)).IsMatch);
    });

    [Fact]
    public void Without_options_the_verdict_is_that_of_deep_equality() => ForSeeds(1000, random =>
    {
        var value = random.Value();
        var changed = random.Changed(value);

        Assert.Equal(JsonNode.DeepEquals(value, changed), JsonDiff.Compare(value, random.Respelt(changed)).IsMatch);
    });

    [Fact]
    public void A_single_change_is_found_at_its_path() => ForSeeds(2000, random =>
    {
        const string Mark = "changed";
        var baseline = new JsonArray(random.Value());
        var actual = baseline.DeepClone();
        var container = random.Pick(Containers(actual).ToList());
        AddOrReplaceOneValue(random, container, Mark);

        var difference = Assert.Single(JsonDiff.Compare(baseline, actual).Mismatches);
        var reversed = Assert.Single(JsonDiff.Compare(actual, baseline).Mismatches);

        // Seen from the other side, an addition is a removal at the same path.
        Assert.Equal(difference.Path, reversed.Path);
        var atPath = Paths.PathQuery.Parse(difference.Path).Select(Node.Parse(actual.ToJsonString()));
        Assert.Equal(Mark, Assert.Single(atPath.Found).Text);
    });

    [Fact]
    public void The_reported_paths_pass_when_they_are_listed() => ForSeeds(3000, random =>
    {
        var baseline = random.Value();
        var options = random.Pick(Plans);
        var actual = random.Changed(baseline);
        var paths = JsonDiff.Compare(baseline, actual, options).Mismatches.Select(mismatch => mismatch.Path);

        var again = JsonDiff.Compare(baseline, actual, options with { OnlyIn = [.. options.OnlyIn, .. paths] });

        Assert.True(again.IsMatch, $"{RandomJson.Text(baseline)}\n{RandomJson.Text(actual)}\n{again}");
    });

    [Fact]
    public void An_accepted_baseline_passes_and_keeps_its_comments() => ForSeeds(2000, random =>
    {
        var value = random.Value();
        var options = random.Pick(Plans);
        var commented = random.Respelt(value).Replace(" ,\n", ", // a, \"b\n").Replace(" , ", " /* c,\n */, ");
        var baseline = "// Head\n" + random.Pick([RandomJson.Text(value), commented]);
        var actual = RandomJson.Text(random.Changed(value));
        var old = DocumentReader.Read(baseline, Origin.Baseline, new JsonLimits());

        var accepted = BaselineEditor.Accept(new Comparison(old.Root, Node.Parse(actual), DiffPlan.Of(options)));

        Assert.True(JsonDiff.Compare(accepted, actual, options).IsMatch, $"{baseline}\n{actual}\n{accepted}");
        Assert.StartsWith("// Head\n", accepted);
    });

    [Fact]
    public void Any_order_agrees_with_trying_every_permutation()
    {
        var passes = 0;
        ForSeeds(1500, random =>
        {
            var byPosition = new DiffOptions
            {
                OnlyIn = random.Pick<string[]>([[], ["$[*].id"], ["$[0].v"], ["$[1]"], ["$[?@.id == 1].v"], ["$[*].list[0]"]]),
                Tolerance = random.Pick([0, 0.1m]),
                Unordered = random.Pick<string[]>([[], ["$[*].list"]]),
            };
            var inAnyOrder = byPosition with { Unordered = ["$", .. byPosition.Unordered] };
            var baseline = Enumerable.Range(0, random.Dice.Next(1, 7)).Select(_ => Item(random)).ToArray();
            var shuffled = baseline.OrderBy(_ => random.Dice.Next());
            var actual = ArrayOf(shuffled.Select(item => SometimesChanged(random, item)));
            var expected = AnyPermutationPasses(placed: [], rest: baseline, actual, byPosition);

            var result = JsonDiff.Compare(ArrayOf(baseline), actual, inAnyOrder);

            Assert.Equal(expected, result.IsMatch);
            if (expected)
            {
                passes++;
            }
        });

        // The comparison shows little unless both verdicts are common.
        Assert.InRange(passes, 300, 1200);
    }

    [Fact]
    public void Inserted_or_removed_items_are_one_difference_each() => ForSeeds(500, random =>
    {
        var longer = Enumerable.Range(0, random.Dice.Next(40)).Select(_ => random.Dice.Next(4)).ToArray();
        var shorter = longer.Where(_ => !random.OneIn(4)).ToArray();
        var count = longer.Length - shorter.Length;

        var inserted = JsonDiff.Compare(ArrayOf(shorter), ArrayOf(longer)).Mismatches;
        var removed = JsonDiff.Compare(ArrayOf(longer), ArrayOf(shorter)).Mismatches;

        Assert.Equal(Enumerable.Repeat(MismatchKind.Unexpected, count), inserted.Select(mismatch => mismatch.Kind));
        Assert.Equal(Enumerable.Repeat(MismatchKind.Missing, count), removed.Select(mismatch => mismatch.Kind));
    });

    private static void ForSeeds(int count, Action<RandomJson> check) =>
        Assert.All(Enumerable.Range(0, count), seed => check(new RandomJson(seed)));

    private static string ArrayOf<T>(IEnumerable<T> items) => $"[{string.Join(',', items)}]";

    private static void AddOrReplaceOneValue(RandomJson random, JsonNode container, string mark)
    {
        var count = container is JsonArray array ? array.Count : container.AsObject().Count;
        var isAdded = random.OneIn(2) || count == 0;
        var position = random.Dice.Next(count);
        switch (container)
        {
            case JsonArray items when isAdded:
                items.Insert(position, mark);
                break;
            case JsonObject members when isAdded:
                members.Add(mark, mark);
                break;
            default:
                container[position] = mark;
                break;
        }
    }

    private static string Number(RandomJson random) => random.Pick(["1.0", "1.1", "1.2", "1.3"]);

    private static string Item(RandomJson random) =>
        $$"""{"id": {{random.Dice.Next(2)}}, "v": {{Number(random)}}, "list": [{{Number(random)}}, 1.1]}""";

    private static string SometimesChanged(RandomJson random, string item)
    {
        if (random.OneIn(3))
        {
            return item.Replace(Number(random), Number(random));
        }

        return random.OneIn(9) ? Item(random) : item;
    }

    // Compares by position, and gives up on an order as soon as one of its placed items differs.
    private static bool AnyPermutationPasses(string[] placed, string[] rest, string actual, DiffOptions options)
    {
        var differences = JsonDiff.Compare(ArrayOf(placed.Concat(rest)), actual, options).Mismatches;
        if (differences.Count == 0)
        {
            return true;
        }

        if (differences.Any(difference => ItemIndex(difference.Path) < placed.Length))
        {
            return false;
        }

        for (var next = 0; next < rest.Length; next++)
        {
            string[] others = [.. rest[..next], .. rest[(next + 1)..]];
            if (AnyPermutationPasses([.. placed, rest[next]], others, actual, options))
            {
                return true;
            }
        }

        return false;
    }

    // There are fewer than ten items, so the index in a path such as $[3].id is one digit.
    private static int ItemIndex(string path) => path["$[".Length] - '0';

    private static IEnumerable<JsonNode> Containers(JsonNode node) => node switch
    {
        JsonArray items => items.SelectMany(Containers).Prepend(node),
        JsonObject members => members.SelectMany(member => Containers(member.Value)).Prepend(node),
        _ => [],
    };
}
