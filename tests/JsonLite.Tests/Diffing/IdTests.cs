namespace JsonLite.Tests.Diffing;

/// <summary>Ids that may change consistently. The JSON here has single quotes, to keep it readable.</summary>
public class IdTests
{
    private static readonly DiffOptions Ids = new() { ConsistentIds = ["$..id", "$..ref"] };
    private static readonly DiffOptions InAnyOrder = Ids with { Unordered = ["$", "$..*"] };

    [Theory]
    [InlineData("{'id': 'a', 'ref': 'a'}", "{'id': 'x', 'ref': 'x'}", "")]
    [InlineData("{'id': 1, 'ref': 2}", "{'id': 2, 'ref': 1}", "")]
    [InlineData("{'id': 1, 'ref': 1.0}", "{'id': 20, 'ref': 2e1}", "")]
    [InlineData("{'id': 1, 'ref': '1'}", "{'id': 2, 'ref': 'x'}", "")]
    [InlineData("{'id': null, 'ref': 'a'}", "{'id': null, 'ref': 'x'}", "")]
    [InlineData("{'id': 'a', 'ref': ['b', 'a']}", "{'id': 'x', 'ref': ['y', 'x']}", "")]
    [InlineData("{'id': 'a', 'ref': ['b', 'a']}", "{'id': 'x', 'ref': ['y', 'z']}", "$.ref[1]")]
    [InlineData("{'id': 'a', 'ref': 'a'}", "{'id': 'x', 'ref': 'y'}", "$.ref")]
    [InlineData("{'id': 'a', 'ref': 'a'}", "{'id': 'x', 'ref': 'a'}", "$.ref")]
    [InlineData("{'id': 'a', 'ref': 'a'}", "{'id': 'a', 'ref': 'x'}", "$.ref")]
    [InlineData("{'id': 'a', 'ref': 'b'}", "{'id': 'x', 'ref': 'x'}", "$.ref")]
    [InlineData("{'id': 1, 'ref': 2}", "{'id': 2, 'ref': 2}", "$.ref")]
    [InlineData("{'id': 1}", "{'id': '1'}", "$.id")]
    [InlineData("{'id': 'a'}", "{'id': null}", "$.id")]
    [InlineData("{'id': null}", "{'id': 'a'}", "$.id")]
    [InlineData("{'id': true}", "{'id': false}", "$.id")]
    [InlineData("{'id': {'a': 1, 'b': 2}}", "{'id': {'a': 2, 'b': 1}}", "$.id.a $.id.b")]
    [InlineData("{'id': 'a'}", "{}", "$.id")]
    [InlineData("{'id': 'a', 'name': 'a'}", "{'id': 'x', 'name': 'x'}", "$.name")]
    [InlineData("[{'ref': 1}, {'ref': 1}, {'id': 1}]", "[{'ref': 8}, {'ref': 7}, {'id': 7}]", "$[0].ref")]
    [InlineData("[{'id': 1, 'n': 'a'}, {'id': 2, 'n': 'b'}]", "[{'id': 5, 'n': 'c'}, {'id': 6, 'n': 'a'}, {'id': 7, 'n': 'b'}]", "$[0]")]
    public void Old_and_new_ids_correspond_one_to_one(string old, string now, string paths) =>
        Assert.Equal(paths, Differences(old, now, Ids));

    [Theory]
    [InlineData("users", "{'users': {'a': 1, 'b': 2}, 'ref': 'b'}", "{'users': {'y': 2, 'x': 1}, 'ref': 'y'}", "")]
    [InlineData("users", "{'users': {'a': 1, 'b': 2}, 'ref': 'b'}", "{'users': {'a': 2, 'b': 1}, 'ref': 'a'}", "")]
    [InlineData("users", "{'users': {'7': 1}, 'ref': 7}", "{'users': {'8': 1}, 'ref': 8}", "")]
    [InlineData("users.*", "{'users': {'a': {'n': 1}}}", "{'users': {'x': {'n': 1}}}", "")]
    [InlineData("none", "{'users': {'a': {'id': 'a'}}}", "{'users': {'x': {'id': 'x'}}}", "")]
    [InlineData("none", "{'users': {'7': {'id': 7}}}", "{'users': {'8': {'id': 8}}}", "")]
    [InlineData("none", "{'stars': {'1': 40}, 'id': 1}", "{'stars': {'1': 40}, 'id': 2}", "")]
    [InlineData("none", "{'users': {'a': {'id': 'a'}}}", "{'users': {'a': {'id': 'x'}}}", "$.users.a.id")]
    [InlineData("users", "{'users': {'a': 1}, 'ref': 'a'}", "{'users': {'x': 2}, 'ref': 'x'}", "$.users.x")]
    [InlineData("users", "{'users': {'a': 1}, 'ref': 'a'}", "{'users': {'y': 1}, 'ref': 'x'}", "$.ref")]
    [InlineData("users", "{'users': {'a': 1}}", "{'users': {'x': 1, 'a': 2}}", "$.users.a")]
    [InlineData("users.*", "{'users': {'a': {'n': 1}}}", "{'users': {'x': {'m': 1}}}", "$.users.x.m $.users.x.n")]
    public void Keys_can_be_ids(string keysAt, string old, string now, string paths)
    {
        var options = new DiffOptions { ConsistentIds = [.. Ids.ConsistentIds, keysAt] };

        Assert.Equal(paths, Differences(old, now, options));
    }

