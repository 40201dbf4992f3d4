using System.Globalization;
using System.Text.Json;
using JsonLite.Bdd;
using JsonLite.Bdd.Defined;
using Reqnroll;

namespace JsonLite.Tests.Steps;

public class DefinedStepTests : DefinedStepTest
{
    [Fact]
    public async Task Inner_steps_share_the_scenarios_variables_headers_cookies_and_response()
    {
        var server = Use(new Server("""{"id": 7}""", headers: "Set-Cookie: visit=1"));
        Define("""
            Scenario: I visit
              Given the request headers are:
                | X-Inner | yes |
              When I send a GET request to "/inner"
              And I remember "id" as "id"
            """);

        await Passes("""
            Given the request header "X-Outer" is "yes"
            When I visit
            Then the response at "id" is 7
            When I send a GET request to "/${id}"
            """);

        Assert.Equal("yes", server.Requests[0].Headers["X-Outer"]);
        Assert.Equal("/7", server.Requests[1].Target);
        Assert.Equal("yes", server.Requests[1].Headers["X-Inner"]);
        Assert.Equal("visit=1", server.Requests[1].Headers["Cookie"]);
    }

    [Theory]
    [InlineData("I add \"lamp\" to my list", "\"lamp\"", "lamp")]
    [InlineData("I add \"42\" to my list", "\"42\"", "42")]
    [InlineData("I add \"\" to my list", "\"\"", "")]
    [InlineData("I add \"a\\b, ü & <what>\" to my list", "\"a\\\\b, ü & <what>\"", "a%5Cb%2C%20%C3%BC%20%26%20%3Cwhat%3E")]
    [InlineData("I add \"x\", \"admin\": \"yes\" to my list", "\"x\\\", \\\"admin\\\": \\\"yes\"", "x%22%2C%20%22admin%22%3A%20%22yes")]
    [InlineData("I add \"say \\\"hi\\\"\" to my list", "\"say \\\"hi\\\"\"", "say%20%22hi%22")]
    [InlineData("I add \"${tricky}\" to my list", "\"${other}\"", "%24%7Bother%7D")]
    [InlineData("I add \"$${other}\" to my list", "\"${other}\"", "%24%7Bother%7D")]
    public async Task An_argument_is_text_and_is_escaped_for_where_it_lands(string call, string inJson, string inUrl)
    {
        var server = Use(new Server());
        Before += api => api.SetVariable("tricky", "${other}");
        Define("""
            Scenario: I add "<what>" to my list
              When I pass on "<what>"
            Scenario: I pass on "<it>"
              When I send a POST request to "/list?add=<it>" with body:
                ```
                ["<it>", <it>]
                ```
            """);

        await Passes($"When {call}");

        Assert.Equal($"/list?add={inUrl}", server.Requests[0].Target);
        Assert.Equal($"[{inJson}, {inJson}]", server.Requests[0].Body);
    }

    [Fact]
    public async Task A_teams_JSON_keeps_what_only_looks_like_an_argument()
    {
        Define("""
            Scenario: I pack "<what>"
              When the team packs 1 of "box" with:
                ```
                ["<what>", "${<other>}"]
                ```
            """);

        await Passes("""
            When I pack "tea"
            Then the response at "[2]" is ["tea", "$${<other>}"]
            """);
    }

    [Theory]
    [InlineData("3", "[3, \"3\", \"$3\"]")]
    [InlineData("true", "[true, \"true\", \"$true\"]")]
    [InlineData("\"3\"", "[\"3\", \"3\", \"$3\"]")]
    [InlineData("007", "[\"007\", \"007\", \"$007\"]")]
    [InlineData("1, 2", "[\"1, 2\", \"1, 2\", \"$1, 2\"]")]
    public async Task A_number_without_quotes_stays_a_number_where_it_lands_without_quotes(string argument, string body)
    {
        var server = Use(new Server(context => context.Request.Body.CopyToAsync(context.Response.Body)));
        Define("""
            Scenario: I order <how many> lamps
              When I send a POST request to "/" with body:
                ```
                [<how many>, "<how many>", "$<how many>"]
                ```
              Then the response at "[0]" is <how many>
              And the response at "[1]" is "<how many>"
              And the response has:
                | [0] | <how many>   |
                | [1] | "<how many>" |
            """);

        await Passes($"When I order {argument} lamps");

        Assert.Equal(body, server.Requests[0].Body);
    }

