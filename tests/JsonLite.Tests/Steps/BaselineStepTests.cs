namespace JsonLite.Tests.Steps;

public class BaselineStepTests : StepTest
{
    private const string Differs = "Then the response differs from \"baseline.json\"";

    public BaselineStepTests()
    {
        Folder.Write("Baselines/baseline.json", """
            {
              "id": 7,
              "etag": "a",
              "status": "new",
              "items": [
                { "sku": "a", "updatedAt": 1 },
                { "sku": "b", "updatedAt": 1 }
              ]
            }
            """);
        Respond("""
            {"id": 8, "etag": "b", "status": "new", "items": [{"sku": "a", "updatedAt": 2}, {"sku": "b", "updatedAt": 2}]}
            """);
    }

    [Theory]
    [InlineData("only in \"id\", \"$.items[*].updatedAt\" and \"etag\"")]
    [InlineData("only in \"id\", \"$..updatedAt\", and \"etag\"")]
    [InlineData("only in id, etag,items")]
    [InlineData("only in /id, $['etag','status'] and $.items[?@.sku == \"a\" || @.sku == 'b'].updatedAt")]
    [InlineData("only in \"$[\"id\",'etag']\" and \"items\"")]
    [InlineData("only in:\n| id |\n| etag |\n| items |")]
    [InlineData("only in:\n| path | rule |\n| id | int:8:8 |\n| etag | |\n| items[*].updatedAt | int |")]
    [InlineData("exactly in id, etag and $..updatedAt")]
    [InlineData("exactly in id, etag, items and items[1].updatedAt")]
    public Task This_holds(string rest) => Passes($"{Differs} {rest}");

    [Theory]
    [InlineData("only in id, etag")]
    [InlineData("only in id, etag, updatedAt")]
    [InlineData("only in id, etag, items[0]")]
    [InlineData("only in:\n| path |\n| etag |\n| items |")]
    [InlineData("only in:\n| id | str |\n| etag | |\n| items | |")]
    [InlineData("only in:\n| id | |\n| etag | |\n| items | |\n| gone | int |")]
    [InlineData("exactly in id, etag, items and status")]
    [InlineData("exactly in id, etag, items and items[*].sku")]
    [InlineData("exactly in id, etag, items and missing")]
    public Task This_fails(string rest) => Fails($"{Differs} {rest}");

    [Theory]
    [InlineData("only in \"id\" \"etag\"", "a comma is missing before \"etag\"")]
    [InlineData("only in id etag", "a comma is missing before etag")]
    [InlineData("only in id,", "a path is missing")]
    [InlineData("only in \"id", "not closed")]
    [InlineData("only in \"\"", "it is empty")]
    [InlineData("only in items[", "The path \"items[\" is not valid")]
    public async Task A_malformed_list_is_refused(string rest, string cause) =>
        Assert.Contains(cause, await Refuses($"{Differs} {rest}"));

    [Fact]
    public async Task A_failure_shows_old_and_new_values_and_ends_with_the_step_that_accepts_them() =>
        await Verify(await Fails($"{Differs} only in \"id\" and \"updatedAt\""));

    [Theory]
    [InlineData("Then the response equals \"odd.json\"")]
    [InlineData("Then the response differs from \"odd.json\" exactly in id")]
    [InlineData("Then the response differs from \"odd.json\" only in:\n| id | int\\|null |")]
    public async Task The_offered_step_passes_whatever_the_keys(string step)
    {
        Folder.Write("odd.json", """{"id": 1, "list": [1, 2, 3]}""");
        Respond("""{"id": 2, "list": [1, 3], "a\"b', and [": 1, "${x}": 1, "|\\n\n": 1, "ü 😀": 1, "": 1}""");

        var report = await Fails(step);

        var offered = report.Split("To accept these differences:\n")[1];
        await Passes(offered);
    }

    [Fact]
    public async Task Steps_that_differ_only_in_their_tables_have_their_own_lines()
    {
        var message = await Fails($"""
            {Differs} only in:
            | $.* |
            {Differs} only in:
            | id | str |
            | $.* | |
            """);

        Assert.Contains("$.id  orders.feature:6", message);
    }

    [Fact]
    public async Task Order_pairing_and_tolerance_hold_for_the_rest_of_the_scenario()
    {
        const string Check = """
            Then the response equals:
            ```
            {"tags": ["a", "b"], "rows": [{"k": 1, "v": 1.1}, {"k": 2, "v": 2}]}
            ```
            """;
        string[] options =
        [
            "Given arrays at \"tags\" are compared in any order\n",
            "Given arrays at \"rows\" are paired by \"k\"\n",
            "Given numbers are compared within 0.01\n",
        ];
        Respond("""{"tags": ["b", "a"], "rows": [{"k": 2, "v": 2}, {"k": 1, "v": 1.11}]}""");

        await Passes(string.Concat(options) + Check + "\n" + Check);
        foreach (var leftOut in options)
        {
            await Fails(string.Concat(options.Except([leftOut])) + Check);
        }
    }

    [Fact]
    public async Task A_response_is_compared_with_a_remembered_one_or_a_doc_string()
    {
        const string Start = """
            Given I remember the response as "before"
            And I remember "items[0]" as "item"
            And the response is:
            ```
            {"sku": "a", "updatedAt": 3}
            ```

            """;

        await Passes(Start + "Then the response differs from the remembered \"item\" exactly in \"updatedAt\"");
        await Passes(Start + "Then the response differs from this only in \"updatedAt\":\n```\n${item}\n```");
        await Fails(Start + "Then the response differs from the remembered \"before\" only in \"updatedAt\"");
        var failure = await Fails(Start + "Then the response equals the remembered \"item\"");
        var refusal = await Refuses(Start + "Then the response equals the remembered \"after\"");

        Assert.Contains("\"updatedAt\": 3  <- expected 2", failure);
        Assert.StartsWith("Unknown variable \"after\"", refusal);
    }

    [Fact]
    public async Task A_german_feature_reads_and_prints_numbers_as_json_does()
    {
        const string Start = """
            # language: de
            Funktionalität: Preise
            Szenario: Cent
            Angenommen numbers are compared within 0.01

            """;
        Respond("[1.11, 1234.5]");
        await Passes(Start + "Dann the response equals:\n```\n[1.1, 1234.5]\n```\nUnd the response at \"[1]\" is 1234.5");

        var message = await Fails(Start + "Dann the response equals:\n```\n[1.09, 1234.5]\n```");
        Assert.Contains("1.11,  <- expected 1.09", message);
        Assert.EndsWith("Dann the response differs from this only in \"$[0]\":", message);
        Assert.Contains("written with a point", await Refuses(Start.Replace("0.01", "0,01")));
    }

    [Fact]
    public async Task A_missing_baseline_fails_and_leaves_the_response_to_review()
    {
        await Verify(await Refuses("Then the response equals \"order.json\""));
        await Refuses("Then the response equals \"order.json\"");

        File.Move(Folder.PathOf("Baselines/order.received.json"), Folder.PathOf("Baselines/order.json"));
        await Passes("Then the response equals \"order.json\"");
    }

    [Fact]
    public async Task A_pass_removes_the_received_file()
    {
        await Fails($"{Differs} only in id");
        Assert.True(Folder.Has("Baselines/baseline.received.json"));
        await Passes($"{Differs} only in id, etag, items");
        Assert.False(Folder.Has("Baselines/baseline.received.json"));
    }
}
