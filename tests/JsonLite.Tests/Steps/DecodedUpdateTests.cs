namespace JsonLite.Tests.Steps;

/// <summary>What a step decodes from an error response is no more fit for a baseline than that response.</summary>
[Collection(nameof(ProcessState))]
public class DecodedUpdateTests : StepTest
{
    private const string Good = "{\"id\": 7}\n";
    private const string Send = "When I send a GET request to \"/orders\"\n";
    private const string Compare = "Then the remembered \"x\" equals \"order.json\"";

    public DecodedUpdateTests()
    {
        Keep(new EnvironmentVariable("JSONLITE_UPDATE", "1"));
        Folder.Write("order.json", Good);
        Use(new Server("""{"cause": "{\"code\": 1}", "jwt": "e30.e30.e30"}""", status: 500));
    }

    [Theory]
    [InlineData("the JSON lines of the response", "")]
    [InlineData("the JSON lines of the response", Send)]
    [InlineData("the JSON in \"cause\"", "")]
    [InlineData("the claims of \"jwt\"", "")]
    [InlineData("\"c\\w+\" in the response text", "")]
    public async Task An_update_does_not_take_it(string what, string between)
    {
        var message = await Fails($"{Send}And I remember {what} as \"x\"\n{between}{Compare}");

        Assert.Contains("does not take a response with status 500", message);
        Assert.Equal(Good, Folder.Read("order.json"));
    }

    [Fact]
    public async Task An_update_takes_it_once_the_status_is_checked()
    {
        const string Remember = "And I remember the JSON in \"cause\" as \"x\"\n";

        await Passes($"{Send}{Remember}Then the response status is 500\n{Compare}");

        Assert.Contains("code", Folder.Read("order.json"));
    }
}
