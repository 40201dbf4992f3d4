namespace JsonLite.Tests.Steps;

public class RequestDoubtTests : DoubtTest
{
    private const string Send = "When I send a GET request to \"/orders\"";
    private const string SetHeader = "And the request header \"X-Tenant\" is \"acme\"";
    private const string SetQuery = "And the query parameters are:\n| status | new |";

    public RequestDoubtTests()
    {
        Use(new Server("{}"));
        Before += api =>
        {
            api.SetVariable("id", 7);
            api.SetVariable("nothing", null);
            api.SetVariable("word", "null");
            api.SetVariable("braces", "{{id}}");
            api.SetVariable("order", new { coupon = (string)null });
        };
    }

    [Theory]
    [InlineData("/orders/{{id}}", "{{id}}")]
    [InlineData("/orders?id={{ id }}", "{{ id }}")]
    [InlineData("/orders/{id}/items", "{id}")]
    [InlineData("/orders?id={id}", "{id}")]
    [InlineData("/orders/${id}/items/:id", ":id")]
    [InlineData("/orders/{id:int}/items", "{id:int}")]
    [InlineData("/orders/#(id)", "#(id)")]
    [InlineData("/orders/<id>", "<id>")]
    public async Task Another_tools_placeholder_warns(string url, string placeholder)
    {
        var warning = await Warns($"When I send a GET request to \"{url}\"");

        Assert.StartsWith($"warning: orders.feature:3: {placeholder} is not a variable here", warning);
        Assert.Contains("${id}", warning);
    }

    [Theory]
    [InlineData("/orders/${id}")]
    [InlineData("/orders/$${id}")]
    [InlineData("/orders/${word}")]
    [InlineData("/orders/${braces}")]
    [InlineData("/orders/%7Bid%7D")]
    [InlineData("/orders/7:cancel")]
    [InlineData("/orders/{a3f2504e-4f89-11d3-9a0c-0305e82c3301}")]
    [InlineData("/orders?filter={\"id\":7}")]
    [InlineData("/graphql?query={orders{id}}")]
    [InlineData("/graphql?query={me}")]
    [InlineData("/orders?filter={status:paid}")]
    [InlineData("/orders?$filter=id&page[size]=1&route=/:id")]
    [InlineData("/orders?q=<script>")]
    public Task Other_text_in_a_url_is_silent(string url) => IsSilent($"When I send a GET request to \"{url}\"");

    [Theory]
    [InlineData("When I send a DELETE request to \"/orders/${nothing}\"", "${nothing} is null")]
    [InlineData("When I send a GET request to \"/orders?coupon=${order.coupon}\"", "${order.coupon} is null")]
    [InlineData($"Given the query parameters are:\n| id | ${{nothing}} |\n{Send}", "${nothing} is null")]
    [InlineData($"Given the query parameters are:\n| id | {{{{id}}}} |\n{Send}", "{{id}} is not a variable")]
    [InlineData("When I poll \"/{{id}}\" for up to 60 seconds until it matches schema:\n```\n{}\n```", "{{id}}")]
    public async Task Each_way_into_a_url_is_watched(string steps, string words) =>
        Assert.Contains(words, await Warns(steps));

    [Theory]
    [InlineData("When I send a POST request to \"/\" with form:", "Property", "Value")]
    [InlineData("Given the query parameters are:", "Query parameter", "Values")]
    [InlineData("Given the request headers are:", "HeaderName", "HeaderValue")]
    public async Task A_header_row_that_is_sent_as_data_warns(string step, string first, string second)
    {
        var warning = await Warns($"{step}\n| {first} | {second} |\n| a | 1 |\n{Send}");

        Assert.Contains($"| {first} | {second} |", warning);
        Assert.Contains("| name | value |", warning);
    }

    [Theory]
    [InlineData("| Name | Value |\n| a | 1 |")]
    [InlineData("| sort | value |\n| a | 1 |")]
    [InlineData("| name | Ada |\n| a | 1 |")]
    [InlineData("| property | value |")]
    [InlineData("| name | value |\n| property | value |\n| a | 1 |")]
    public Task A_row_that_is_data_or_a_known_header_is_silent(string table) =>
        IsSilent($"When I send a POST request to \"/\" with form:\n{table}");

    [Theory]
    [InlineData(SetHeader, "No request used the header \"X-Tenant\".")]
    [InlineData("And I use the bearer token \"made-up-token\"", "No request used the header \"Authorization\".")]
    [InlineData("And the request headers are:\n| A | 1 |\n| B | 2 |", "No request used the headers \"A\" and \"B\".")]
    [InlineData(SetQuery, "No request used the query parameter \"status\".")]
    public async Task Set_up_after_the_last_request_warns(string step, string words) =>
        Assert.StartsWith($"warning: orders.feature:4: {words}", await Warns($"{Send}\n{step}"));

    [Fact]
    public async Task Only_the_last_value_of_a_header_is_unused() =>
        Assert.StartsWith("warning: orders.feature:5: ", await Warns($"{Send}\n{SetHeader}\n{SetHeader}"));

    [Theory]
    [InlineData($"{Send}\n{SetHeader}\n{SetQuery}\n{Send}")]
    [InlineData($"{Send}\n{SetHeader}\n{SetHeader}\n{Send}")]
    [InlineData($"{Send}\n{SetHeader}\nAnd I remove the request header \"x-tenant\"")]
    [InlineData($"{Send}\n{SetHeader}\nAnd I poll \"/\" for up to 1 second until it matches schema:\n```\n{{}}\n```")]
    [InlineData($"{Send}\n{SetHeader}\nAnd afterwards I send a DELETE request to \"/orders/7\"")]
    [InlineData($"Feature: Orders\nBackground:\n{Send}\n{SetHeader}\n{SetQuery}\nScenario: One\nThen the response status is 200")]
    public Task Set_up_that_was_used_withdrawn_or_shared_is_silent(string steps) => IsSilent(steps);

    [Theory]
    [InlineData("", "And I am a tenant")]
    [InlineData("", $"{SetHeader}\nAnd I am a tenant")]
    [InlineData("@once", "And I am a tenant")]
    public Task What_a_defined_step_sets_or_replaces_is_silent(string tag, string steps)
    {
        Folder.Write("Features/shop.steps", $"Feature: Shop\n{tag}\nScenario: I am a tenant\n{SetHeader}");

        return IsSilent($"{Send}\n{steps}");
    }

    [Fact]
    public async Task A_scenario_that_fails_says_nothing_of_what_it_had_no_time_to_use()
    {
        var run = await RunStrictly($"{Send}\n{SetHeader}\nThen the response status is 500\n{Send}");

        Assert.StartsWith("Expected response status", run.Error.Message);
        Assert.Empty(run.Output);
    }
}
