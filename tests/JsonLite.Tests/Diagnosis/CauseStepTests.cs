using System.Text.Json;
using JsonLite.Tests.Steps;

namespace JsonLite.Tests.Diagnosis;

public class CauseStepTests : StepTest
{
    private const string Order = """{"id": 7, "status": "paid", "total": 1}""";
    private const string Offer = "this passes:\n";
    private const string Get = "When I send a GET request to \"/orders/7\"\n";
    private const string MatchesSchema = "Then the response matches schema \"order.jsd\"";

    private const string Problem = """
        {"type": "about:blank", "title": "One or more validation errors occurred.", "status": 400,
         "errors": {"Quantity": ["It must be 1 or more.", "It is required."], "Password": ["It is too short."]}}
        """;

    public CauseStepTests()
    {
        Folder.Write("order.jsd", """{"id": "int", "status": "enum:new,paid", "total": "number"}""");
        Folder.Write("order.json", Order);
    }

    [Fact]
    public async Task An_envelope_gets_the_step_that_passes()
    {
        Use(new Server($$"""{"data": {{Order}}, "page": 1}"""));

        await Verify(await Fails(Get + MatchesSchema));
    }

    [Fact]
    public async Task An_envelope_around_a_baseline_gets_the_steps_that_pass()
    {
        Use(new Server($$"""{"data": {{Order}}}"""));

        await Verify(await Fails(Get + "Then the response equals \"order.json\""));
    }

    [Theory]
    [InlineData("[ORDER, ORDER]", "matches schema \"order.jsd\"", "$[*]")]
    [InlineData("""{"data": [ORDER]}""", "should match schema \"order.jsd\"", "$.data[*]")]
    [InlineData("""{"a": [{"node": ORDER}, {"node": ORDER}]}""", "at \"a[*]\" matches schema \"order.jsd\"", "$.a[*].node")]
    [InlineData("""{"a": [{"node": ORDER}, 1]}""", "at \"a[0]\" matches schema \"order.jsd\"", "$.a[0].node")]
    [InlineData("""{"Order": ORDER}""", "at \"order\" matches schema \"order.jsd\"", "$.Order")]
    [InlineData("""{"A": [ORDER]}""", "at \"a[*].id\" is 7", "$.A[*].id")]
    [InlineData("""{"a": {"$id": "1", "$values": [ORDER]}}""", "at \"a[*].id\" is 7", "$.a['$values'][*].id")]
    [InlineData("""{"data": ORDER}""", "at \"id\" is 7", "$.data.id")]
    public async Task The_offered_step_has_the_path_of_the_part(string json, string check, string path)
    {
        Respond(json.Replace("ORDER", Order));

        var offered = OfferIn(await Fails($"Then the response {check}"));

        Assert.Contains($"Then the response at \"{path}\" ", offered);
        await Passes(offered);
    }

    [Fact]
    public async Task A_list_with_a_faulty_item_gets_no_step()
    {
        Respond($"[{Order}, {{}}]");

        Assert.DoesNotContain(Offer, await Fails(MatchesSchema));
    }

    [Fact]
    public async Task An_offered_step_passes_whatever_is_around_the_value()
    {
        var random = new Random(14);
        string[] keys = ["data", "a b", "it's", "say \" so", "${x}", "größe", "a.b", "0", "back\\slash"];
        string[] checks = [MatchesSchema, "Then the response equals \"order.json\""];
        for (var round = 0; round < 40; round++)
        {
            var json = random.Next(4) == 0 ? $"[{Order}]" : Order;
            for (var levels = random.Next(1, 4); levels > 0; levels--)
            {
                var key = JsonSerializer.Serialize(keys[random.Next(keys.Length)]);
                json = $$"""{"page": {{round}}, {{key}}: {{json}}}""";
            }

            Respond(json);
            await Passes(OfferIn(await Fails(checks[round % checks.Length])));
        }
    }

    [Theory]
    [InlineData(MatchesSchema)]
    [InlineData("Then the response equals \"order.json\"")]
    public async Task Json_in_a_string_gets_the_steps_that_read_it(string check)
    {
        Respond(JsonSerializer.Serialize(Order));

        await Passes(OfferIn(await Fails(check)));
    }

    [Theory]
    [InlineData(MatchesSchema)]
    [InlineData("Then the response equals \"order.json\"")]
    public async Task Json_in_a_string_in_an_envelope_gets_the_steps_that_read_it(string check)
    {
        Respond(JsonSerializer.Serialize(new { statusCode = 200, body = Order }));

        var report = await Fails(check);

        Assert.Contains("$.body was serialised twice", report);
        await Passes(OfferIn(report));
    }

    [Fact]
    public async Task Json_in_a_string_that_would_not_help_gets_no_story()
    {
        Respond(JsonSerializer.Serialize(new { id = 7, total = 1, notes = """{"colour": "red"}""" }));

        Assert.DoesNotContain("Likely cause", await Fails(MatchesSchema));
    }

