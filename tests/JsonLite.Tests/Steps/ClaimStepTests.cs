using System.Text.Json;

namespace JsonLite.Tests.Steps;

public class ClaimStepTests : DoubtTest
{
    private const string Order = """
        { "note": null, "name": "desk 7", "blank": "", "zero": 0, "digits": "10", "at": "2030-01-01T01:00:00+02:00",
          "tags": ["ab", "c"], "ids": [7, 10.0], "none": [], "user": { "id": 7, "role": null, "tags": ["a", "b"] },
          "items": [{ "sku": "A", "price": 2, "tax": 1 }, { "sku": "B", "price": 10 }, { "sku": "C", "price": 10 }] }
        """;

    public ClaimStepTests() => Before = api =>
    {
        api.SetResponse(Order);
        api.SetVariable("id", 7);
        api.SetVariable("limit", "5");
        api.SetVariable("item", new { sku = "B" });
    };

    [Theory]
    [InlineData("note", "is present")]
    [InlineData("gone", "is not present")]
    [InlineData("zero", "is not null")]
    [InlineData("zero", "is not 1")]
    [InlineData("note", "is not \"chair\"")]
    [InlineData("name", "is not \"present\"")]
    [InlineData("blank", "is empty")]
    [InlineData("none", "is empty")]
    [InlineData("user", "is not empty")]
    [InlineData("name", "contains \"sk \"")]
    [InlineData("name", "contains \"${id}\"")]
    [InlineData("name", "does not contain \"Desk\"")]
    [InlineData("ids", "contains \"${id}\"")]
    [InlineData("ids", "contains 10")]
    [InlineData("tags", "does not contain \"a\"")]
    [InlineData("none", "does not contain null")]
    [InlineData("items", "contains {\"sku\": \"B\", \"price\": 10}")]
    [InlineData("items", "contains the remembered \"item\"")]
    [InlineData("items", "does not contain {\"sku\": \"A\", \"price\": 10}")]
    [InlineData("user", "contains {\"role\": null}")]
    [InlineData("user", "does not contain {\"id\": 8}")]
    [InlineData("items", "has at least 3 items")]
    [InlineData("items", "has at most ${limit} items")]
    [InlineData("items[*].price", "is greater than 1.99")]
    [InlineData("items[*].price", "is less than or equal to 10")]
    [InlineData("zero", "is not greater than 0")]
    [InlineData("ids[1]", "is greater than ${limit}")]
    [InlineData("at", "is less than \"2030-01-01T00:00:00Z\"")]
    [InlineData("at", "is greater than \"2029-01-01\"")]
    [InlineData("items", "is sorted by \"price\"")]
    [InlineData("items", "is sorted by \"sku\" in ascending order")]
    [InlineData("none", "is sorted by \"sku\" descending")]
    [InlineData("user.tags", "should be sorted")]
    [InlineData("tags", "should not contain \"b\"")]
    public Task This_holds(string path, string claim) => IsSilent($"Then the response at \"{path}\" {claim}");

    [Theory]
    [InlineData("items[*].tax", "is present")]
    [InlineData("note", "is not present")]
    [InlineData("note", "is not null")]
    [InlineData("zero", "is not 0.0")]
    [InlineData("digits", "is not 10")]
    [InlineData("zero", "is not \"0\"")]
    [InlineData("items[*].sku", "is not \"B\"")]
    [InlineData("note", "is empty")]
    [InlineData("note", "is not empty")]
    [InlineData("zero", "is not empty")]
    [InlineData("blank", "is not empty")]
    [InlineData("name", "contains \"\"")]
    [InlineData("name", "contains 7")]
    [InlineData("name", "does not contain \"${id}\"")]
    [InlineData("tags", "contains \"a\"")]
    [InlineData("tags", "contains [\"c\"]")]
    [InlineData("ids", "contains \"7\"")]
    [InlineData("note", "does not contain \"a\"")]
    [InlineData("user", "does not contain \"a\"")]
    [InlineData("user", "contains {\"id\": null}")]
    [InlineData("user", "contains {\"gone\": null}")]
    [InlineData("user", "contains {\"tags\": [\"a\"]}")]
    [InlineData("user", "does not contain {\"id\": 7}")]
    [InlineData("items", "contains {\"sku\": \"A\", \"price\": 10}")]
    [InlineData("items", "contains {\"!type\": \"object\"}")]
    [InlineData("items", "does not contain {\"sku\": \"C\"}")]
    [InlineData("items", "has at least 4 items")]
    [InlineData("items", "has at most 2 items")]
    [InlineData("name", "has at most 9 items")]
    [InlineData("zero", "is greater than 0")]
    [InlineData("zero", "is less than 0")]
    [InlineData("digits", "is greater than 1")]
    [InlineData("digits", "is less than \"5\"")]
    [InlineData("note", "is not greater than 1")]
    [InlineData("at", "is greater than \"2030-01-01T00:00:00Z\"")]
    [InlineData("name", "is greater than \"${now}\"")]
    [InlineData("items", "is sorted")]
    [InlineData("items", "is sorted by \"tax\"")]
    [InlineData("items", "is sorted by \"sku\" in descending order")]
    [InlineData("name", "is sorted")]
    public Task This_fails(string path, string claim) => Fails($"Then the response at \"{path}\" {claim}");

