namespace JsonLite.Tests.Steps;

public class NegationDoubtTests : DoubtTest
{
    private const string Check = "When I send a GET request to \"/\"\nThen the response ";

    public NegationDoubtTests() => Use(new Server("""
        {"state": "failed", "ids": [7, null], "none": [], "mixed": [1, "a"], "items": [{"id": 7, "note": null}]}
        """));

    [Theory]
    [InlineData("""at "ids" does not contain "7" """, """No item at "ids" has the type""")]
    [InlineData("""at "items" does not contain 7""", """No item at "items" has the type""")]
    [InlineData("""at "items" does not contain {"id": "7"}""", """No "id" at "items" has the type""")]
    [InlineData("""at "items[0]" does not contain {"id": "7"}""", """No "id" at "items[0]" has the type""")]
    public async Task A_part_of_a_type_that_is_not_there_is_doubtful(string check, string doubt) =>
        Assert.Contains(doubt, await Warns(Check + check));

    [Theory]
    [InlineData("""at "state" is not "failed" or "lost" """)]
    [InlineData("""at "state" should not be "new", "failed" or "lost" """)]
    [InlineData("""text does not contain "failed" and "lost" """)]
    [InlineData("""header "Content-Type" does not contain "json" or "xml" """)]
    public async Task A_list_of_texts_is_doubtful(string check) =>
        Assert.Contains("seems to list several texts", await Warns(Check + check));

    [Theory]
    [InlineData("""at "ids" does not contain 7.5""")]
    [InlineData("""at "none" does not contain "7" """)]
    [InlineData("""at "mixed" does not contain "1" """)]
    [InlineData("""at "mixed" does not contain null""")]
    [InlineData("""at "items" does not contain {"note": "x"}""")]
    [InlineData("""at "mixed" is not ["a", "b"]""")]
    [InlineData("""at "state" is not "a\" or \"b" """)]
    public Task A_negation_that_could_have_failed_is_not(string check) => IsSilent(Check + check);
}
