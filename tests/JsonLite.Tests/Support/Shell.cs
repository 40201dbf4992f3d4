using System.Diagnostics;
using System.Text;

namespace JsonLite.Tests.Support;

public sealed record Outcome(int ExitCode, string Out, string Error)
{
    public override string ToString() => $"{Out}{Error}(exit code {ExitCode})";
}

/// <summary>Runs real processes.</summary>
public static class Shell
{
    /// <summary>Runs the built <c>jsonlite</c> command in a folder.</summary>
    public static Outcome JsonLite(
        TempFolder folder, string[] arguments, string input = "", Dictionary<string, string> environment = null)
    {
        var command = Path.Combine(AppContext.BaseDirectory, "JsonLite.Cli.dll");
        return Run("dotnet", [command, .. arguments], folder.Path, input, environment);
    }

    public static Outcome Run(
        string program, string[] arguments, string folder, string input = "", Dictionary<string, string> environment = null)
    {
        var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardInputEncoding = utf8,
            StandardOutputEncoding = utf8,
            StandardErrorEncoding = utf8,
        };
        foreach (var name in start.Environment.Keys.Where(BelongsToThisRun).ToList())
        {
            start.Environment.Remove(name);
        }

        foreach (var (name, value) in environment ?? [])
        {
            start.Environment[name] = value;
        }

        using var process = Process.Start(start);
        var output = ReadAll(process.StandardOutput);
        var error = ReadAll(process.StandardError);
        process.StandardInput.Write(input);
        process.StandardInput.Close();
        if (!process.WaitForExit(TimeSpan.FromMinutes(10)))
        {
            process.Kill(entireProcessTree: true);
            Assert.Fail($"{program} {string.Join(' ', arguments)} hangs.");
        }

        return new Outcome(process.ExitCode, output.Result.ReplaceLineEndings("\n"), error.Result.ReplaceLineEndings("\n"));
    }

    // The switches and build settings of the test run must not reach the process under test.
    private static bool BelongsToThisRun(string variable) =>
        variable.StartsWith("JSONLITE_") || variable.StartsWith("MSBuild", StringComparison.OrdinalIgnoreCase);

    private static Task<string> ReadAll(StreamReader reader) =>
        Task.Factory.StartNew(reader.ReadToEnd, TaskCreationOptions.LongRunning);
}
