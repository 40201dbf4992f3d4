using System.Text.Json;

namespace JsonLite.Tests.Steps;

public class FilterVariableTests : StepTest
{
    private const string Response = """
        [{"n": 0, "id": 7}, {"n": 1, "id": "7"}, {"n": 2, "id": 10}, {"n": 3, "id": "10"}, {"n": 4, "id": true},
         {"n": 5, "id": "true"}, {"n": 6, "id": null}, {"n": 7, "id": "007"}, {"n": 8, "id": "it's"}, {"n": 9}]
        """;

    [Theory]
    [InlineData("7", "@.id == '${v}'", "01")]
    [InlineData("7", "@.id == \"${v}\"", "01")]
    [InlineData("7", "'${v}' == @.id", "01")]
    [InlineData("\"7\"", "@.id == '${v}'", "01")]
    [InlineData("7.0", "@.id == '${v}'", "0")]
    [InlineData("7", "@.id != '${v}'", "23456789")]
    [InlineData("7", "@.id > '${v}'", "258")]
    [InlineData("7", "'${v}' >= @.id", "0137")]
    [InlineData("true", "@.id == '${v}'", "45")]
    [InlineData("null", "@.id == '${v}'", "6")]
    [InlineData("\"null\"", "@.id == '${v}'", "")]
    [InlineData("\"007\"", "@.id == '${v}'", "7")]
    [InlineData("\"it's\"", "@.id == '${v}' || @.id == '7'", "18")]
    [InlineData("3", "length(@.id) == '${v}'", "7")]
    [InlineData("7", "@[?@ == '${v}']", "017")]
    [InlineData("7", "@.id == ${v}", "0")]
    [InlineData("1", "@.id == '${v}0'", "3")]
    [InlineData("0", "@.id == '1${v}'", "3")]
    public Task A_filter_finds_just_these_items(string value, string condition, string found)
    {
        Use(value);
        var steps = "0123456789".Select(digit =>
        {
            var outcome = found.Contains(digit) ? $"is {digit}" : "is absent";
            return $"Then the response at \"$[?@.n == {digit} && ({condition})].n\" {outcome}";
        });
        return Passes(string.Join('\n', steps));
    }

    [Theory]
    [InlineData("at \"$[?@.id == '${v}']\" is absent")]
    [InlineData("has:\n| [?@.id == \"${v}\"] | absent |")]
    public Task An_item_that_is_there_is_not_absent(string check)
    {
        Use("10", response: """[{"id": 10}]""");
        return Fails($"Then the response {check}");
    }

    [Fact]
    public Task A_listed_path_finds_the_number_too()
    {
        Use("10", response: """[{"id": 10, "at": 2}]""");
        return Passes("""
            Then the response differs from this exactly in "[?@.id == '${v}'].at":
              ```
              [{"id": 10, "at": 1}]
              ```
            """);
    }

    [Fact]
    public Task A_missing_key_is_not_hidden_by_a_wildcard_beside_it()
    {
        Respond("""{"a": 1, "b": 2}""");
        return Fails("Then the response at \"$['z',*]\" matches \"int\"");
    }

    private void Use(string value, string response = Response) => Before = api =>
    {
        api.SetVariable("v", JsonElement.Parse(value));
        api.SetResponse(response);
    };
}