    [Theory]
    [InlineData("is present")]
    [InlineData("is not null")]
    [InlineData("is not 1")]
    [InlineData("is empty")]
    [InlineData("is not empty")]
    [InlineData("does not contain 1")]
    [InlineData("has at most 1 item")]
    [InlineData("is not less than 1")]
    [InlineData("is sorted")]
    [InlineData("equals:\n```\nnull\n```")]
    public async Task What_is_not_there_fails_every_check(string claim)
    {
        Assert.Contains("missing", await Fails($"Then the response at \"gone\" {claim}"));
        Assert.Contains("selects nothing", await Fails($"Then the response at \"none[*]\" {claim}"));
    }

    [Theory]
    [InlineData("is not sorted", "No step checks")]
    [InlineData("is greater than true", "have an order")]
    [InlineData("is sorted by \"$..a\"", "several values of an item")]
    [InlineData("contains empty", "need double quotes")]
    [InlineData("has at least -1 items", "whole number")]
    public async Task This_is_refused(string claim, string cause) =>
        Assert.Contains(cause, await Refuses($"Then the response at \"items\" {claim}"));

    [Theory]
    [InlineData("[2, 10, 1e2, 9007199254740992, 9007199254740993]")]
    [InlineData("[\"10\", \"9\", \"Z\", \"a\", \"\\uFFFD\", \"😀\"]")]
    [InlineData("[\"2030-01-01T01:00:00+02:00\", \"2030-01-01T00:00:00Z\", \"2030-01-01T00:00:00.5Z\"]")]
    [InlineData("[\"2030-01-01T00:00:00.000000001Z\", \"2030-01-01T00:00:00.000000002Z\"]")]
    public async Task These_values_ascend(string array)
    {
        Respond(array);
        await Passes("Then the response at \"$\" is sorted");
        Assert.Contains("$[1]  ", await Fails("Then the response at \"$\" is sorted descending"));
    }

    [Theory]
    [InlineData("[1, \"2\"]")]
    [InlineData("[null, 1]")]
    [InlineData("[false]")]
    public Task These_values_have_no_order(string array)
    {
        Respond(array);
        return Fails("Then the response at \"$\" is sorted");
    }

    [Theory]
    [InlineData("2 values at \"$.items[?@.price == 10]\"", true)]
    [InlineData("0 values at \"items[?@.price > 10]\"", true)]
    [InlineData("1 value at \"items[*].tax\"", true)]
    [InlineData("3 values at \"tags[1,0,0]\"", true)]
    [InlineData("at least 1 value at \"$..sku\"", true)]
    [InlineData("at most 2 values at \"$..sku\"", false)]
    [InlineData("3 values at \"items\"", false)]
    [InlineData("0 values at \"itmes[*]\"", false)]
    [InlineData("0 values at \"items.sku\"", false)]
    [InlineData("0 values at \"note[*]\"", false)]
    public Task Values_are_counted(string count, bool holds) => Expect(holds, $"Then the response has {count}");