    [Fact]
    public void A_tolerance_does_not_mend_a_link()
    {
        var options = Ids with { Tolerance = 9 };

        Assert.Equal("$.ref[2]", Differences("{'ref': [1, 2, 1]}", "{'ref': [5, 6, 6]}", options));
    }

    [Fact]
    public void An_id_at_a_listed_path_is_not_linked() =>
        Assert.Equal("", Differences("{'id': 1, 'ref': 1}", "{'id': 5, 'ref': 6}", Ids with { OnlyIn = ["ref"] }));

    [Theory]
    [InlineData("[{'id': 2, 'n': 'b'}, {'id': 1, 'n': 'a'}]", 1, "")]
    [InlineData("[{'id': 1, 'n': 'b'}, {'id': 9, 'n': 'a'}]", 9, "")]
    [InlineData("[{'id': 8, 'n': 'b'}, {'id': 9, 'n': 'c'}]", 9, "$.list[1].n")]
    [InlineData("[{'id': 8, 'n': 'b'}, {'id': 9, 'n': 'a'}]", 8, "$.ref")]
    public void Items_can_be_paired_by_an_id_that_changes(string list, int reference, string paths)
    {
        const string Old = "{'list': [{'id': 1, 'n': 'a'}, {'id': 2, 'n': 'b'}], 'ref': 1}";
        var options = Ids with { PairBy = new() { ["list"] = "id" } };

        Assert.Equal(paths, Differences(Old, $"{{'list': {list}, 'ref': {reference}}}", options));
    }

    [Theory]
    [InlineData(new[] { 6, 3, 3 }, new[] { 3, 3, 6 }, true)]
    [InlineData(new[] { 40, 20, 20, 30 }, new[] { 20, 30, 20, 40 }, true)]
    [InlineData(new[] { 6, 6 }, new[] { 3, 3, 6 }, false)]
    [InlineData(new[] { 600 }, new[] { 300, 300 }, false)]
    public void Look_alikes_are_told_apart_by_links_however_far(int[] oldRings, int[] newRings, bool areSame)
    {
        var result = Compare(Rings(oldRings), Rings(newRings), InAnyOrder);

        Assert.Equal(areSame, result.IsMatch);
        Assert.DoesNotContain("too many ways", result.ToString());
    }

    [Fact]
    public void A_search_that_reaches_its_bound_fails_and_says_so()
    {
        static string Ring(int jump)
        {
            const int Size = 1000;
            var items = Enumerable.Range(0, Size)
                .Select(n => $"{{'id': {n}, 'ref': {(n + 1) % Size}, 'to': {{'id': {(n + jump) % Size}}}}}");
            return $"[{string.Join(',', items)}]";
        }

        var result = Compare(Ring(jump: 400), Ring(jump: 401), InAnyOrder);

        Assert.Contains("too many ways to try them all", result.ToString());
    }

    [Theory]
    [InlineData("[{'id': 1, 'n': 'a'}, {'id': 2, 'n': 'b'}]", "[{'id': 8, 'n': 'b'}, {'id': 9, 'n': 'a'}]")]
    [InlineData("{'1': {'id': 1, 'n': 'a'}, '2': {'id': 2, 'n': 'b'}}", "{'8': {'id': 8, 'n': 'b'}, '9': {'id': 9, 'n': 'a'}}")]
    public void A_reference_to_the_wrong_item_is_marked_and_not_the_items(string old, string now) =>
        Assert.Equal("$.ref", Differences($"{{'ref': 1, 'all': {old}}}", $"{{'ref': 8, 'all': {now}}}", InAnyOrder));