    [Theory]
    [InlineData("""[{"id": 8, "sku": "A"}, {"id": 9, "sku": "B"}]""", true)]
    [InlineData("""[{"id": 8, "sku": "C"}, {"id": 9, "sku": "D"}]""", false)]
    public async Task An_envelope_around_changed_values_is_told_if_half_are_the_same(string lines, bool isTold)
    {
        Folder.Write("lines.json", """{"lines": [{"id": 1, "sku": "A"}, {"id": 2, "sku": "B"}]}""");
        Respond($$$"""{"data": {"lines": {{{lines}}}}}""");

        var report = await Fails("Then the response equals \"lines.json\"");

        Assert.Equal(isTold, report.Contains("in an envelope, at $.data"));
    }

    [Theory]
    [InlineData("{\"k3y-0f-0urs\": " + Order + "}")]
    [InlineData("""{"id": 7, "status": "paid", "total": 1, "k3y-0f-0urs": 1}""")]
    public async Task No_step_is_offered_that_would_hold_a_secret(string json)
    {
        const string SignIn = "Given the request header \"Authorization\" is \"Bearer k3y-0f-0urs\"\n";
        Use(new Server(json));

        var report = await Fails(SignIn + Get + "Then the response equals \"order.json\"");

        Assert.DoesNotContain("k3y", report);
        Assert.DoesNotContain("Then ", report);
    }

    [Theory]
    [InlineData("""{"items": [{"id": 1}, {"id": null}], "count": 2}""", true)]
    [InlineData("""{"items": [{"name": "Ada"}, {"name": "Bo"}], "count": 2}""", false)]
    public async Task An_envelope_around_a_faulty_list_is_told_if_half_of_its_items_pass(string json, bool isTold)
    {
        Folder.Write("list.schema.json", """
            {"type": "array", "items": {"required": ["id"], "properties": {"id": {"type": "integer"}}}}
            """);
        Respond(json);

        var report = await Fails("Then the response matches schema \"list.schema.json\"");

        Assert.Equal(isTold, report.Contains("Likely cause"));
        Assert.Equal(isTold, report.Contains("in an envelope, at $.items.\nThat leaves 1 fault"));
    }

    [Fact]
    public async Task What_is_at_a_masked_path_gets_no_story()
    {
        Folder.Write("jsonlite.json", """{"maskedPaths": ["data"]}""");
        Respond($$$"""{"data": {"hidden": {{{Order}}}}}""");

        Assert.DoesNotContain("hidden", await Fails(MatchesSchema));
    }

    [Theory]
    [InlineData("""{"Id": 7, "Status": "paid", "Total": 1}""", "PascalCase")]
    [InlineData("""{"id": 7, "status": 1, "total": 1}""", "enums are written as numbers")]
    public async Task A_negation_that_holds_only_by_style_warns(string json, string words)
    {
        const string Negation = "Then the response does not match schema \"order.jsd\"";
        Respond(json);

        var run = await Run(Negation);

        Assert.Null(run.Error);
        Assert.Contains(run.Output, line => line.StartsWith("warning: order.jsd:1") && line.Contains(words));
        Folder.Write("jsonlite.json", """{"strict": true}""");
        Assert.Contains(words, await Fails(Negation));
    }

    [Theory]
    [InlineData("""{"Id": 7, "Status": "lost", "Total": 1}""")]
    [InlineData("""{"id": 7, "status": 500, "total": 1}""")]
    [InlineData("""{"id": "7", "status": "paid", "total": 1}""")]
    public async Task A_negation_with_a_reason_of_its_own_is_silent(string json)
    {
        Folder.Write("jsonlite.json", """{"strict": true}""");
        Respond(json);

        await Passes("Then the response does not match schema \"order.jsd\"");
    }

    [Fact]
    public async Task An_error_leads_with_the_status_and_the_words_of_the_server()
    {
        Use(new Server(Problem, status: 400, "application/problem+json"));

        await Verify(await Fails(Get + MatchesSchema));
    }

    [Theory]
    [InlineData("equals \"order.json\"")]
    [InlineData("at \"id\" is 7")]
    [InlineData("at \"$[*]\" matches schema \"order.jsd\"")]
    [InlineData("status is 200")]
    public async Task Each_kind_of_check_shows_the_words_and_no_missing_keys(string check)
    {
        Use(new Server("""{"title": "It broke.", "detail": "No column\nTotl.", "status": 500}""", status: 500));

        var message = await Fails($"{Get}Then the response {check}");

        Assert.Contains("500 Internal Server Error", message.Split('\n')[0]);
        Assert.Contains("title: It broke.\ndetail: No column Totl.", message);
        Assert.DoesNotContain("missing", message);
        Assert.DoesNotContain("only in", message);
    }

