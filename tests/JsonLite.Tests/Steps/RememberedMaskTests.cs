namespace JsonLite.Tests.Steps;

/// <summary>Masked paths start at the root of a response, and hold for what is remembered of it.</summary>
public class RememberedMaskTests : StepTest
{
    public RememberedMaskTests()
    {
        Folder.Write("jsonlite.json", """{"maskedPaths": ["$.user.pin", "$.card"]}""");
        Respond("""{"user": {"tags": ["a"], "pin": "4711", "age": 30}, "card": {"is": "active"}, "state": "active"}""");
    }

    [Theory]
    [InlineData("user", "the remembered \"x\" at \"age\" is 31")]
    [InlineData("user", "the remembered \"x\" at \"pin\" is 1")]
    [InlineData("user.pin", "the remembered \"x\" at \"$\" is 1")]
    [InlineData("user", "the response equals the remembered \"x\"")]
    [InlineData("user", "the remembered \"x[?$.age == 30 && @ == $.pin]\" at \"$\" is 1")]
    public async Task A_short_value_stays_masked_in_a_remembered_part(string path, string check)
    {
        var message = await Fails($"When I remember \"{path}\" as \"x\"\nThen {check}");

        Assert.Contains("\"***\"", message);
        Assert.DoesNotContain("4711", message);
    }

    [Theory]
    [InlineData("")]
    [InlineData("{}")]
    public async Task A_short_value_stays_out_of_a_baseline_of_the_part(string baseline)
    {
        Folder.Write("user.json", baseline);

        await Run("When I remember \"user\" as \"x\"\nThen the remembered \"x\" equals \"user.json\"");

        var received = File.ReadAllText(Folder.PathOf("user.received.json"));
        Assert.Contains("30", received);
        Assert.DoesNotContain("4711", received);
    }

    [Fact]
    public async Task The_rest_of_the_part_is_shown()
    {
        var message = await Fails("When I remember \"user\" as \"x\"\nThen the remembered \"x\" at \"age\" is 31");

        Assert.Contains("\"age\": 30", message);
    }

    [Fact]
    public async Task To_remember_the_whole_response_does_not_spoil_a_baseline()
    {
        Folder.Write("user.json", "{}");

        await Fails("When I remember the response as \"x\"\nThen the remembered \"x\" equals \"user.json\"");

        var received = Folder.Read("user.received.json");
        Assert.Contains("\"card\": \"***\"", received);
        Assert.Contains("\"state\": \"active\"", received);
    }
}
