namespace JsonLite.Tests.Steps;

public class RememberedSubjectTests : StepTest
{
    private const string Remember = "When I send a GET request to \"/\"\nAnd I remember \"user\" as \"user\"\n";

    public RememberedSubjectTests()
    {
        Use(new Server("""{"id": 1, "user": {"id": 7, "tags": ["a"]}}"""));
        Folder.Write("user.jsd", """{"id": "int:7:7", "tags": ["str"]}""");
        Folder.Write("user.json", """{"id": 7, "tags": ["a"]}""");
    }

    public static TheoryData<string> ChecksOfTheUser =>
    [
        "at \"id\" is 7",
        "at \"user\" is absent",
        "at \"tags\" has 1 item",
        "at \"$.id\" matches \"int:7:7\"",
        "has:\n| id | 7 |",
        "matches schema \"user.jsd\"",
        "at \"$\" matches schema \"user.jsd\"",
        "matches the lite schema:\n```\n{\"id\": 7}\n```",
        "at \"id\" does not match the lite schema:\n```\n1\n```",
        "equals \"user.json\"",
        "equals the remembered \"user\"",
        "equals:\n```\n{\"id\": 7, \"tags\": [\"a\"]}\n```",
        "differs from \"user.json\" only in id",
        "differs from \"user.json\" only in:\n| id |",
        "differs from this exactly in id:\n```\n{\"id\": 1, \"tags\": [\"a\"]}\n```",
    ];

    [Theory]
    [MemberData(nameof(ChecksOfTheUser))]
    public async Task A_check_looks_at_the_value_and_not_at_the_response(string check)
    {
        await Passes($"{Remember}Then the remembered \"user\" {check}");
        await Fails($"{Remember}Then the response {check}");
    }

    [Fact]
    public async Task A_failure_names_the_value_and_offers_a_step_about_it()
    {
        Folder.Write("other.json", """{"id": 8, "tags": ["a"]}""");

        var message = await Fails($"{Remember}Then the remembered \"user\" equals \"other.json\"");

        Assert.StartsWith("Expected the remembered \"user\" to ", message);
        Assert.Contains("the remembered \"user\" differs from \"other.json\" only in", message);
        Assert.DoesNotContain("curl", message);
    }

    [Fact]
    public async Task An_unknown_name_does_not_satisfy_a_negation()
    {
        var message = await Refuses($"{Remember}Then the remembered \"usr\" does not match schema \"user.jsd\"");
        Assert.StartsWith("Unknown variable \"usr\". Did you mean \"user\"?", message);
    }
}
