using System.Text.RegularExpressions;

namespace JsonLite.Tests.Docs;

public class ExampleTests
{
    private const RegexOptions AcrossLines = RegexOptions.Singleline | RegexOptions.Multiline;

    private static readonly Regex SnippetBlock =
        new(@"(?<start><!-- snippet: (?<file>[^#\n]+?)(#(?<part>[^\n]+?))? -->\n```\w*\n).*?^```$", AcrossLines);

    private static readonly Regex ConsoleBlock = new("(?<=```console\n).*?(?=^```$)", AcrossLines);

    private static readonly Regex CommandWithOutput =
        new(@"^\$ (?<command>.*)\n(?<output>(?:(?!\$ ).*\n)*)", RegexOptions.Multiline);

    public static TheoryData<string> PagesWithSnippets => Page.That(text => text.Contains("<!-- snippet:"));

    public static TheoryData<string> PagesWithCommands => Page.That(text => text.Contains("```console"));

    /// <summary>
    /// A fenced block after <c>&lt;!-- snippet: FILE --&gt;</c> is that file. With <c>FILE#NAME</c> it is a C# region, or the
    /// steps of a scenario.
    /// </summary>
    [Theory]
    [MemberData(nameof(PagesWithSnippets))]
    public void A_snippet_is_the_text_of_its_source(string page)
    {
        var current = SnippetBlock.Replace(Page.Read(page), WithCurrentSnippet);

        Page.ShouldBe(page, current);
    }

    /// <summary>
    /// In a console block, <c>$ cat FILE</c> makes that file for the rest of the page, and <c>$ jsonlite</c> runs.
    /// </summary>
    [Theory]
    [MemberData(nameof(PagesWithCommands))]
    public void A_command_prints_what_the_page_shows(string page)
    {
        using var folder = new TempFolder();
        string RunBlock(Match block) => CommandWithOutput.Replace(block.Value, step => WithCurrentOutput(step, folder));

        var current = ConsoleBlock.Replace(Page.Read(page), RunBlock);

        Page.ShouldBe(page, current);
    }

    private static string WithCurrentOutput(Match step, TempFolder folder)
    {
        var command = step.Groups["command"].Value;
        var words = Words(command);
        if (words is ["cat", var file])
        {
            folder.Write(file, step.Groups["output"].Value);
            return step.Value;
        }

        Assert.Equal("jsonlite", words[0]);
        var outcome = Shell.JsonLite(folder, words[1..]);
        var output = (outcome.Error + outcome.Out).TrimEnd();
        return $"$ {command}\n{output}\n";
    }

    /// <summary>Splits at spaces, except between single quotes.</summary>
    private static string[] Words(string command)
    {
        var words = Regex.Matches(command, @"'(?<word>[^']*)'|(?<word>\S+)");
        return [.. words.Select(word => word.Groups["word"].Value)];
    }

    private static string WithCurrentSnippet(Match block)
    {
        var file = block.Groups["file"].Value;
        var part = block.Groups["part"].Value;
        var text = part == "" ? Page.Read(file) : ReadPart(file, part);
        return $"{block.Groups["start"]}{Unindented(text)}\n```";
    }

    private static string ReadPart(string file, string part)
    {
        var pattern = file.EndsWith(".feature") ? ScenarioPattern(part) : RegionPattern(part);
        var found = Regex.Match(Page.Read(file), pattern, AcrossLines);
        Assert.True(found.Success, $"{file} has no \"{part}\".");
        return found.Groups["text"].Value;
    }

    private static string ScenarioPattern(string name)
    {
        var title = name == "Background" ? "" : Regex.Escape(name);
        return $@"^(?<text> *(Scenario|Background):? ?{title}\n.*?)(\n\n  \S|\z)";
    }

    private static string RegionPattern(string name) => $@"#region {Regex.Escape(name)}\n(?<text>.*?)\n *#endregion";

    private static string Unindented(string text)
    {
        var lines = text.TrimEnd().Split('\n');
        var indent = lines.Where(line => line != "").Min(line => line.Length - line.TrimStart().Length);
        return string.Join('\n', lines.Select(line => line[Math.Min(indent, line.Length)..]));
    }
}
