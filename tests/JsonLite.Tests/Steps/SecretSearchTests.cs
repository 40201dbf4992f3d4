using System.Diagnostics;
using JsonLite.Masking;

namespace JsonLite.Tests.Steps;

public class SecretSearchTests : StepTest
{
    [Theory]
    [InlineData("a ABCDEF123 b", "a *** b")]
    [InlineData("abcdef123xyz789", "***")]
    [InlineData("abcdef123 123xyz789", "*** ***")]
    [InlineData("abcdef123-and-more!", "***!")]
    [InlineData("abcdef12", "abcdef12")]
    [InlineData("short", "short")]
    public void No_part_of_a_secret_is_left(string text, string masked)
    {
        var masks = new Masks(["abcdef123", "123xyz789", "abcdef123-and-more", "short"], paths: []);

        Assert.Equal(masked, masks.Apply(text));
    }

    [Theory]
    [InlineData("""{"echo": "abc\/def+ghi"} {}""")]
    [InlineData("""{"echo": "{\"sent\": \"abc\\/def+ghi\"}"}""")]
    public async Task An_echo_with_escaped_slashes_is_masked(string body)
    {
        Use(new Server(body));

        var message = await Fails("""
            Given I use the bearer token "abc/def+ghi"
            When I send a GET request to "/me"
            Then the response status is 201
            """);

        Assert.DoesNotContain("def", message);
    }

    [Fact]
    public void Many_secrets_are_sought_in_many_values_at_once()
    {
        var emails = Enumerable.Range(0, 30_000).Select(number => $"{number}.customer@example.com").ToList();
        var masks = new Masks(emails, paths: []);
        var clock = Stopwatch.StartNew();

        Assert.All(emails, email => Assert.Equal("to ***", masks.Apply($"to {email}")));

        Assert.InRange(clock.Elapsed.TotalSeconds, 0, 10);
    }
}