    [Theory]
    [InlineData("user.tags", "[\"a\", \"b\"]", true)]
    [InlineData("tags", "[\"c\", \"ab\"]", true)]
    [InlineData("items[1:].price", "10.0", true)]
    [InlineData("user.tags", "[\"b\", \"a\"]", false)]
    [InlineData("user", "{\"id\": 7}", false)]
    [InlineData("items[*].price", "10", false)]
    public Task A_part_is_compared_as_the_scenario_says(string path, string json, bool holds) => Expect(holds, $"""
        Given arrays at "tags" are compared in any order
        Then the response at "{path}" equals:
          ```
          {json}
          ```
        """);

    [Fact]
    public Task A_value_inside_one_that_is_equal_is_compared_too()
    {
        Respond("""{"a": {"a": 1}}""");
        return Fails("Then the response at \"$..a\" equals:\n```\n{\"a\": 1}\n```");
    }

    [Theory]
    [InlineData("{\"note\": null, \"user\": {\"id\": 7.0}, \"items\": [{}, {\"sku\": \"B\"}, {}]}", true)]
    [InlineData("{\"name\": null}", false)]
    [InlineData("{\"gone\": null}", false)]
    [InlineData("{\"name\": \"desk\"}", false)]
    [InlineData("{\"name\": {\"!type\": \"string\"}}", false)]
    [InlineData("{\"tags\": [\"ab\"]}", false)]
    [InlineData("{\"tags\": [\"c\", \"ab\"]}", false)]
    [InlineData("{\"tags\": []}", false)]
    [InlineData("{\"id\": 7}", false)]
    public Task The_response_contains_what_was_sent(string sent, bool holds)
    {
        Before += api => api.SetVariable("sent", JsonElement.Parse(sent));
        return Expect(holds, "Then the response contains the remembered \"sent\"");
    }

    [Theory]
    [InlineData("contains the remembered \"sent\"")]
    [InlineData("at \"items\" contains {}")]
    public async Task An_empty_object_gives_a_warning(string check)
    {
        Before += api => api.SetVariable("sent", JsonElement.Parse("{}"));
        Assert.Contains("is an empty object", await Warns($"Then the response {check}"));
    }

    [Fact]
    public async Task A_negation_that_holds_by_the_case_of_a_key_gives_a_warning()
    {
        var warning = await Warns("Then the response at \"items\" does not contain {\"Sku\": \"B\"}");
        Assert.Contains("Did you mean \"sku\"?", warning);
        await IsSilent("Then the response at \"items\" does not contain {\"sold\": true}");
    }

    [Theory]
    [InlineData("at \"pins\" does not contain ${pin}")]
    [InlineData("at \"pins[0]\" is not ${pin}")]
    [InlineData("at \"pins[1]\" is greater than ${pin}")]
    [InlineData("at \"pins\" is sorted")]
    [InlineData("at \"pins\" equals:\n```\n[0, ${pin}]\n```")]
    public async Task A_masked_value_stays_masked(string check)
    {
        Folder.Write("jsonlite.json", """{"maskedPaths": ["pins"]}""");
        Respond("""{"pins": [4711, 1]}""");
        var message = await Fails($"Given I remember \"pins[0]\" as \"pin\"\nThen the response {check}");
        Assert.DoesNotContain("4711", message);
    }

    [Fact]
    public async Task Each_report_marks_the_value_at_fault()
    {
        string[] checks =
        [
            "at \"digits\" is not 10",
            "at \"tgas\" does not contain \"c\"",
            "at \"items\" does not contain {\"sku\": \"B\"}",
            "at \"items\" contains {\"sku\": \"D\"}",
            "at \"note\" is not empty",
            "at \"at\" is greater than \"2030-01-01T00:00:00Z\"",
            "at \"items\" is sorted by \"price\" descending",
            "has 1 value at \"items[?@.price == 10]\"",
            "has 3 values at \"items[?@.price == 10]\"",
            "at \"user\" equals:\n```\n{\n\"id\": 8,\n\"tags\": [\"a\", \"b\"]\n}\n```",
            "contains the remembered \"item\"",
        ];

        var reports = await Task.WhenAll(checks.Select(check => Fails($"Then the response {check}")));

        await Verify(string.Join("\n\n", reports));
    }

    private Task Expect(bool holds, string steps) => holds ? IsSilent(steps) : Fails(steps);
}
