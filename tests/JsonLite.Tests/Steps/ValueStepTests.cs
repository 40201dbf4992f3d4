using System.Globalization;
using System.Text.Json;
using JsonLite.Bdd;
using JsonLite.Interpolation;

namespace JsonLite.Tests.Steps;

public class ValueStepTests : StepTest
{
    private const string User =
        "Given the variables are:\n| user | {\"id\": 5, \"tags\": [\"x\"], \"a b\": [1, 5]} |\n";

    private ApiContext _api;

    public ValueStepTests() => Before = api =>
    {
        api.SetResponse("{}");
        _api = api;
    };

    [Theory]
    [InlineData("5", "5")]
    [InlineData("1.50", "1.50")]
    [InlineData("null", "null")]
    [InlineData("\"5\"", "\"5\"")]
    [InlineData("007", "\"007\"")]
    [InlineData("", "\"\"")]
    [InlineData("Ada \"L\"", "\"Ada \\\"L\\\"\"")]
    [InlineData("http://host/${user.id}", "\"http://host/5\"")]
    [InlineData("${user.id}${user.id}", "\"55\"")]
    [InlineData("${user.id}", "5")]
    [InlineData("[${user.tags[0]}, \"${user.id}\"]", "[\"x\", \"5\"]")]
    [InlineData("${user['a b'][?@ == $.id]}", "5")]
    [InlineData("${json:user.tags}", "[\"x\"]")]
    public async Task A_cell_that_is_json_keeps_its_type(string cell, string json) =>
        Assert.Equal(json, (await ValueOf(User + Set(cell))).GetRawText());

    [Fact]
    public async Task The_quoted_form_is_text_that_can_be_read_as_json()
    {
        var value = await ValueOf(User + "And the variable \"id\" is \"${user.id}\"\n" + Set("[${id}, ${json:id}]"));
        Assert.Equal("[\"5\", 5]", value.GetRawText());
    }

    [Theory]
    [InlineData("now")]
    [InlineData("today-7d")]
    [InlineData("user.id")]
    public async Task A_remembered_name_wins(string name)
    {
        var value = await ValueOf($"{User}And the variable \"{name}\" is \"mine\"\n" + Set("${" + name + "}"));
        Assert.Equal("mine", value.GetString());
    }

    [Theory]
    [InlineData("now", "2030-01-31T22:30:05Z")]
    [InlineData("now+2h", "2030-02-01T00:30:05Z")]
    [InlineData("now - 90m + 10s", "2030-01-31T21:00:15Z")]
    [InlineData("today", "2030-01-31")]
    [InlineData("today-7d", "2030-01-24")]
    [InlineData("today+2w", "2030-02-14")]
    public void Times_are_in_utc(string name, string text)
    {
        var now = DateTimeOffset.Parse("2030-02-01T01:30:05.5+03:00", CultureInfo.InvariantCulture);
        Assert.Equal(text, ClockValues.Find(name, now).Value.Text);
    }

    [Theory]
    [InlineData("\"${new:regex:[A-Z]{4}}\"", "^[A-Z]{4}$")]
    [InlineData(@"""${new:regex:\d{2}-\d{1,3}}""", @"^\d{2}-\d{1,3}$")]
    [InlineData(@"""${new:regex:\\d{2}}""", @"^\d{2}$")]
    [InlineData(@"""${new:regex:a\}[}]\{}""", @"^a\}\}\{$")]
    [InlineData(@"""${new:regex:a\\}}""", @"^a\}$")]
    [InlineData(@"""${new:regex:\""[a-c]{2}\""}""", "^\"[a-c]{2}\"$")]
    [InlineData("${new:regex:\"(a|b)'}", "^\"[ab]'$")]
    [InlineData("${new:str:4}", "^[a-z0-9]{4}$")]
    [InlineData("${new:enum:red}", "^red$")]
    [InlineData("${new:email}", @"@example\.com$")]
    [InlineData("${new:int:${user.id}:5}", "^5$")]
    [InlineData("${new:int::-3}", @"^-\d+$")]
    [InlineData("${new:code:AB}", "^AB[0-9]$")]
    public async Task A_new_value_fits_its_rule(string template, string pattern)
    {
        static string CheckStart(RuleContext rule) => rule.Value.GetString().StartsWith(rule.Argument) ? null : "no";
        var server = Use(new Server());
        Before += api => api.SchemaOptions = api.SchemaOptions.WithRule("code", "regex:A[AB][0-9]$", CheckStart);
        var body = "{\"v\": " + template + ", \"w\": \"}\"}";

        await Passes($"{User}When I send a POST request to \"/\" with body:\n```\n{body}\n```");

        Assert.Matches(pattern, JsonElement.Parse(server.Requests[0].Body).GetProperty("v").ToString());
    }

