namespace JsonLite.Tests.Steps;

/// <summary>What a run with JSONLITE_UPDATE=1 refuses to write.</summary>
[Collection(nameof(ProcessState))]
public class UpdateTests : StepTest
{
    private const string Good = "{\"id\": 7}\n";
    private const string Problem = """{"title": "Broken"}""";
    private const string Send = "When I send a GET request to \"/orders/7\"\n";
    private const string Compare = "Then the response equals \"order.json\"";

    public UpdateTests()
    {
        Keep(new EnvironmentVariable("JSONLITE_UPDATE", "1"));
        Folder.Write("Baselines/order.json", Good);
    }

    private string Baseline => Folder.Read("Baselines/order.json");

    private string[] Files => [.. Directory.GetFiles(Folder.PathOf("Baselines")).Select(Path.GetFileName).Order()];

    [Fact]
    public async Task An_error_response_is_left_for_review()
    {
        Use(new Server(Problem, status: 500));

        await Verify(await Fails(Send + Compare));

        Assert.Equal(Good, Baseline);
        Assert.True(JsonDiff.Compare(Problem, Folder.Read("Baselines/order.received.json")).IsMatch);
    }

    [Theory]
    [InlineData(400, "")]
    [InlineData(404, "Then the response status is not 200\n")]
    [InlineData(503, "Then the response status is 503\n" + Send)]
    public async Task An_error_that_was_not_checked_for_is_not_taken(int status, string checks)
    {
        Use(new Server(Problem, status));

        Assert.Contains($"does not take a response with status {status}", await Fails(Send + checks + Compare));
        Assert.Equal(Good, Baseline);
    }

    [Theory]
    [InlineData(201, "")]
    [InlineData(399, "")]
    [InlineData(404, "Then the response status is 404\n")]
    [InlineData(422, "Then the response status is 4xx\n")]
    public async Task A_success_or_an_expected_error_is_taken(int status, string checks)
    {
        Use(new Server(Problem, status));

        await Passes(Send + checks + Compare);

        Assert.Contains("Broken", Baseline);
        Assert.Equal(["order.json"], Files);
    }

    [Fact]
    public async Task An_error_is_not_taken_as_a_first_version()
    {
        Use(new Server(Problem, status: 500));

        Assert.Contains("does not take a response", await Refuses(Send + "Then the response equals \"new.json\""));
        Assert.False(Folder.Has("Baselines/new.json"));
    }

    [Theory]
    [InlineData("")]
    [InlineData("Given the response is:\n```\n{}\n```\n")]
    public async Task A_remembered_error_is_still_an_error(string later)
    {
        const string Remember = "And I remember the response as \"answer\"\n";
        const string CompareRemembered = "Then the remembered \"answer\" equals \"order.json\"";
        Use(new Server(Problem, status: 500));

        Assert.Contains("status 500", await Fails(Send + Remember + later + CompareRemembered));
        Assert.Equal(Good, Baseline);
        await Passes(Send + Remember + "And the response status is 500\n" + later + CompareRemembered);
    }

    [Fact]
    public async Task An_assertion_never_takes_an_error()
    {
        using var client = new HttpClient();
        using var response = await client.GetAsync(Keep(new Server(Problem, status: 404)).Url);
        var path = Folder.PathOf("Baselines/order.json");

        var failure = Assert.Throws<MismatchException>(() => JsonAssert.That(response).MatchesBaseline(path));

        Assert.Contains("status 404 from an assertion", failure.Message);
        Assert.Contains("rename the received file to order.json.", failure.Message);
        Assert.Equal(Good, Baseline);
    }

    [Fact]
    public async Task Nothing_is_left_once_the_renamed_error_passes()
    {
        Use(new Server(Problem, status: 500));
        await Fails(Send + Compare);

        File.Move(Folder.PathOf("Baselines/order.received.json"), Folder.PathOf("Baselines/order.json"), overwrite: true);
        await Passes(Send + Compare);

        Assert.Equal(["order.json"], Files);
    }

    [Fact]
    public async Task A_second_value_fails_and_leaves_the_first()
    {
        await Passes(Given("""{"id": 8}""") + Compare);

        await Verify(await Fails(Given("""{"id": 9}""") + Compare));

        Assert.Contains("8", Baseline);
    }

    [Fact]
    public async Task A_later_pass_leaves_the_received_file_that_a_refusal_named()
    {
        await Passes(Given(Good) + Compare);
        await Fails(Given("""{"id": 8}""") + Compare);

        await Passes(Given(Good) + Compare);

        Assert.Equal(["order.json", "order.received.json"], Files);
    }

    [Fact]
    public async Task A_use_that_passed_without_writing_counts_too()
    {
        await Passes(Given(Good) + Compare);

        await Fails(Given("""{"id": 8}""") + "Then the response equals \"../Baselines/order.json\"");

        Assert.Equal(Good, Baseline);
    }

    [Theory]
    [InlineData("", "Then the response differs from \"order.json\" only in id", """{"id": 9, "n": 1}""")]
    [InlineData("Given ids at id may change consistently\n", Compare, """{"id": 9, "n": 1}""")]
    [InlineData("Given numbers are compared within 0.5\n", Compare, """{"id": 8.1, "n": 1}""")]
    [InlineData("", Compare, """{"n": 1.0, "id": 8}""")]
    public async Task Values_that_differ_only_where_the_check_allows_are_one(string setUp, string step, string second)
    {
        await Passes(setUp + Given("""{"id": 8, "n": 1}""") + step);
        var afterFirst = Baseline;

        await Passes(setUp + Given(second) + step);

        Assert.Equal(afterFirst, Baseline);
    }

    [Fact]
    public async Task A_second_update_may_change_what_the_first_use_ignored()
    {
        await Passes(Given("""{"id": 8}""") + "Then the response differs from \"order.json\" only in id");

        await Passes(Given("""{"id": 9}""") + Compare);

        Assert.Contains("9", Baseline);
    }

    [Fact]
    public async Task Of_parallel_scenarios_only_those_with_one_value_pass()
    {
        const int Values = 4;
        var scenarios = Enumerable.Range(0, 2 * Values).Select(number => Given($"{{\"id\": {number % Values}}}") + Compare);

        var runs = await Task.WhenAll(scenarios.Select(steps => Task.Run(() => Run(steps))));

        var passed = Enumerable.Range(0, runs.Length).Where(number => runs[number].Error is null).ToList();
        Assert.Equal([passed[0], passed[0] + Values], passed);
        Assert.True(JsonDiff.Compare(Baseline, $"{{\"id\": {passed[0]}}}").IsMatch);
    }

    [Fact]
    public async Task A_baseline_with_variables_is_never_written()
    {
        const string Template = "{\"id\": ${id}, \"n\": 1}";
        Folder.Write("Baselines/order.json", Template);
        Folder.Write("Baselines/order.received.json", Good);
        var start = Given("""{"id": 7, "n": 2}""") + "And I remember \"id\" as \"id\"\n";

        await Fails(start + Compare + " with variables");
        await Refuses(start + "Then the response equals \"new.json\" with variables");

        Assert.Equal(Template, Baseline);
        Assert.Equal(["order.json"], Files);
    }

    private static string Given(string json) => $"Given the response is:\n```\n{json}\n```\n";
}
