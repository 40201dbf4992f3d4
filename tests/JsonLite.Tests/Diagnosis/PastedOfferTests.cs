using JsonLite.Tests.Steps;

namespace JsonLite.Tests.Diagnosis;

/// <summary>An offered step must pass as it is printed, and still check what the old one was for.</summary>
public class PastedOfferTests : DefinedStepTest
{
    private const string Offer = "this passes:";

    [Fact]
    public async Task A_variable_of_the_scenario_is_not_replaced()
    {
        Respond("""{"data": {"a": 1, "b": 2}}""");

        var message = await Fails("""
            Given the variables are:
              | part | {"a": 1, "b": 2} |
            Then the response equals the remembered "part"
            """);

        Assert.EndsWith("Then the remembered \"part2\" equals the remembered \"part\"", message);
    }

    [Theory]
    [InlineData("""{"Items": [{"id": 1}]}""", "items[?@.id == 1]")]
    [InlineData("""{"Stock": {"a": {"n": 1}, "b": {"n": 2}}}""", "stock.*.n")]
    public async Task A_path_that_would_check_less_is_not_offered(string json, string path)
    {
        Respond(json);

        var message = await Fails($"Then the response at \"{path}\" is present");

        Assert.Contains("Likely cause", message);
        Assert.DoesNotContain(Offer, message);
    }

    [Theory]
    [InlineData("12\u00A0EUR")]
    [InlineData("cafe\u0301")]
    public async Task A_step_that_would_be_printed_with_escapes_is_not_offered(string text)
    {
        Respond($$$"""{"data": {"label": "{{{text}}}"}}""");

        var message = await Fails($"Then the response at \"label\" is \"{text}\"");

        Assert.Contains("Likely cause", message);
        Assert.DoesNotContain(Offer, message);
    }

    [Theory]
    [InlineData("""{"data": {"name": "ann"}}""", "at \"name\" is \"<user>\"", "at \"$.data.name\" is \"<user>\"")]
    [InlineData("""{"name": "bob"}""", "equals \"<user>.json\"", "differs from \"<user>.json\" only in \"$.name\"")]
    public async Task In_a_defined_step_it_keeps_the_arguments(string json, string check, string offered)
    {
        Folder.Write("ann.json", """{"name": "ann"}""");
        Define($"Scenario: the user is \"<user>\"\nThen the response {check}");
        Respond(json);

        var run = await Run("Then the user is \"ann\"");

        Assert.Contains($"  Then the response {offered}", run.Error.Message);
    }
}
