using System.Text;
using System.Text.Json;

namespace JsonLite.Tests.CommandLine;

public sealed class MatchCommandTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public MatchCommandTests()
    {
        _folder.Write("id.jsd", """{"id": "int"}""");
        _folder.Write("good.json", """{"id": 1}""");
        _folder.Write("bad.json", """{"id": "ü", "a b": 1}""");
        _folder.Write("two.jsonl", "{\"id\": 1}\n{\"id\": 1234567890123}\n");
        _folder.Write("broken.json", "{'id': 1}");
    }

    public void Dispose() => _folder.Dispose();

    private Outcome Run(string arguments, string input = "", Dictionary<string, string> environment = null) =>
        Shell.JsonLite(_folder, arguments.Split(' ', StringSplitOptions.RemoveEmptyEntries), input, environment);

    [Theory]
    [InlineData("match id.jsd good.json", 0)]
    [InlineData("match id.jsd bad.json good.json", 1)]
    [InlineData("match id.jsd good.json --dialect lite", 1)]
    [InlineData("match - good.json", 0)]
    [InlineData("match id.jsd -", 0)]
    [InlineData("diff good.json -", 0)]
    [InlineData("diff good.json bad.json --only-in id", 1)]
    [InlineData("diff good.json bad.json --only-in=id --exactly-in $['a\\u0020b']", 0)]
    [InlineData("--version", 0)]
    [InlineData("diff --help", 0)]
    public void A_result_goes_to_standard_output(string arguments, int exitCode)
    {
        var outcome = Run(arguments, """{"id": 1}""");
        Assert.Equal((exitCode, ""), (outcome.ExitCode, outcome.Error));
        Assert.NotEqual("", outcome.Out);
    }

    [Theory]
    [InlineData("match id.jsd god.json", "The document \"god.json\" was not found. Did you mean \"good.json\"?")]
    [InlineData("match id.jsd .", "is a folder")]
    [InlineData("match id.jsd broken.json", "line 1, column 2: single quotes")]
    [InlineData("match broken.json good.json", "broken.json:1:2: ")]
    [InlineData("match id.jsd -", "is empty")]
    [InlineData("match id.jsd - --lines --format json", "has no line of JSON")]
    [InlineData("match id.jsd - -", "only once")]
    [InlineData("match - -", "only once")]
    [InlineData("match id.jsd two.jsonl", "For JSON Lines, add --lines.")]
    [InlineData("match id.jsd", "jsonlite match --help")]
    [InlineData("match id.jsd good.json --ful", "Unknown option \"--ful\". Did you mean \"--full\"?")]
    [InlineData("match id.jsd good.json --dialect yaml", "'yaml'")]
    [InlineData("match id.jsd good.json --max-depth 0", "--max-depth takes a whole number")]
    [InlineData("match id.jsd good.json --max-bytes 5", "limit of 5 bytes")]
    [InlineData("mach id.jsd good.json", "Unknown command \"mach\". Did you mean \"match\"?")]
    [InlineData("diff good.json good.json --tolerance 0,1", "written with a point")]
    [InlineData("diff good.json good.json --tolerance=-1", "0 or more")]
    [InlineData("diff good.json good.json --pair-by items", "PATH=KEY")]
    [InlineData("diff good.json good.json --pair-by $[?@.a==1]", "PATH=KEY")]
    [InlineData("diff good.json good.json --only-in a[", "The path \"a[\" is not valid")]
    [InlineData("diff gone.json good.json", "The baseline \"gone.json\" was not found.")]
    [InlineData("diff broken.json good.json", "The baseline \"broken.json\" is not valid JSON")]
    public void A_mistake_is_one_line_on_standard_error(string arguments, string message)
    {
        var outcome = Run(arguments);
        Assert.Equal((2, ""), (outcome.ExitCode, outcome.Out));
        Assert.Contains(message, Assert.Single(outcome.Error.TrimEnd().Split('\n')));
    }

    [Fact]
    public void The_json_format_has_a_line_for_each_document_that_could_be_read()
    {
        var outcome = Run("match id.jsd good.json broken.json bad.json --format json");
        var lines = outcome.Out.TrimEnd().Split('\n').Select(line => JsonElement.Parse(line)).ToArray();

        Assert.Equal(2, outcome.ExitCode);
        Assert.Equal(["good.json", "bad.json"], lines.Select(line => line.GetProperty("file").GetString()));
        Assert.Equal([true, false], lines.Select(line => line.GetProperty("match").GetBoolean()));

        var mismatches = lines[1].GetProperty("mismatches").EnumerateArray();
        var faults = mismatches.Select(mismatch => $"{mismatch.GetProperty("path")}: {mismatch.GetProperty("message")}");
        Assert.Equal(["$.id: expected an integer, found the string \"ü\"", "$['a b']: unexpected key, found 1"], faults);
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    [InlineData("utf-32")]
    [InlineData("utf-32BE")]
    public void Json_lines_are_reported_by_line_number(string name)
    {
        // In UTF-16 one of the bytes of U+0A0A is a line feed.
        const string Log = "{\"id\": 1}\r\n\r\n{\"id\": \"\u0A0A\"}\r\n{oops}\r\n{\"id\": 2}";
        var encoding = Encoding.GetEncoding(name);
        _folder.Write("log.jsonl", [.. encoding.Preamble, .. encoding.GetBytes(Log)]);

        var outcome = Run("match id.jsd log.jsonl --lines");

        Assert.Equal(2, outcome.ExitCode);
        Assert.StartsWith("Expected log.jsonl:3 to match", outcome.Out);
        Assert.EndsWith("2 of 4 lines matched.\n", outcome.Out);
        Assert.Contains("at line 4, column 2", outcome.Error);
    }

    [Fact]
    public void A_file_of_lines_that_breaks_off_is_an_error_and_the_others_are_checked()
    {
        _folder.Write("crashed.jsonl", "{\"id\": 1}\n\0\0\0\0");
        var outcome = Run("match id.jsd gone.jsonl two.jsonl crashed.jsonl good.json --lines --max-bytes 15");

        Assert.Equal((2, "3 of 6 lines matched.\n"), (outcome.ExitCode, outcome.Out));
        Assert.Contains("The line \"two.jsonl:2\" is larger than the limit of 15 bytes.", outcome.Error);
    }

    [Fact]
    public void A_filter_takes_its_regex_from_each_document_in_turn()
    {
        const string Line = """[{"id": 1, "text": "a", "regex": "a"}]""";
        _folder.Write("any.jsl", "null");

        var outcome = Run("match any.jsl - --lines --at $[?match(@.text,@.regex)]", $"{Line}\n{Line}");

        Assert.Equal((0, "2 of 2 lines matched.\n"), (outcome.ExitCode, outcome.Out));
    }

    [Fact]
    public void A_pipe_gets_colour_only_on_request()
    {
        Assert.DoesNotContain('\e', Run("match id.jsd bad.json").Out);
        Assert.Contains("\e[31m", Run("match id.jsd bad.json", environment: new() { ["JSONLITE_COLOR"] = "always" }).Out);
    }
}
