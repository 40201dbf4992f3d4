using System.Globalization;

namespace JsonLite.Tests.Diffing;

public class DiffTests
{
    private static string Paths(string baseline, string actual, DiffOptions options = null) =>
        string.Join(' ', JsonDiff.Compare(baseline, actual, options).Mismatches.Select(mismatch => mismatch.Path));

    private static string List(IEnumerable<string> items) => $"[{string.Join(',', items)}]";

    [Fact]
    public void A_mismatch_is_data()
    {
        (string, MismatchKind, string, string, int)[] expected =
        [
            ("$.a", MismatchKind.WrongValue, "1.0", "2.50", 2),
            ("$.c", MismatchKind.WrongType, "1", "\"1\"", 4),
            ("$.d", MismatchKind.Unexpected, "nothing", "null", 1),
            ("$.b", MismatchKind.Missing, "[1]", null, 3),
        ];

        var result = JsonDiff.Compare("{\n\"a\": 1.0,\n\"b\": [1],\n\"c\": 1\n}", """{"a": 2.50, "c": "1", "d": null}""");

        var found = result.Mismatches.Select(fault => (fault.Path, fault.Kind, fault.Expected, fault.Actual, fault.Line));
        Assert.Equal(expected, found);
    }

    [Fact]
    public Task The_report_shows_changed_added_and_removed_values() => Verify(JsonDiff.Compare(
        """
        {
          "id": 7,
          "note": null,
          "items": [
            { "sku": "a", "quantity": 1 },
            { "sku": "b", "quantity": 2 },
            { "sku": "c", "quantity": 3 }
          ]
        }
        """,
        """{"id": "7", "items": [{"sku": "b", "quantity": 5}, {"sku": "c", "quantity": 3}], "gift": true}""").ToString());

    [Theory]
    [InlineData("""[{"k": "a", "v": 1}, {"k": "b", "v": 2}]""", """[{"k": "new", "v": 9}, {"k": "a", "v": 1}, {"k": "b", "v": 3}]""", "$[0] $[2].v")]
    [InlineData("[1, 2, 3, 4]", "[1, 3, 4]", "$[1]")]
    [InlineData("[1, 2, 3]", "[2, 3, 4, 5]", "$[2] $[3] $[0]")]
    [InlineData("[1, 2, 3]", "[2, 3, 4]", "$[0] $[1] $[2]")]
    public void Arrays_of_unequal_length_are_aligned(string baseline, string actual, string paths) =>
        Assert.Equal(paths, Paths(baseline, actual));

    [Fact]
    public void Alignment_sees_past_listed_keys_and_tolerance()
    {
        const string Baseline = """[{"at": 1, "v": 1.0}, {"at": 1, "v": 2.0}]""";
        const string Actual = """[{"at": 2, "v": 0.0}, {"at": 2, "v": 1.01}, {"at": 2, "v": 2.01}]""";
        var options = new DiffOptions { OnlyIn = ["$[*].at"], Tolerance = 0.01m };

        Assert.Equal("$[0]", Paths(Baseline, Actual, options));
    }

    [Theory]
    [InlineData("""[{"k": "price", "v": 1}]""", """[{"k": "clock", "v": 2}]""", "$[0].k $[0].v")]
    [InlineData("""[{"k": "clock", "v": 1}]""", """[{"k": "price", "v": 2}]""", "$[0].k $[0].v")]
    [InlineData("[]", """[{"k": "clock"}]""", "")]
    public void A_change_cannot_excuse_itself_through_a_filter(string baseline, string actual, string paths) =>
        Assert.Equal(paths, Paths(baseline, actual, new() { OnlyIn = ["$[?@.k == 'clock']"] }));

    [Theory]
    [InlineData("""{"debug": false}""", """{"debug": true, "new": 1}""", "$.new")]
    [InlineData("""{"debug": true, "old": 1}""", """{"debug": false}""", "$.old")]
    [InlineData("""{"debug": true, "old": 1}""", """{"debug": true, "new": 1}""", "")]
    public void A_filter_on_the_root_must_hold_for_both_roots(string baseline, string actual, string paths) =>
        Assert.Equal(paths, Paths(baseline, actual, new() { OnlyIn = ["debug", "$[?$.debug == true]"] }));