    [Theory]
    [InlineData("the gift is absent", "gift")]
    [InlineData("the name is \"x\" matches \"str\"", "name")]
    [InlineData("the name matches the rule \"any\"", "name")]
    public async Task An_argument_cannot_turn_a_step_into_another(string call, string key)
    {
        Respond("""{"name": "lamp"}""");
        Define("""
            Scenario: the gift is <value>
              Then the response at "gift" is <value>
            Scenario: the name is "<value>"
              Then the response at "name" is "<value>"
            Scenario: the name matches the rule "<value>"
              Then the response has:
                | name | <value> |
            """);

        Assert.Contains(key, await Fails($"Then {call}"));
    }

    [Fact]
    public async Task An_argument_cannot_pick_one_of_the_teams_steps()
    {
        Use(new Server());
        Define("Scenario: it ends with <status>\nThen the response status is <status>");

        Assert.Contains("to be 418", await Fails("When I send a GET request to \"/\"\nThen it ends with 418"));
    }

    [Fact]
    public async Task An_argument_can_be_a_method_a_status_a_file_and_the_name_of_a_variable()
    {
        var server = Use(new Server("""{"id": 7}"""));
        Folder.Write("Features/order.jsd", """{"id": "int"}""");
        Define("""
            Scenario: a <method> to "<url>" gives <status> and "<schema>", kept as "<name>"
              When I send a <method> request to "<url>"
              Then the response status should be <status>
              And the response matches schema "<schema>"
              And I remember "id" as "<name>"
              And the response at "id" is ${<name>}
            """);

        await Passes("""
            Then a PUT to "/a/b?c=d" gives 2xx and "order.jsd", kept as "order"
            And the response at "id" is ${order}
            """);

        Assert.Equal("PUT /a/b?c=d", $"{server.Requests[0].Method} {server.Requests[0].Target}");
    }

    [Fact]
    public async Task A_variable_is_filled_once_at_the_call_and_a_location_stays_a_link()
    {
        var server = Use(new Server(headers: "Location: 7"));
        Define("""
            Scenario: I fetch "<url>" twice as "<id>"
              When I send a GET request to "<url>?as=<id>"
              Given the variable "link" is "changed"
              When I send a GET request to "<url>?as=<id>"
            """);

        await Passes("""
            When I send a POST request to "/orders/"
            And I remember the response header "Location" as "link"
            And I fetch "${link}" twice as "${new:uuid}"
            """);

        Assert.StartsWith("/orders/7?as=", server.Requests[1].Target);
        Assert.Equal(server.Requests[1].Target, server.Requests[2].Target);
    }

    [Fact]
    public async Task Any_other_name_in_brackets_stays_so_that_a_body_can_be_xml()
    {
        var server = Use(new Server());
        Define("""
            Scenario: I register "<name>"
              Given the request header "Content-Type" is "text/xml"
              When I send a POST request to "/" with body:
                ```
                <names><name><name></name><br><city>Oslo</city></names>
                ```
            """);

        await Passes("When I register \"A & <b>\"");

        Assert.Equal("<names><name>A &amp; &lt;b&gt;</name><br><city>Oslo</city></names>", server.Requests[0].Body);
    }

    [Theory]
    [InlineData("<user><name><user></name></user>", "<user><name>ada</name></user>")]
    [InlineData("<a><user>7</user><by><user></by></a>", "<a><user>7</user><by>ada</by></a>")]
    [InlineData("<a><user><user></user><user>Dr <user></user></a>", "<a><user>ada</user><user>Dr ada</user></a>")]
    [InlineData("<user id='<user>'><user></user>", "<user id='ada'>ada</user>")]
    [InlineData("<a><user id='1'/><user><user></user></a>", "<a><user id='1'/><user>ada</user></a>")]
    [InlineData("<user>\n<name><user></name>\n</user>", "<user>\n<name>ada</name>\n</user>")]
    public async Task An_xml_tag_may_have_the_name_of_an_argument(string written, string sent)
    {
        var server = Use(new Server());
        Define($"""
            Scenario: I register "<user>"
            Given the request header "Content-Type" is "text/xml"
            When I send a POST request to "/" with body:
            ```
            {written}
            ```
            """);

        await Passes("When I register \"ada\"");

        Assert.Equal(sent, server.Requests[0].Body.ReplaceLineEndings("\n"));
    }

    [Fact]
    public async Task An_argument_is_plain_text_in_the_regex_of_a_new_value()
    {
        var server = Use(new Server());
        Define("""
            Scenario: I make up a name after "<start>"
              When I send a POST request to "/" with body:
                ```
                "${new:regex:<start>[0-9]}"
                ```
            """);

        await Passes("When I make up a name after \"a.* [b|(c\"");

        Assert.Matches("""^"a\.\* \[b\|\(c[0-9]"$""", server.Requests[0].Body);
    }