    [Fact]
    public async Task The_words_of_an_error_come_before_a_cause()
    {
        Use(new Server($$"""{"title": "It is paid already.", "order": {{Order}}}""", status: 409));

        Assert.Contains("title: It is paid already.\nLikely cause:", await Fails(Get + MatchesSchema));
    }

    [Fact]
    public async Task A_naming_style_is_told_however_many_changed_values_it_hides()
    {
        Folder.Write("lines.json", """{"lines": [{"ref": "a"}, {"ref": "b"}, {"ref": "c"}]}""");
        Respond("""{"Lines": [{"Ref": "x"}, {"Ref": "y"}, {"Ref": "z"}]}""");

        var report = await Fails("Then the response equals \"lines.json\"");

        Assert.Contains("PascalCase", report);
        Assert.Contains("That leaves 3 faults unexplained", report);
        Assert.DoesNotContain("only in", report);
    }

    [Fact]
    public async Task An_error_that_is_like_its_schema_is_marked_as_usual()
    {
        Folder.Write("problem.jsd", """{"title": "str", "status": "int", "code": "str", "...": "any"}""");
        Use(new Server(Problem, status: 400));

        Assert.Contains("missing; expected", await Fails(Get + "Then the response matches schema \"problem.jsd\""));
    }

    [Theory]
    [InlineData("Then the response at \"status\" is \"paid\"")]
    [InlineData("And I remember the response header \"Location\" as \"order\"")]
    public async Task Any_failure_shows_the_words_of_an_error_that_was_not_checked_for(string step)
    {
        Use(new Server(Problem, status: 400));

        var surprised = await Run(Get + step);
        var prepared = await Run($"{Get}Then the response status is 400\n{step}");

        Assert.Contains("errors.Quantity: It must", surprised.Error.Message);
        Assert.DoesNotContain("errors.Quantity: It must", prepared.Error.Message);
    }

    [Fact]
    public async Task An_empty_error_shows_its_headers()
    {
        Use(new Server("", status: 401, headers: "WWW-Authenticate: Bearer error=\"invalid_token\""));

        await Verify(await Refuses(Get + MatchesSchema));
    }

    [Theory]
    [InlineData(405, "Allow: GET, OPTIONS")]
    [InlineData(429, "Retry-After: 120")]
    public async Task A_failed_status_shows_the_header_that_explains_it(int status, string header)
    {
        Use(new Server("", status, headers: header));

        Assert.Contains(header, await Fails(Get + "Then the response status is 200"));
    }

    [Fact]
    public async Task A_page_shows_its_title_at_any_status()
    {
        var links = string.Concat(Enumerable.Repeat("<link rel=\"icon\">\n", 30));
        Use(new Server($"<html>\n{links}<TITLE lang=\"en\">\n Sign in &amp; go</TITLE></html>", contentType: "text/html"));

        await Verify(await Refuses(Get + MatchesSchema));
    }

    [Fact]
    public async Task The_words_of_the_server_are_masked()
    {
        Folder.Write("jsonlite.json", """{"maskedPaths": ["errors.pin"]}""");
        Use(new Server("""{"detail": "made-up-token is old.", "errors": {"pin": ["1234"]}}""", status: 400));

        var message = await Fails($"Given I use the bearer token \"made-up-token\"\n{Get}{MatchesSchema}");

        Assert.Contains("detail: *** is old.\nerrors.pin: ***", message);
    }

    [Theory]
    [InlineData("^pa.*")]
    [InlineData("[a-z]+")]
    public async Task A_regex_without_its_name_is_told_so(string regex)
    {
        Respond(Order);

        var run = await Run($"Then the response at \"status\" matches \"{regex}\"");

        Assert.Contains($"\"regex:{regex}\"", run.Error.Message);
    }

    [Theory]
    [InlineData("match", "order.jsd")]
    [InlineData("diff", "order.json")]
    public void The_command_offers_the_flag_that_passes(string command, string expected)
    {
        Folder.Write("new.json", $$"""{"data": {{Order}}}""");

        var failed = Shell.JsonLite(Folder, [command, expected, "new.json"]);
        var passed = Shell.JsonLite(Folder, [command, expected, "new.json", "--at", "$.data"]);

        Assert.EndsWith("--at '$.data'", failed.Out.TrimEnd());
        Assert.Equal(0, passed.ExitCode);
    }

    [Theory]
    [InlineData("match", "order.jsd")]
    [InlineData("diff", "order.json")]
    public void A_path_that_selects_nothing_does_not_pass(string command, string expected) =>
        Assert.NotEqual(0, Shell.JsonLite(Folder, [command, expected, "order.json", "--at", "$..data"]).ExitCode);

    private static string OfferIn(string message)
    {
        Assert.Contains(Offer, message);
        return message.Split(Offer)[1];
    }
}