    [Theory]
    [InlineData("""[{"s": "b", "p": 2}, {"s": "a", "p": 1}]""", false)]
    [InlineData("""[{"s": "b", "p": "2"}, {"s": "a", "p": 1}]""", false)]
    [InlineData("""[{"s": "a", "p": 3}, {"s": "b", "p": 2}]""", true)]
    [InlineData("""[null, {"s": "b", "p": 2}]""", true)]
    public void Exactly_in_a_filter_needs_the_selected_value_to_differ(string actual, bool passes)
    {
        var options = new DiffOptions { OnlyIn = ["$"], ExactlyIn = ["[?@.s == 'a'].p"] };

        var result = JsonDiff.Compare("""[{"s": "a", "p": 1}, {"s": "b", "p": 2}]""", actual, options);

        Assert.Equal(passes, result.IsMatch);
    }

    [Fact]
    public void A_filter_compares_numbers_of_any_size() =>
        Assert.True(JsonDiff.Compare("[1e30]", "[2e30]", new() { OnlyIn = ["$[?@ > 1e29]"] }).IsMatch);

    [Fact]
    public void A_listed_key_does_not_excuse_a_whole_item()
    {
        var options = new DiffOptions { OnlyIn = ["$[*].id"], Unordered = ["$"] };

        Assert.Equal("$[1]", Paths("""[{"id": 1}]""", """[{"id": 2}, {"id": 3}]""", options));
    }

    [Theory]
    [InlineData("""[{"id": 2}, {"id": 1}]""", false)]
    [InlineData("""[{"id": 3}, {"id": 1}]""", true)]
    public void A_mere_change_of_order_is_no_difference_for_exactly_in(string actual, bool passes)
    {
        var options = new DiffOptions { ExactlyIn = ["$[*].id"], Unordered = ["$"] };

        var result = JsonDiff.Compare("""[{"id": 1}, {"id": 2}]""", actual, options);

        Assert.Equal(passes, result.IsMatch);
    }

    [Theory]
    [InlineData("{}", true)]
    [InlineData("""{"a": 1.01}""", false)]
    [InlineData("""{"a": 1.02}""", true)]
    public void Exactly_in_counts_a_key_that_went_but_not_a_change_within_tolerance(string actual, bool passes) =>
        Assert.Equal(passes, JsonDiff.Compare("""{"a": 1}""", actual, new() { ExactlyIn = ["a"], Tolerance = 0.01m }).IsMatch);

    [Fact]
    public void Paired_items_never_change_partners()
    {
        var options = new DiffOptions { PairBy = { ["$"] = "user.id" }, Tolerance = 1 };

        var paths = Paths("""[{"user": {"id": 1}, "v": 1}]""", """[{"user": {"id": 1.001}, "v": 1}]""", options);

        Assert.Equal("$[0] $[0]", paths);
    }

    [Theory]
    [InlineData("""[{"k": 1}, {}]""", "[]", "The baseline cannot be paired at \"$\". The key \"k\" is missing from $[1].")]
    [InlineData("[]", "[7]", "The document cannot be paired at \"$\". The key \"k\" is missing from $[0].")]
    [InlineData("""[{"k": 1}, {"k": 1.0}]""", """[{"k": 1}, {"k": 1.0}]""", "The baseline cannot be paired at \"$\". The key \"k\" is repeated: $[0] and $[1] have the same value.")]
    public void A_pairing_key_that_is_missing_or_repeated_is_named(string baseline, string actual, string message)
    {
        var options = new DiffOptions { PairBy = { ["$"] = "k" } };

        var error = Assert.Throws<JsonLiteException>(() => Paths(baseline, actual, options));

        Assert.Equal(message, error.Message);
    }

