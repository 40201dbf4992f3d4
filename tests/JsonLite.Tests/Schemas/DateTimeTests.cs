using System.Text.Json;
using static JsonLite.Tests.Schemas.Schema;

namespace JsonLite.Tests.Schemas;

public class DateTimeTests
{
    // For each format: the texts that strptime takes, under "match", and those that it refuses, under "mismatch".
    private static readonly Dictionary<string, Dictionary<string, string[]>> Python = ReadVerdicts();

    public static TheoryData<string> Formats => [.. Python.Keys];

    [Theory]
    [MemberData(nameof(Formats))]
    public void The_verdict_is_that_of_strptime(string format)
    {
        var schema = Rule($"datetime:{format}");
        var matches = Python[format]["match"];
        var mismatches = Python[format]["mismatch"];

        Assert.Equal(matches, matches.Concat(mismatches).Where(schema.TakesText));
    }

    [Fact]
    public void Each_directive_is_compared_with_strptime()
    {
        // The error for an unknown directive ends in a list of all that are known.
        var message = Refusal(() => Rule("datetime:%Q"));
        var directives = message.Split("use ")[1].TrimEnd('.').Split(' ');

        Assert.Equal(26, directives.Length);
        Assert.All(directives, directive => Assert.Contains(Python.Keys, format => format.Contains(directive)));
    }

    [Theory]
    [InlineData("%f", "1234567", true)]
    [InlineData("%Y", "٢٠٢٤", false)]
    [InlineData("%d", "1２", false)]
    public void Unlike_Python_it_takes_seven_digits_of_a_fraction_and_only_ASCII_digits(string format, string text, bool matches) =>
        Assert.Equal(matches, Rule($"datetime:{format}").TakesText(text));

    private static Dictionary<string, Dictionary<string, string[]>> ReadVerdicts()
    {
        var json = File.ReadAllText(Repository.PathOf("tests/JsonLite.Tests/Schemas/PythonVerdicts/strptime.json"));
        return JsonSerializer.Deserialize<Dictionary<string, Dictionary<string, string[]>>>(json);
    }
}
