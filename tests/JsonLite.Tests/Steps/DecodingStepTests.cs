using System.Text;

namespace JsonLite.Tests.Steps;

public class DecodingStepTests : StepTest
{
    private const string Get = "When I send a GET request to \"/\"\n";

    // The claims are {"name":"Zoë?>>"}, whose base64url has two characters that base64 lacks.
    private const string Jwt = "e30.eyJuYW1lIjoiWm_Dqz8-PiJ9.c2ln";

    [Theory]
    [InlineData("with body:\n```\n{\"a\": null, \"n\": 1}\n```", "{\"a\": null, \"n\": 1}")]
    [InlineData("with form:\n| a | 1 |\n| b | x y |\n| a | 2 |", "{\"a\": [\"1\", \"2\"], \"b\": \"x y\"}")]
    [InlineData("with the body from \"note.txt\"", "\"Zoë\"")]
    public Task The_request_body_is_what_was_sent(string body, string value)
    {
        Use(new Server());
        Folder.Write("note.txt", "Zoë");
        return Holds($"When I send a POST request to \"/\" {body}\nAnd I remember the request body", value);
    }

    [Fact]
    public async Task The_body_of_an_earlier_request_is_not_remembered()
    {
        Use(new Server());
        var steps = $"When I send a POST request to \"/\" with body:\n```\n1\n```\n{Get}";
        Assert.Contains("a GET, had no body", await Refuses($"{steps}And I remember the request body as \"v\""));
    }

    [Theory]
    [InlineData("[1, {}]", "the JSON in", "[1, {}]")]
    [InlineData(Jwt, "the claims of", "{\"name\": \"Zoë?>>\"}")]
    [InlineData("e30.e30.", "the claims of", "{}")]
    public Task A_string_is_decoded(string text, string what, string value)
    {
        Respond($"{{\"a\": \"{text}\"}}");
        return Holds($"When I remember {what} \"a\"", value);
    }

    [Theory]
    [InlineData("{", "the JSON in", "The text at $.a is not valid JSON")]
    [InlineData("e30.e30", "the claims of", "The text at $.a is not a JWT")]
    [InlineData("e30.!.c2ln", "the claims of", "not base64url")]
    [InlineData("e30.MQ.c2ln", "the claims of", "not a JSON object")]
    [InlineData("a.b.c.d.e", "the claims of", "an encrypted JWT")]
    public async Task A_string_that_does_not_decode_is_refused(string text, string what, string cause)
    {
        Respond($"{{\"a\": \"{text}\"}}");
        Assert.Contains(cause, await Refuses($"When I remember {what} \"a\" as \"v\""));
    }

    [Fact]
    public async Task A_value_that_is_no_string_is_marked()
    {
        Respond("{\"a\": {}}");
        var message = await Fails("When I remember the JSON in \"a\" as \"v\"");
        Assert.Contains("expected a string, found an object", message);
    }

    [Theory]
    [InlineData("1\r\n\r\n{\"a\": \"\u2028\"}\n", "[1, {\"a\": \"\\u2028\"}]")]
    [InlineData("", "[]")]
    public Task Json_lines_are_an_array(string body, string value)
    {
        Use(new Server(body, contentType: "application/x-ndjson"));
        return Holds($"{Get}And I remember the JSON lines of the response", value);
    }

    [Fact]
    public async Task A_broken_line_is_named()
    {
        Use(new Server("1\n\n{\"a\": \n2"));
        Assert.Contains("at line 3", await Refuses($"{Get}And I remember the JSON lines of the response as \"v\""));
    }

    [Theory]
    [InlineData("value=\"(\\w+)\"", "Zoë")]
    [InlineData("(?<code>[0-9]+)", "007")]
    [InlineData("[0-9]+", "007")]
    public Task A_group_is_text_in_the_declared_charset(string regex, string text)
    {
        var body = Encoding.Latin1.GetBytes("<a value=\"Zoë\">007, 8");
        Use(new Server(body, contentType: "text/html; charset=iso-8859-1"));
        return Holds($"{Get}And I remember \"{regex}\" in the response text", $"\"{text}\"");
    }

    [Theory]
    [InlineData("c(.)")]
    [InlineData("a|(x)")]
    public async Task A_group_that_matches_nothing_fails(string regex)
    {
        Use(new Server("ab", contentType: "text/plain"));
        var message = await Fails($"{Get}And I remember \"{regex}\" in the response text as \"v\"");
        Assert.Contains("but it has none", message);
    }

    private Task Holds(string remember, string value) =>
        Passes($"{remember} as \"v\"\nThen the remembered \"v\" at \"$\" is {value}");
}
