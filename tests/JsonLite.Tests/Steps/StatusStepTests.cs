namespace JsonLite.Tests.Steps;

public class StatusStepTests : StepTest
{
    private const string Request = "When I send a GET request to \"/\"\n";

    public StatusStepTests()
    {
        Use(new Server(status: 299));
        Before += api => api.SetVariable("status", 299);
    }

    [Theory]
    [InlineData("299")]
    [InlineData("2xx")]
    [InlineData("2XX")]
    [InlineData("200 or 299")]
    [InlineData("200, 201 or 299")]
    [InlineData("200, 201, or 299")]
    [InlineData("200,299")]
    [InlineData("one of 200, 299")]
    [InlineData("404 or 2xx")]
    [InlineData("200 or ${status}")]
    [InlineData("not 500")]
    [InlineData("not 3xx or 4xx")]
    public Task This_holds(string expected) => Passes($"{Request}Then the response status is {expected}");

    [Theory]
    [InlineData("200", "to be 200")]
    [InlineData("3xx", "to be 3xx")]
    [InlineData("200, 201, 1xx", "to be 200, 201 or 1xx")]
    [InlineData("not 299", "not to be 299")]
    [InlineData("not 500 or 2xx", "not to be 500 or 2xx")]
    [InlineData("not one of 299, 500", "not to be 299 or 500")]
    public async Task This_fails(string expected, string words)
    {
        var message = await Fails($"{Request}Then the response status is {expected}");
        Assert.StartsWith($"Expected response status {words}, but found 299", message);
    }

    [Theory]
    [InlineData("not 5000")]
    [InlineData("not 50")]
    [InlineData("not 5x")]
    [InlineData("not 0xx")]
    [InlineData("2xx or 20.4")]
    public async Task What_no_response_can_have_is_refused(string expected) =>
        Assert.Contains("three digits", await Refuses($"{Request}Then the response status is {expected}"));

    [Fact]
    public async Task Json_that_did_not_come_over_http_has_no_status_to_differ()
    {
        Respond("{}");
        Assert.Contains("has no status", await Refuses("Then the response status is not 500"));
    }
}
