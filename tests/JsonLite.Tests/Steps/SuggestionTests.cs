using System.Text.RegularExpressions;
using JsonLite.Tests.Docs;
using Reqnroll;

namespace JsonLite.Tests.Steps;

public class SuggestionTests : StepTest
{
    [Fact]
    public async Task The_message_has_the_step_ready_to_paste() =>
        await Verify(await Refuses("Then the response macthes order.jsd"));

    [Theory]
    // Slips.
    [InlineData("Then the response macthes schema \"order.jsd\"", "the response matches schema \"order.jsd\"")]
    [InlineData("Then the reponse staus is 200", "the response status is 200")]
    [InlineData("Then The Response Status Is 200.", "the response status is 200")]
    [InlineData("When I sent a get request to \"/a b\"", "I send a get request to \"/a b\"")]
    [InlineData("Then the response at \"$[?@.a == \"x\"]\" si {\"b\": 1}", "the response at \"$[?@.a == \"x\"]\" is {\"b\": 1}")]
    [InlineData("Then the response differs form \"a.json\" only in \"id\", \"at\"", "the response differs from \"a.json\" only in \"id\", \"at\"")]
    [InlineData("Then the response matches the DSL schema\n```\n{}\n```", "the response matches the DSL schema:")]
    [InlineData("Given afterward I send a DELETE request to \"/a\"", "afterwards I send a DELETE request to \"/a\"")]
    [InlineData("Then the response match schema \"a.jsd\"", "the response matches schema \"a.jsd\"")]
    [InlineData("Then the response matches the schema \"a.jsd\"", "the response matches schema \"a.jsd\"")]
    [InlineData("Then the response time is under 5 secnds", "the response time is under 5 seconds")]
    [InlineData("Then the response doesn't match schema \"a.jsd\"", "the response does not match schema \"a.jsd\"")]
    [InlineData("Then the response doesnt match schema \"a.jsd\"", "the response does not match schema \"a.jsd\"")]
    [InlineData("Then the response at \"a\" isn’t 1", "the response at \"a\" is not 1")]
    // A missing word.
    [InlineData("Then the status is 200", "the response status is 200")]
    [InlineData("Then response status is 200", "the response status is 200")]
    [InlineData("Then the response \"id\" is 7", "the response at \"id\" is 7")]
    [InlineData("When I send a GET to \"/a\"", "I send a GET request to \"/a\"")]
    [InlineData("When I send GET request to \"/a\"", "I send a GET request to \"/a\"")]
    [InlineData("Given the header \"A\" is \"b\"", "the request header \"A\" is \"b\"")]
    [InlineData("Then the header \"A\" is \"b\"", "the response header \"A\" is \"b\"")]
    // Quotes.
    [InlineData("When I send a GET request to /orders/${id}", "I send a GET request to \"/orders/${id}\"")]
    [InlineData("When I send a \"GET\" request to '/a'", "I send a GET request to \"/a\"")]
    [InlineData("Then the response at “name” is “Ada Lovelace”", "the response at \"name\" is \"Ada Lovelace\"")]
    [InlineData("Then the response at name is 7", "the response at \"name\" is 7")]
    [InlineData("Then I remember id as order", "I remember \"id\" as \"order\"")]
    [InlineData("Then the response header Server is nginx", "the response header \"Server\" is \"nginx\"")]
    [InlineData("Then the response status is \"200\"", "the response status is 200")]
    [InlineData("Then the response at tags contains red", "the response at \"tags\" contains \"red\"")]
    [InlineData("Then the response text contains red", "the response text contains \"red\"")]
    // Several at once.
    [InlineData("When I sned a GET to /a", "I send a GET request to \"/a\"")]
    [InlineData("Then the status code shuld be 200", "the response status is 200")]
    [InlineData("Then the response should macth schema order.jsd", "the response matches schema \"order.jsd\"")]
    public async Task A_step_that_is_nearly_ours_gets_it_with_the_users_arguments(string step, string meant)
    {
        var keyword = step.Split(' ')[0];

        Assert.EndsWith($"Did you mean:\n  {keyword} {meant}", await Refuses(step));
    }

