using JsonLite.Diffing;
using JsonLite.Diffing.Places;
using JsonLite.Documents;

namespace JsonLite.Tests.Diffing;

/// <summary>
/// The differ's short cuts. Most of them change no result, so these tests count the values that it compares.
/// </summary>
public class DifferTests
{
    // A comparison of this many items is long enough to be remembered.
    private const int Many = 2000;

    private static readonly DiffOptions EveryArrayInAnyOrder = new() { Unordered = ["$", "$..*"] };

    private readonly Differ _differ = new(leniency: default);

    [Fact]
    public void The_work_on_nested_arrays_in_any_order_does_not_multiply_at_each_level()
    {
        var shallow = StepsToTellApart(depth: 8);
        var deep = StepsToTellApart(depth: 11);

        Assert.InRange(deep, shallow, 2 * shallow);
    }

    [Theory]
    [InlineData("1.0", true)]
    [InlineData("2", false)]
    public void Long_arrays_are_compared_only_once(string lastItem, bool areSame)
    {
        var old = Node.Parse(OnesAndThen("1"));
        var now = Node.Parse(OnesAndThen(lastItem));
        var state = StateOf(new DiffOptions());
        Assert.Equal(areSame, _differ.IsSame(old, now, state));
        var stepsBefore = _differ.Steps;

        Assert.Equal(areSame, _differ.IsSame(old, now, state));

        Assert.Equal(stepsBefore + 1, _differ.Steps);
    }

    [Fact]
    public void Short_arrays_are_not_remembered()
    {
        var old = Node.Parse("[1, 2]");
        var now = Node.Parse("[1, 3]");
        var state = StateOf(new DiffOptions());
        _differ.IsSame(old, now, state);
        var stepsOfOneComparison = _differ.Steps;

        _differ.IsSame(old, now, state);

        Assert.Equal(2 * stepsOfOneComparison, _differ.Steps);
    }

    [Fact]
    public void A_remembered_verdict_does_not_hold_under_other_paths()
    {
        var old = Node.Parse(OnesAndThen("1"));
        var now = Node.Parse(OnesAndThen("2"));

        Assert.True(_differ.IsSame(old, now, StateOf(new DiffOptions { OnlyIn = ["$[-1]"] })));
        Assert.False(_differ.IsSame(old, now, StateOf(new DiffOptions())));
    }

    [Fact]
    public void A_remembered_verdict_does_not_hold_for_another_partner()
    {
        var oldArrays = Node.Parse($"[{OnesAndThen("1")}, {OnesAndThen("2")}]").Children.ToArray();
        var newArrays = Node.Parse($"[{OnesAndThen("1.0")}, {OnesAndThen("2.0")}]").Children.ToArray();
        var state = StateOf(new DiffOptions());

        Assert.True(_differ.IsSame(oldArrays[0], newArrays[0], state));
        Assert.False(_differ.IsSame(oldArrays[0], newArrays[1], state));
        Assert.False(_differ.IsSame(oldArrays[1], newArrays[0], state));
    }

    [Fact]
    public void Values_with_the_same_text_are_not_walked()
    {
        Assert.True(IsSame("[[1, 2], [3]]", "[[1, 2], [3]]", new DiffOptions()));
        Assert.Equal(1, _differ.Steps);
    }

    [Theory]
    [InlineData("[1, 2, 3]", "[4, 5, 6]")]
    [InlineData("""{"a": 1, "b": 2, "c": 3}""", """{"a": 4, "b": 5, "c": 6}""")]
    public void A_verdict_stops_at_the_first_difference(string baseline, string actual)
    {
        Assert.False(IsSame(baseline, actual, new DiffOptions()));
        Assert.Equal(2, _differ.Steps);
    }

    [Fact]
    public void A_verdict_on_items_paired_by_a_key_stops_at_the_first_difference()
    {
        var options = new DiffOptions { PairBy = { ["$"] = "id" } };

        Assert.False(IsSame("""[{"id": 1}, {"id": 2}]""", """[{"id": 3}, {"id": 2}]""", options));
        Assert.Equal(1, _differ.Steps);
    }

    [Fact]
    public void Arrays_of_unequal_length_differ_without_being_paired()
    {
        Assert.False(IsSame("[1, 2]", "[1, 2, 3]", new DiffOptions()));
        Assert.Equal(1, _differ.Steps);
    }

    [Theory]
    [InlineData("[1, 2]", "[1, 2, 3]", true)]
    [InlineData("[1, 2, 3]", "[1, 2]", true)]
    [InlineData("[1, 2]", "[1, 2, 3, 4]", false)]
    [InlineData("[1, 2, 3, 4]", "[1, 2]", false)]
    public void Arrays_of_unequal_length_are_the_same_if_each_extra_item_is_listed(
        string baseline, string actual, bool areSame)
    {
        Assert.Equal(areSame, IsSame(baseline, actual, new DiffOptions { OnlyIn = ["$[2]"] }));
    }

    [Fact]
    public void Items_in_any_order_that_kept_their_order_are_each_compared_once()
    {
        // Hashes know nothing of a listed index, so a pairing of these would need further comparisons.
        var options = new DiffOptions { Unordered = ["$"], OnlyIn = ["$[0]"] };

        Assert.True(IsSame("[1, 2, 3, 4, 5, 6]", "[2, 2, 3, 4, 5, 6]", options));
        Assert.Equal(7, _differ.Steps);
    }

    [Fact]
    public void Arrays_of_one_item_in_any_order_are_compared_once()
    {
        Assert.False(IsSame("[[[1]]]", "[[[2]]]", EveryArrayInAnyOrder));
        Assert.Equal(4, _differ.Steps);
    }

    [Theory]
    [InlineData("1", "1.5", MismatchKind.WrongValue)]
    [InlineData("true", "false", MismatchKind.WrongValue)]
    [InlineData("1", "null", MismatchKind.WrongType)]
    [InlineData("null", "1", MismatchKind.WrongType)]
    [InlineData("[]", "{}", MismatchKind.WrongType)]
    public void A_changed_value_has_the_wrong_type_only_if_its_JSON_type_changed(
        string baseline, string actual, MismatchKind kind)
    {
        var mismatch = Assert.Single(JsonDiff.Compare(baseline, actual).Mismatches);

        Assert.Equal(kind, mismatch.Kind);
    }

    [Fact]
    public void A_removed_key_is_reported_at_the_line_of_the_key_and_not_of_its_value()
    {
        var mismatch = Assert.Single(JsonDiff.Compare("{\n\"a\":\n1\n}", "{}").Mismatches);

        Assert.Equal(2, mismatch.Line);
    }

    private static PathState StateOf(DiffOptions options) => DiffPlan.Of(options).StateAtRoot();

    private static string OnesAndThen(string lastItem) => $"[{string.Concat(Enumerable.Repeat("1,", Many))}{lastItem}]";

    private static long StepsToTellApart(int depth)
    {
        var differ = new Differ(leniency: default);
        Assert.False(differ.IsSame(Nested("1", depth), Nested("2", depth), StateOf(EveryArrayInAnyOrder)));
        return differ.Steps;
    }

    private static Node Nested(string innermost, int depth)
    {
        var json = innermost;
        for (var level = 0; level < depth; level++)
        {
            json = $"[{json}, 0]";
        }

        return Node.Parse(json);
    }

    private bool IsSame(string baseline, string actual, DiffOptions options) =>
        _differ.IsSame(Node.Parse(baseline), Node.Parse(actual), StateOf(options));
}
