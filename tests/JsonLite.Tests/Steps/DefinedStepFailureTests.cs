using Reqnroll;

namespace JsonLite.Tests.Steps;

public class DefinedStepFailureTests : DefinedStepTest
{
    [Fact]
    public async Task A_failure_has_the_inner_steps_report_and_the_steps_that_led_there()
    {
        Use(new Server("""{"name": "lamp", "price": "free"}"""));
        Define("""
            Scenario: the thing is called "<name>"
              When I send a GET request to "/things/7"
              Then the response matches the DSL schema:
                ```
                {
                  "name": "<name>",
                  "price": "float"
                }
                ```
            Scenario: I own a <thing>
              Then the thing is called "<thing>"
            """);

        await Verify(await Fails("Given I own a desk"));
    }

    [Fact]
    public async Task A_failure_stops_the_defined_step_and_attaches_one_picture()
    {
        var server = Use(new Server());
        Define("""
            Scenario: I look twice
              When I send a GET request to "/"
              Then the response status is 500
              When I send a GET request to "/"
            """);

        var run = await Run("When I look twice");

        Assert.Single(server.Requests);
        Assert.Single(run.Attachments);
    }

    [Theory]
    [InlineData("Scenario: I go\nGiven I go", "\"I go\", which Shop.steps:2 defines, uses itself")]
    [InlineData("Scenario: I go\nGiven I stay\nScenario: I stay\nGiven I go", "Failed at Shop.steps:5: Given I go\ncalled by Shop.steps:3")]
    [InlineData("@once\nScenario: I go\nGiven I go", "uses itself")]
    [InlineData("Scenario: I go\nGiven x\nScenario: I go\nGiven y", "more than once: at Steps/Shop.steps:2 and Steps/Shop.steps:4.")]
    [InlineData("Scenario: I <a>\nGiven x\nScenario: I <b>\nGiven y", "more than once")]
    [InlineData("Scenario: I <verb>\nGiven I say \"<vreb>\"", "<vreb> at Shop.steps:3 is no argument of the step that is defined there. Did you mean <verb>?")]
    [InlineData("Scenario: I <verb>\nGiven x:\n```\n\n<Verb>\n```", "<Verb> at Shop.steps:6")]
    [InlineData("Scenario: I <verb>\nGiven x:\n| a |\n| <verbs> |", "<verbs> at Shop.steps:5")]
    [InlineData("Scenario: I go", "The step that Shop.steps:2 defines has no steps")]
    [InlineData("Scenario: <a> <a>\nGiven x", "two arguments called <a>")]
    [InlineData("Scenario Outline: I <a>\nGiven x\nExamples:\n| a |\n| go |", "has examples")]
    [InlineData("Scenario: I go\nGiven x\nnonsense", "Shop.steps:4 is not valid Gherkin")]
    [InlineData("Scenario: I go\nGiven I fly", "No step is defined as: I fly\n\nFailed at Shop.steps:3")]
    [InlineData("Scenario: I <go>\nWhen I sned a GET request to \"/<go>\"", "Did you mean:\n  When I send a GET request to \"/<go>\"")]
    [InlineData("Scenario: I go\nThen the response has:", "takes a table under it")]
    [InlineData("Scenario: I go\nThen the request header \"A\" is \"b\"", "sets something up and checks nothing")]
    [InlineData("Scenario: I go\nAnd the response is:\n```\n1\n```", "would check nothing")]
    public async Task A_fault_in_a_definition_is_named_with_its_line(string definitions, string message)
    {
        Define(definitions);

        Assert.Contains(message, await Refuses("Then I go"));
    }

    [Fact]
    public async Task A_fault_fails_only_the_scenarios_that_use_the_step()
    {
        Respond("1");
        Define("Scenario: I go\nGiven x\nScenario: I go\nGiven y\nScenario: it is one\nThen the response at \"$\" is 1");
        Folder.Write("Broken.steps", "Scenario: I stay\nGiven x");

        await Passes("Then it is one\nAnd the response at \"$\" is 1");
        Assert.Contains("Broken.steps:1 is not valid Gherkin", await Refuses("Given I stay"));
    }

    [Theory]
    [InlineData("Given I say \"${nothing}\"", "Unknown variable \"nothing\"")]
    [InlineData("Given I say \"x\"\n| a |", "takes nothing under it, but has a table")]
    public async Task A_fault_in_a_call_is_named(string call, string message)
    {
        Define("Scenario: I say \"<what>\"\nGiven the request header \"A\" is \"<what>\"");

        Assert.Contains(message, await Refuses(call));
    }

    [Fact]
    public async Task What_the_teams_step_throws_is_the_cause_unless_it_holds_a_secret()
    {
        Define("Scenario: I break \"<what>\"\nWhen the team drops \"<what>\"");

        var plain = await Run("When I break \"a cup\"");
        var secret = await Run("Given I use the bearer token \"made-up-token\"\nWhen I break \"made-up-token\"");

        Assert.IsType<InvalidOperationException>(plain.Error.InnerException);
        Assert.Contains("Failed at Shop.steps:3: When the team drops \"a cup\"", plain.Error.Message);
        Assert.Contains("*** broke.", secret.Error.Message);
        Assert.DoesNotContain("made-up-token", secret.Error.ToString());
    }

    [Fact]
    public async Task A_pending_step_leaves_the_scenario_pending()
    {
        Define("Scenario: I wait\nWhen the team is not ready");

        Assert.Equal(ScenarioExecutionStatus.StepDefinitionPending, (await Run("When I wait")).Status);
    }

    [Fact]
    public async Task A_warning_has_the_inner_steps_line()
    {
        Respond("{}");
        Define("Scenario: there is no city\nThen the response at \"address.city\" is absent");

        var run = await Run("Then there is no city");

        Assert.Contains("Shop.steps:3", Assert.Single(run.Output));
    }

    [Theory]
    [InlineData("lamp", "lamp")]
    [InlineData("made-up-token", "***")]
    public async Task A_headline_has_the_masked_value_of_an_argument(string argument, string shown)
    {
        Respond("""{"name": "desk"}""");
        Define("Scenario: it is a \"<name>\"\nThen the response at \"name\" is \"<name>\"");

        var message = await Fails($"Given I use the bearer token \"made-up-token\"\nThen it is a \"{argument}\"");

        Assert.StartsWith($"Expected response at \"name\" to be \"{shown}\", but", message);
    }
}