    [Theory]
    [InlineData("is absnet", "is absent")]
    [InlineData("should not be emtpy", "should not be empty")]
    [InlineData("is True", "is true")]
    [InlineData("is Ada", "is \"Ada\"")]
    [InlineData("contains red", "contains \"red\"")]
    public async Task A_bare_word_in_the_place_of_a_value_gets_what_it_may_mean(string claim, string meant)
    {
        Respond("{}");

        var message = await Refuses($"Then the response at \"a\" {claim}");

        Assert.Contains($"Did you mean:\n  Then the response at \"a\" {meant}", message);
    }

    [Theory]
    [InlineData("Given the customer has paid")]
    [InlineData("Given the order \"7\" is \"paid\"")]
    [InlineData("Given the base URL is configured")]
    [InlineData("Given the database URL is \"x\"")]
    [InlineData("Given redirects are followed")]
    [InlineData("Given the users are:\n| ada |")]
    [InlineData("Given the cart is:\n```\n{}\n```")]
    [InlineData("Given I use the admin token")]
    [InlineData("Given I am signed in as \"ada\"")]
    [InlineData("When I send an invoice to \"ada\"")]
    [InlineData("When I send a SMS to \"ada\"")]
    [InlineData("When I send a friend request to the admin")]
    [InlineData("When I resend a GET request to \"/a\"")]
    [InlineData("When I upload a photo")]
    [InlineData("When I remember the order")]
    [InlineData("When I remember my password")]
    [InlineData("When I clear the basket")]
    [InlineData("When I remove the item \"lamp\"")]
    [InlineData("Then the response is valid")]
    [InlineData("Then the response is cached")]
    [InlineData("Then the response is signed by the bank")]
    [InlineData("Then the response should be successful")]
    [InlineData("Then the response status is OK")]
    [InlineData("Then the response body is valid")]
    [InlineData("Then the response time is acceptable")]
    [InlineData("Then the response matches expectations")]
    [InlineData("Then the response matches the order")]
    [InlineData("Then the response contains errors")]
    [InlineData("Then the response contains 3 orders")]
    [InlineData("Then the response has 3 orders")]
    [InlineData("Then the response has no errors")]
    [InlineData("Then the response header \"ETag\" is strong")]
    [InlineData("Then the order has 3 items")]
    [InlineData("Then the order status is 200")]
    [InlineData("Then the status is \"paid\"")]
    [InlineData("Then the total is 200")]
    [InlineData("Then the text is \"hello\"")]
    [InlineData("Then the response is JSON")]
    [InlineData("Then the cookie jar is empty")]
    [InlineData("When I send a friend request to grace")]
    [InlineData("Then the basket is empty")]
    [InlineData("Then the response at \"a\" does not match \"int:0:\"")]
    [InlineData("Then the response can't match schema \"a.jsd\"")]
    [InlineData("Then the response at never matches schema \"a.jsd\"")]
    public async Task A_step_that_the_team_has_yet_to_write_is_left_to_reqnroll(string step)
    {
        var run = await Run(step);

        Assert.Null(run.Error);
        Assert.Equal(ScenarioExecutionStatus.UndefinedStep, run.Status);
    }

    [Fact]
    public async Task Each_step_in_the_docs_is_found_from_a_slip_in_its_longest_word()
    {
        var steps = Page.All.Select(Page.Read)
            .SelectMany(page => Regex.Matches(page, @"(?m)^\| `((?:Given|When|Then|And) [^`]+[^:`])` \|"))
            .Select(row => row.Groups[1].Value.Replace("\\|", "|"))
            .ToList();

        Assert.NotEmpty(steps);
        foreach (var step in steps)
        {
            var beforeQuotes = step.Split('"')[0];
            var word = beforeQuotes.Split(' ').Skip(1).Where(word => word.All(char.IsLower)).MaxBy(word => word.Length);
            var withSlip = step.Insert($"{step} ".IndexOf($" {word} ", StringComparison.Ordinal) + 2, "q");

            Assert.Contains($"\n  {step}", await Refuses(withSlip));
        }
    }
}
