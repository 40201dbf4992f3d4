namespace JsonLite.Tests.Steps;

public class HeaderStepTests : StepTest
{
    private const string Start = "When I send a GET request to \"/\"\nThen the response header ";

    public HeaderStepTests()
    {
        string[] headers = ["Location: /orders/7", "X-Total: 12", "ETag: \"a1\"", "X-Tag: a", "X-Tag: b"];
        Use(new Server("{}", 200, "application/json", headers));
    }

    [Theory]
    [InlineData("\"location\" is \"/orders/7\"")]
    [InlineData("\"Location\" matches \"regex:/orders/[0-9]+$\"")]
    [InlineData("\"Content-Type\" is \"application/json\"")]
    [InlineData("\"ETag\" is \"\"a1\"\"")]
    [InlineData("\"X-Total\" is \"12\"")]
    [InlineData("\"X-Total\" matches \"int:1:\"")]
    [InlineData("\"X-Total\" matches \"str\"")]
    [InlineData("\"X-Tag\" is \"a, b\"")]
    [InlineData("\"X-Other\" is absent")]
    public Task This_holds(string check) => Passes(Start + check);

    [Theory]
    [InlineData("\"Location\" is \"/orders\"")]
    [InlineData("\"Location\" is \"/ORDERS/7\"")]
    [InlineData("\"Location\" is \"str\"")]
    [InlineData("\"Location\" matches \"int\"")]
    [InlineData("\"X-Total\" is \"12.0\"")]
    [InlineData("\"X-Total\" matches \"int:9\"")]
    [InlineData("\"X-Tag\" is \"a\"")]
    [InlineData("\"X-Other\" is \"\"")]
    [InlineData("\"X-Other\" matches \"any\"")]
    [InlineData("\"x-total\" is absent")]
    public Task This_fails(string check) => Fails(Start + check);

    [Fact]
    public async Task A_name_that_no_header_can_have_is_not_absent()
    {
        var message = await Refuses(Start + "\"Location:\" is absent");

        Assert.Contains("is not a header name", message);
    }

    [Fact]
    public async Task A_misspelt_header_is_shown_among_the_others()
    {
        var report = await Fails(Start + "\"Locaton\" is \"/orders/7\"");

        await Verify(report);
    }
}
