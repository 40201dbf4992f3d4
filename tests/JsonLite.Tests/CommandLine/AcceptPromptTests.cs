using JsonLite.Cli.Commands;
using JsonLite.Cli.Output;
using JsonLite.Files;

namespace JsonLite.Tests.CommandLine;

/// <summary>Runs <c>jsonlite accept</c> in this process, with answers as a person would type them.</summary>
public sealed class AcceptPromptTests : IDisposable
{
    private const string Old = "[1]";
    private const string New = "[2]";

    private readonly TempFolder _folder = new();
    private readonly StringWriter _questions = new();

    public AcceptPromptTests()
    {
        _folder.Write("a.json", Old);
        _folder.Write("a.received.json", New);
    }

    public void Dispose()
    {
        _folder.Dispose();
        _questions.Dispose();
    }

    [Theory]
    [InlineData("y\n")]
    [InlineData(" Yes \n")]
    public void Yes_takes_the_file(string answer)
    {
        Assert.Equal(ExitCode.Success, Accept(answer));

        Assert.EndsWith("a.received.json? [y/N] ", _questions.ToString());
        Assert.Equal(New, _folder.Read("a.json"));
        Assert.False(File.Exists(_folder.PathOf("a.received.json")));
    }

    [Theory]
    [InlineData("n\n")]
    [InlineData("\n")]
    [InlineData("yesterday\n")]
    [InlineData("")]
    public void Anything_else_leaves_both_files(string answer)
    {
        Assert.Equal(ExitCode.Success, Accept(answer));

        Assert.Equal(Old, _folder.Read("a.json"));
        Assert.Equal(New, _folder.Read("a.received.json"));
    }

    [Fact]
    public void Each_file_gets_its_own_answer()
    {
        _folder.Write("b.received.json", New);

        Accept("n\ny\n");

        Assert.Equal(Old, _folder.Read("a.json"));
        Assert.Equal(New, _folder.Read("b.json"));
    }

    [Fact]
    public void A_file_that_is_not_JSON_is_refused_without_a_question()
    {
        _folder.Write("a.received.json", "[2");

        Assert.Equal(ExitCode.Mismatch, Accept("y\n"));

        Assert.Empty(_questions.ToString());
        Assert.Equal(Old, _folder.Read("a.json"));
    }

    [Fact]
    public void A_person_may_take_an_error_response()
    {
        ReceivedFile.Save(_folder.PathOf("a.json"), () => New, "It", errorStatus: 500);

        Accept("y\n");

        Assert.Equal(New, _folder.Read("a.json"));
        Assert.Single(Directory.GetFiles(_folder.Path));
    }

    [Fact]
    public void All_asks_nothing()
    {
        Accept("n\n", "--all");

        Assert.Empty(_questions.ToString());
        Assert.Equal(New, _folder.Read("a.json"));
    }

    private int Accept(string answers, params string[] flags)
    {
        var command = new AcceptCommand(new Prompt(_questions, new StringReader(answers)));
        return command.Parse([_folder.Path, .. flags]).Invoke();
    }
}