    [Theory]
    [InlineData("${new:email}")]
    [InlineData("${new:uuid}")]
    [InlineData("${new:url}")]
    [InlineData("${new:str}")]
    [InlineData("${new:str:40}")]
    [InlineData(@"${new:email\|uuid}")]
    [InlineData("${new:regex:user-[0-9]+}")]
    [InlineData("${new:int:1:9000000000000000}")]
    [InlineData("${new:login}")]
    public async Task New_values_do_not_repeat_whatever_the_seed(string variable)
    {
        Folder.Write("jsonlite.json", "{\"seed\": 1}");
        Before += api => api.SchemaOptions = api.SchemaOptions.WithRule("login", basedOn: "email", _ => null);
        var list = string.Join(", ", Enumerable.Repeat(variable, 200));

        var first = await ValueOf(Set($"[{list}]"));
        var second = await ValueOf(Set($"[{list}]"));

        Assert.Distinct(first.EnumerateArray().Concat(second.EnumerateArray()).Select(value => value.ToString()));
    }

    [Fact]
    public async Task Times_and_new_values_are_shown_in_a_report()
    {
        var message = await Fails(Set("[${now}, ${new:uuid}]") + "\nThen the remembered \"v\" at \"[*]\" is 1");
        Assert.All(_api.GetVariable("v").EnumerateArray(), value => Assert.Contains(value.GetString(), message));
    }

    [Fact]
    public async Task Json_from_the_environment_stays_secret()
    {
        var variable = Keep(new EnvironmentVariable("{\"a\": \"made-up-value\"}"));
        var steps = Set("${json:env:" + variable.Name + "}") + "\nThen the remembered \"v\" at \"a\" is 1";
        Assert.DoesNotContain("made-up", await Fails(steps));
    }

    [Fact]
    public async Task Text_from_the_environment_that_is_no_json_is_not_quoted()
    {
        var variable = Keep(new EnvironmentVariable("madeupvalue here"));
        var message = await Refuses(Set("${json:env:" + variable.Name + "}"));
        Assert.Equal($"The variable \"env:{variable.Name}\" is not valid JSON.", message.TrimEnd());
    }

    [Theory]
    [InlineData("${user.tgas}", "is not in the remembered \"user\": there is no key \"tgas\". Did you mean \"tags\"?")]
    [InlineData("${user.tags[1]}", "the array has 1 item")]
    [InlineData("${user.id.x}", ".x is asked of an integer")]
    [InlineData("${user.*}", "selects 3 values")]
    [InlineData("${usr.id}", "Unknown variable \"usr.id\"")]
    [InlineData("${json:user.tags[0]}", "The variable \"user.tags[0]\" is not valid JSON")]
    [InlineData("${now+2y}", "has an offset that is not valid")]
    [InlineData("${now+9999999w}", "outside the years")]
    [InlineData("${new:emial}", "Did you mean \"email\"?")]
    [InlineData("${new:absent}", "${new:absent}")]
    [InlineData("${new:regex:a{2}", "no closing }")]
    public async Task A_value_that_cannot_be_had_is_refused(string cell, string cause) =>
        Assert.Contains(cause, await Refuses(User + Set(cell)));

    [Theory]
    [InlineData("Then the variable \"other\" is \"1\"")]
    [InlineData("Then the remembered \"user\" at \"id\" is 5\nAnd the variable \"user\" is \"1\"")]
    public async Task Setting_a_variable_cannot_pass_for_a_check(string steps) =>
        Assert.Contains("\"Given\"", await Refuses(User + steps));

    [Fact]
    public Task A_variable_after_two_comments_is_filled_in() => Passes(User + """
        Then the remembered "user" at "id" matches the lite schema:
          ```
          /* a *//* b */ ${user.id}
          ```
        """);

    [Fact]
    public async Task An_escaped_variable_in_a_range_stays_text()
    {
        var message = await Refuses(User + "Then the remembered \"user\" at \"id\" matches \"int:1:$${user.id}\"");
        Assert.Contains("The bound \"${user.id}\" is not a number", message);
    }

    private static string Set(string cell) => $"Given the variables are:\n| variable | value |\n| v | {cell} |";

    private async Task<JsonElement> ValueOf(string steps)
    {
        await Passes(steps);
        return _api.GetVariable("v");
    }
}