    [Theory]
    [InlineData("items", "$..items")]
    [InlineData("$..items", "items")]
    public void The_later_of_two_pairing_keys_is_used(string earlier, string later)
    {
        const string Baseline = """{"items": [{"a": 1, "b": 1}, {"a": 2, "b": 2}]}""";
        const string Actual = """{"items": [{"a": 2, "b": 1}, {"a": 1, "b": 2}]}""";
        var options = new DiffOptions { PairBy = { [earlier] = "a", [later] = "b" } };

        Assert.Equal("$.items[0].a $.items[1].a", Paths(Baseline, Actual, options));
    }

    [Fact]
    public void A_combining_accent_is_shown_and_its_path_can_be_listed()
    {
        var baseline = "{\"name\": \"Zo\u00EB\"}";
        var actual = "{\"name\": \"Zoe\u0308\", \"e\u0301\": 1}";

        var found = JsonDiff.Compare(baseline, actual).Mismatches;

        Assert.StartsWith("expected \"Zo\u00EB\", found \"Zoe\\u0308\"; it looks alike", found[0].Message);
        Assert.Equal(@"$['e\u0301']", found[1].Path);
        Assert.Equal("$.name", Paths(baseline, actual, new() { OnlyIn = [found[1].Path] }));
    }

    [Fact]
    public void An_option_for_arrays_that_found_none_is_named()
    {
        var result = JsonDiff.Compare("""{"tags": [1, 2]}""", """{"tags": [2, 1]}""", new() { Unordered = ["tag"] });

        Assert.Contains("\"tag\" selected no array", result.ToString());
    }

    [Fact]
    public void A_negative_tolerance_is_refused() =>
        Assert.Throws<ArgumentOutOfRangeException>(() => new DiffOptions { Tolerance = -1 });

    [Theory]
    [InlineData("9007199254740993", "9007199254740995", false)]
    [InlineData("1e999999999", "1.0e999999999", true)]
    [InlineData("1e999999999", "2e999999999", false)]
    [InlineData("-1e-999999999", "1", false)]
    [InlineData("1e-999999999", "1", true)]
    [InlineData("1", "\"1\"", false)]
    public void Tolerance_is_exact_at_any_size(string baseline, string actual, bool passes) =>
        Assert.Equal(passes, JsonDiff.Compare(baseline, actual, new() { Tolerance = 1 }).IsMatch);

    [Fact]
    public void The_culture_changes_no_number()
    {
        static string Report()
        {
            var diff = JsonDiff.Compare("[1.1, 1234.5]", "[1.11, 1234.52]", new() { Tolerance = 0.01m });
            var match = LiteSchema.Parse("\"number:0.5:1000.5\"", Dialect.Dsl).Check("-0.25");
            return $"{diff}{match}";
        }

        var usual = CultureInfo.CurrentCulture;
        var invariant = Report();
        try
        {
            CultureInfo.CurrentCulture = new CultureInfo("de-DE");
            Assert.Equal("0,01", 0.01m.ToString());
            Assert.Equal(invariant, Report());
            Assert.Contains("1234.52  <- expected 1234.5", Report());
        }
        finally
        {
            CultureInfo.CurrentCulture = usual;
        }
    }

    [Fact]
    public void Many_changed_items_in_any_order_each_find_their_own()
    {
        var ids = Enumerable.Range(0, 500);
        var baseline = List(ids.Select(id => $$"""{"id": {{id}}, "v": 1}"""));
        var actual = List(ids.Reverse().Select(id => $$"""{"id": {{id}}, "v": 2}"""));

        var found = JsonDiff.Compare(baseline, actual, new() { Unordered = ["$"] });

        Assert.Equal(ids.Select(id => $"$[{id}].v"), found.Mismatches.Select(mismatch => mismatch.Path));
    }

    [Fact]
    public void Arrays_too_long_for_the_edit_table_are_still_aligned()
    {
        var all = Enumerable.Range(0, 6000).Select(number => $"{number}").ToList();
        var everyOther = all.Where((_, index) => index % 2 == 1);

        var found = JsonDiff.Compare(List(everyOther), List(all)).Mismatches;

        Assert.Equal(Enumerable.Range(0, 3000).Select(index => $"$[{2 * index}]"), found.Select(mismatch => mismatch.Path));
    }
}
