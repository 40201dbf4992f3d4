using System.Text.Json;
using System.Text.RegularExpressions;

namespace JsonLite.Consumer.Tests.Support;

public enum Ending
{
    Passes,
    Warns,
    Fails,
}

/// <summary>
/// How a scenario in Acceptance/ must end, as the comment above it says: <c># fails ["word"]</c>,
/// <c># warns ["word"]</c>, or nothing for a silent pass. Words match in any case, and <c>"!word"</c> must not appear.
/// </summary>
public sealed record Expectation(string Scenario, Ending Ending, string[] Words, bool NeedsUpdate)
{
    private const string ScenarioHeading =
        @"(^ *# (?<ending>fails|warns) (?<words>\[.*\])\n)?(?<tags>^ *@.*\n)?^ *Scenario: (?<name>.*)$";

    private const string WarningInOutput = @"warning:.*?(?=^-> done|\z)";

    public static IEnumerable<Expectation> In(string featureFile)
    {
        var text = File.ReadAllText(featureFile).ReplaceLineEndings("\n");
        return Regex.Matches(text, ScenarioHeading, RegexOptions.Multiline).Select(Read);
    }

    /// <summary>The same for a run in strict mode, where a warning is a failure.</summary>
    public Expectation InStrictMode()
    {
        if (Ending == Ending.Warns)
        {
            return this with { Ending = Ending.Fails };
        }

        return this;
    }

    public void AssertMetBy(TestResult result)
    {
        if (Ending == Ending.Fails)
        {
            Assert.Equal("Failed", result.Outcome);
            Assert.DoesNotContain("No matching step definition found", result.Message);
            AssertWordsIn(result.Message);
            return;
        }

        Assert.True(result.Outcome == "Passed", result.Message);
        var warnings = Regex.Matches(result.Output, WarningInOutput, RegexOptions.Singleline | RegexOptions.Multiline);
        if (Ending == Ending.Passes)
        {
            Assert.Empty(warnings);
        }

        AssertWordsIn(string.Concat(warnings));
    }

    public override string ToString() => Scenario;

    private static Expectation Read(Match heading)
    {
        var name = heading.Groups["name"].Value;
        var needsUpdate = heading.Groups["tags"].Value.Contains("@update");
        if (!heading.Groups["ending"].Success)
        {
            return new Expectation(name, Ending.Passes, Words: [], needsUpdate);
        }

        var ending = Enum.Parse<Ending>(heading.Groups["ending"].Value, ignoreCase: true);
        var words = JsonSerializer.Deserialize<string[]>(heading.Groups["words"].Value);
        return new Expectation(name, ending, words, needsUpdate);
    }

    private void AssertWordsIn(string text)
    {
        foreach (var word in Words)
        {
            var mustAppear = !word.StartsWith('!');
            var appears = text.Contains(word.TrimStart('!'), StringComparison.OrdinalIgnoreCase);
            Assert.True(appears == mustAppear, $"This text is off on \"{word}\":\n{text}");
        }
    }
}