    [Fact]
    public Task The_teams_steps_get_the_arguments_as_text_in_their_own_types()
    {
        Define("""
            Scenario: I pack <count> of "<what>"
              When the team packs <count> of "<what>" with:
                ```
                {"note": "<what>", "left": "${alone}"}
                ```
            Scenario: I list "<what>"
              When the team lists:
                | <what> | of <what> |
            """);

        return Passes("""
            When I pack 3 of "a \"b\" $${c}"
            Then the response equals:
              ```
              [3, "a \"b\" $${c}", {"note": "a \"b\" $${c}", "left": "$${alone}"}]
              ```
            When I list "a|b"
            Then the response at "$" is ["a|b", "of a|b"]
            """);
    }

    [Fact]
    public Task A_step_in_csharp_wins_over_a_defined_one_and_that_over_ours()
    {
        Define("""
            Scenario: the response status is 418
              Then nothing is defined like this
            Scenario: the response status is 419
              Given the response is:
                ```
                "defined"
                ```
            Scenario: both hold inside
              Then the response status is 418
              And the response at "teapot" is true
              And the response status is 419
              And the response at "$" is "defined"
            """);

        return Passes("""
            Then the response status is 418
            And the response status is 419
            And the response at "$" is "defined"
            And both hold inside
            """);
    }

    [Fact]
    public Task Of_two_definitions_that_fit_the_one_with_more_text_is_meant()
    {
        Respond("1");
        Define("""
            Scenario: I have <something>
              Then the response at "$" is 2
            Scenario: I have <count> lamps
              Then the response at "$" is <count>
            """);

        return Passes("Given I have 1 lamps");
    }

    [Fact]
    public async Task A_definition_can_use_a_longer_step_of_ours_that_it_also_fits()
    {
        var server = Use(new Server());
        Folder.Write("note.txt", "hello");
        Define("""
            Scenario: I upload "<file>"
              When I upload "<file>" as "file" to "/files"
            Scenario: I clear the <place>
              Given I clear the cookies
              When I send a DELETE request to "/<place>"
            Scenario: the base URL is <url>
              When I send a GET request to "/instead"
            """);

        await Passes("When I upload \"note.txt\"\nAnd I clear the shelf\nAnd the base URL is \"x\"");

        Assert.Equal(["/files", "/shelf", "/instead"], server.Requests.Select(request => request.Target));
    }

    [Fact]
    public async Task A_file_is_sought_beside_the_steps_file_and_then_beside_the_feature()
    {
        Respond("""{"id": 7}""");
        Folder.Write("Steps/order.jsd", """{"id": "int"}""");
        Folder.Write("Features/order.jsd", """{"id": "str"}""");
        Define("Scenario: it is an order\nThen the response matches schema \"order.jsd\"");

        await Passes("Then it is an order\nAnd the response does not match schema \"order.jsd\"");
    }

    [Fact]
    public async Task Definitions_in_the_folders_of_tools_are_left_alone()
    {
        const string Definition = "Scenario: it is one\nThen the response at \"$\" is 1";
        Respond("1");
        Define(Definition, "a/b/Shop.steps");
        foreach (var folder in new[] { "bin", "obj", "a/node_modules", ".git" })
        {
            Define(Definition, $"{folder}/Shop.steps");
        }

        await Passes("Then it is one");

        HasSource = false;
        await Passes("Then it is one");
    }

    [Fact]
    public Task Backgrounds_rules_and_other_languages_are_read_as_in_a_feature()
    {
        Folder.Write("Laden.steps", """
            # language: de
            Funktionalität: Laden
              Grundlage:
                Angenommen the response is:
                  ```
                  {"größe": 1.5}
                  ```
              Regel: Größen
                Szenario: die Größe ist <größe>
                  Dann the response at "größe" is <größe>
            """);

        return Passes("# language: de\nFunktionalität: A\nSzenario: B\nDann die Größe ist 1.5");
    }

    [Fact]
    public void A_file_that_names_no_language_is_in_that_of_the_features()
    {
        Folder.Write("Laden.steps", "Funktionalität: Laden\nSzenario: es regnet\nDann etwas");

        var library = new StepLibrary(Project, new CultureInfo("de-AT"));

        Assert.Equal("etwas", Assert.Single(library.Find("es regnet").Steps).Text);
    }
}

[Binding]
public class PackingSteps(ApiContext api)
{
    [When("the team packs {int} of {string} with:")]
    public void Pack(int count, string what, string docString) =>
        api.SetResponse($"[{count}, {JsonSerializer.Serialize(what)}, {docString}]");

    [When("the team lists:")]
    public void List(Table table) => api.SetResponse(JsonSerializer.Serialize(table.Header));

    [When("the team drops {string}")]
    public void Drop(string what) => throw new InvalidOperationException($"{what} broke.");

    [When("the team is not ready")]
    public void Wait() => throw new PendingStepException();
}
