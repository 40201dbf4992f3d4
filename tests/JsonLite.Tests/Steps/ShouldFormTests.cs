using System.Text.RegularExpressions;
using JsonLite.Bdd.Lookup;
using JsonLite.Tests.Docs;
using Reqnroll;

namespace JsonLite.Tests.Steps;

public class ShouldFormTests : DefinedStepTest
{
    private const string Get = "When I send a GET request to \"/\"\n";

    public ShouldFormTests()
    {
        Use(new Server("""{"id": 7, "tags": ["a"], "it should be": "status code should be"}""", headers: "X-A: b"));
        Folder.Write("order.jsd", """{"id": "int", "...": "any"}""");
        Folder.Write("other.jsd", """{"id": "str"}""");
    }

    [Theory]
    [InlineData("the response status should be #", "200", "201")]
    [InlineData("the response status code is #", "200", "201")]
    [InlineData("the response status code should be #", "2xx", "4xx")]
    [InlineData("the response status code should not be #", "500", "200")]
    [InlineData("the response status shouldn't be #", "500", "200")]
    [InlineData("the response at \"id\" should be #", "7", "8")]
    [InlineData("the response at \"#\" should be absent", "gift", "id")]
    [InlineData("the response at \"id\" should match \"#\"", "int", "str")]
    [InlineData("the response at \"tags\" should have # items", "1", "2")]
    [InlineData("the response should match schema \"#\"", "order.jsd", "other.jsd")]
    [InlineData("the response should not match schema \"#\"", "other.jsd", "order.jsd")]
    [InlineData("the response should have:\n| id | # |", "7", "8")]
    [InlineData("the response header \"X-A\" should be \"#\"", "b", "c")]
    [InlineData("the response should differ from this only in tags, \"['it should be']\":\n```\n{\"id\": #}\n```", "7", "8")]
    [InlineData("the response at \"['it should be']\" should be \"#\"", "status code should be", "status is")]
    [InlineData("the response at \"$[\"it should be\"]\" should be \"#\"", "status code should be", "status is")]
    [InlineData("the response at \"['it should be']\" is \"#\"", "status code should be", "status is")]
    [InlineData("I poll \"/\" for up to 0 seconds until the status code is #", "200", "201")]
    [InlineData("I poll \"/\" for up to 1 second until the status code is #", "2xx", "4xx")]
    [InlineData("the response at \"tags\" should be:\n```\n[\"#\"]\n```", "a", "b")]
    [InlineData("I remember \"id\" as \"id\"\nAnd the remembered \"id\" should be:\n```\n#\n```", "7", "8")]
    public async Task A_check_holds_and_fails_as_its_plain_form_does(string step, string right, string wrong)
    {
        await Passes($"{Get}Then {step.Replace("#", right)}");
        await Fails($"{Get}Then {step.Replace("#", wrong)}");
    }

    [Fact]
    public void Each_check_in_the_docs_has_a_form_with_should()
    {
        var verbs = new Dictionary<string, string>
        {
            ["is not"] = "should not be",
            ["is"] = "should be",
            ["has"] = "should have",
            ["does not"] = "should not",
            ["matches"] = "should match",
            ["contains"] = "should contain",
            ["equals"] = "should equal",
            ["equal"] = "should equal",
            ["differs"] = "should differ",
        };
        var verb = new Regex($@"(?<= )({string.Join('|', verbs.Keys)})\b");
        var checks = Page.All.Select(Page.Read)
            .SelectMany(page => Regex.Matches(page, @"(?m)^\| `Then (.+?)` \|"))
            .Select(row => row.Groups[1].Value)
            .ToList();

        Assert.NotEmpty(checks);
        Assert.All(checks, check =>
        {
            var withShould = verb.Replace(check, found => verbs[found.Value], count: 1);
            Assert.Contains(check, ShouldForms.PlainFormsOf(withShould));
        });
    }

    [Fact]
    public async Task The_response_should_be_is_a_check_and_sets_nothing() =>
        await Fails($"{Get}Given the response should be:\n```\n1\n```");

    [Theory]
    [InlineData("the request header \"A\" should be \"b\"")]
    [InlineData("the base URL should be \"http://localhost\"")]
    [InlineData("the variable \"a\" should be \"b\"")]
    [InlineData("redirects should not be followed")]
    [InlineData("the thing should be here")]
    public async Task A_step_that_sets_up_and_the_teams_own_have_no_such_form(string step)
    {
        Define("Scenario: the thing is here\nThen the response status is 200");

        Assert.Equal(ScenarioExecutionStatus.UndefinedStep, (await Run($"{Get}And {step}")).Status);
    }

    [Fact]
    public Task The_teams_own_step_with_should_wins()
    {
        Define("Scenario: the response status should be 500\nThen the response status is 200");

        return Passes($"{Get}Then the response status should be 500");
    }

    [Fact]
    public async Task A_failure_has_the_steps_line() =>
        Assert.Contains("orders.feature:4", await Fails($"{Get}Then the response at \"id\" should be 8"));

    [Fact]
    public async Task An_argument_can_be_one_of_its_words()
    {
        Respond("[2, 1]");
        Define("Scenario: the list is <order>\nThen the response at \"$\" should be sorted <order>");

        await Passes("Then the list is descending");
        await Fails("Then the list is ascending");
    }
}