    [Fact]
    public void An_item_with_the_wrong_reference_is_marked_and_not_the_others()
    {
        const string Old = "{'id': 1, 'all': [{'ref': 1, 'n': 'a'}, {'ref': 1, 'n': 'b'}, {'ref': 1, 'n': 'c'}]}";
        const string New = "{'id': 8, 'all': [{'ref': 9, 'n': 'a'}, {'ref': 8, 'n': 'b'}, {'ref': 8, 'n': 'c'}]}";

        Assert.Equal("$.all[0].ref", Differences(Old, New, InAnyOrder));
    }

    [Fact]
    public void One_broken_link_in_a_shuffled_chain_is_one_difference()
    {
        var old = Enumerable.Range(0, 300).Select(n => $"{{'id': {n}, 'ref': {n + 1}}}").ToArray();
        var now = old.Select(item => item.Replace("'ref': 151", "'ref': -1")).ToArray();
        new Random(1).Shuffle(now);

        var result = Compare($"[{string.Join(',', old)}]", $"[{string.Join(',', now)}]", InAnyOrder);

        Assert.Single(result.Mismatches);
    }

    [Fact]
    public void One_fault_among_many_look_alikes_is_one_difference()
    {
        static string Shop(int firstId, int changed)
        {
            var numbers = Enumerable.Range(0, 200).ToArray();
            new Random(firstId).Shuffle(numbers);
            var orders = numbers.Select(n => $"{{'id': {firstId + n}}}");
            var lines = numbers.Order().Select(n => $"{{'ref': {firstId + n}, 'qty': {(n == changed ? 9 : n % 2)}}}");
            return $"{{'orders': [{string.Join(',', orders)}], 'lines': [{string.Join(',', lines)}]}}";
        }

        Assert.Equal("$.lines[77].qty", Differences(Shop(1, changed: -1), Shop(50, changed: 77), InAnyOrder));
    }

    [Theory]
    [InlineData("{'id': 'a', 'n': 1}", "{'id': 'x', 'n': 2}", "{'id':'a','n':2}")]
    [InlineData("[{'id': 'a'}]", "[{'id': 'x'}, {'id': 'y', 'ref': 'x'}]", "[{'id':'a'},{'id':'y','ref':'a'}]")]
    [InlineData("[{'id': 'a', 'n': 1}]", "[{'id': 'x', 'n': 1}, {'ref': 'a'}]", "[{'id':'a','n':1},{'ref':'a-1'}]")]
    [InlineData("[{'id': 1, 'n': 1}]", "[{'id': 2, 'n': 1}, {'ref': 1}]", "[{'id':1,'n':1},{'ref':3}]")]
    [InlineData("{'a': {'id': 'a', 'n': 1}}", "{'x': {'id': 'x', 'n': 2}}", "{'a':{'id':'a','n':2}}")]
    public void A_new_baseline_keeps_its_old_ids(string old, string now, string expected) =>
        Assert.Equal(Json(expected), NewBaseline.Compact(Json(old), Json(now), Ids));

    [Fact]
    public Task The_report_names_the_place_that_an_id_goes_against()
    {
        const string Old = "{'customer': {'id': 'c1'}, 'orders': [{'id': 'o1', 'ref': 'c1'}, {'id': 'o2', 'ref': 'c1'}]}";
        const string New = "{'customer': {'id': 'x'}, 'orders': [{'id': 'y', 'ref': 'x'}, {'id': 'y', 'ref': 'w'}]}";

        return Verify(Compare(Old, New, Ids).ToString());
    }

    private static string Rings(int[] sizes)
    {
        var items = sizes.SelectMany((size, ring) => Enumerable.Range(0, size)
            .Select(place => $"{{'id': '{ring}-{place}', 'ref': '{ring}-{(place + 1) % size}'}}"));
        return $"[{string.Join(',', items)}]";
    }

    private static string Json(string text) => text.Replace('\'', '"');

    private static MatchResult Compare(string old, string now, DiffOptions options) =>
        JsonDiff.Compare(Json(old), Json(now), options);

    private static string Differences(string old, string now, DiffOptions options) =>
        string.Join(' ', Compare(old, now, options).Mismatches.Select(mismatch => mismatch.Path));
}
