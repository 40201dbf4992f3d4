namespace JsonLite.Tests.Steps;

public class PathStepTests : StepTest
{
    public PathStepTests() => Respond("""
        { "id": 7, "code": "7", "gift": true, "note": null, "title": "say \"hi\"",
          "unit-price": 9.50, "path": "C:\\new", "word": "int",
          "items": [{ "sku": "a", "at": 1 }, { "sku": "b" }], "none": [], "map": { "a": 1, "b": 2 }, "big": 9007199254740993 }
        """);

    [Theory]
    [InlineData("\"id\" is 7")]
    [InlineData("\"$.id\" is 7.0")]
    [InlineData("\"/items/1/sku\" is \"b\"")]
    [InlineData("\"code\" is \"7\"")]
    [InlineData("\"gift\" is true")]
    [InlineData("\"note\" is null")]
    [InlineData("\"unit-price\" is 9.5")]
    [InlineData("\"title\" is \"say \"hi\"\"")]
    [InlineData("\"title\" is \"say \\\"hi\\\"\"")]
    [InlineData("\"path\" is \"C:\\new\"")]
    [InlineData("\"map\" is {\"b\": 2, \"a\": 1}")]
    [InlineData("\"none\" is []")]
    [InlineData("\"items[?@.sku == \"a\"].at\" is 1")]
    [InlineData("\"missing\" is absent")]
    [InlineData("\"$..missing\" is absent")]
    [InlineData("\"items\" has 2 items")]
    [InlineData("\"none\" has 0 items")]
    [InlineData("\"id\" matches \"number:0:\"")]
    [InlineData("\"items[*].at\" matches \"int|absent\"")]
    [InlineData("\"items\" matches \"[{\"sku\": \"str\", \"...\": \"int\"}, \"...\"]\"")]
    public Task This_holds(string check) => Passes($"Then the response at {check}");

    [Theory]
    [InlineData("\"id\" is \"7\"")]
    [InlineData("\"code\" is 7")]
    [InlineData("\"gift\" is 1")]
    [InlineData("\"id\" is null")]
    [InlineData("\"missing\" is null")]
    [InlineData("\"note\" is absent")]
    [InlineData("\"items[*].at\" is absent")]
    [InlineData("\"items[*].at\" is 1")]
    [InlineData("\"items[*].sku\" is \"a\"")]
    [InlineData("\"none[*].sku\" is \"a\"")]
    [InlineData("\"sku\" is \"a\"")]
    [InlineData("\"id\" is \"int\"")]
    [InlineData("\"big\" is 9007199254740992")]
    [InlineData("\"map\" is {\"a\": 1}")]
    [InlineData("\"map\" is {\"a\": null, \"b\": null}")]
    [InlineData("\"items\" has 1 item")]
    [InlineData("\"map\" has 2 items")]
    [InlineData("\"code\" has 1 item")]
    [InlineData("\"missing\" has 0 items")]
    [InlineData("\"missing.deeper\" matches \"int|absent\"")]
    [InlineData("\"none[*]\" matches \"any\"")]
    [InlineData("\"items.sku\" is absent")]
    [InlineData("\"items.0.sku\" is absent")]
    [InlineData("\"/items/*/sku\" is absent")]
    [InlineData("\"word\" is \"it \"really\" matches \"int\"\"")]
    public Task This_fails(string check) => Fails($"Then the response at {check}");

    [Theory]
    [InlineData("\"items[\" is 1", "The path \"items[\" is not valid")]
    [InlineData("\"\" is 1", "it is empty")]
    [InlineData("\"id\" is 7,0", "is not valid JSON")]
    [InlineData("\"id\" matches \"\"", "A rule is empty")]
    [InlineData("\"id\" matches \"nmber\"", "orders.feature:3:1: Unknown rule \"nmber\". Did you mean \"number\"?")]
    [InlineData("\"items\" has 1.5 items", "whole number")]
    [InlineData("\"word\" is int", "need double quotes")]
    public async Task This_is_refused(string check, string cause) =>
        Assert.Contains(cause, await Refuses($"Then the response at {check}"));

    [Fact]
    public async Task A_table_reports_every_row_that_fails() => await Verify(await Fails("""
        Then the response has:
          | path        | rule      |
          | id          | int       |
          | code        | int\|null |
          | items[*].at | 1         |
          | titel       | str       |
          | word        | "int"     |
        """));

    [Fact]
    public async Task A_first_row_that_is_no_header_is_checked_too()
    {
        await Passes("Then the response has:\n| id | int |\n| gift | true |");
        Assert.Contains("$.id  orders.feature:4", await Fails("Then the response has:\n| id | str |\n| gift | true |"));
        await Fails("Then the response has:\n| rule | path |\n| str | id |");
    }

    [Theory]
    [InlineData("| path | rule |", "a header and no rows")]
    [InlineData("| id |", "must have the columns path and rule")]
    [InlineData("| id | int | 7 |", "but has 3 columns")]
    [InlineData("| path | rule |\n| id | |", "A rule is empty")]
    public async Task A_table_that_would_check_less_than_it_seems_is_refused(string table, string cause) =>
        Assert.Contains(cause, await Refuses($"Then the response has:\n{table}"));
}
