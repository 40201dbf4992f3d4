using System.Runtime.InteropServices;
using System.Text;
using JsonLite.Documents;
using JsonLite.Findings;
using JsonLite.Reporting;

namespace JsonLite.Cli.Output;

/// <summary>Writes results to standard output, and errors, warnings and progress to standard error.</summary>
internal static class Terminal
{
    /// <summary>Moves the cursor to the start of its line, and erases the line.</summary>
    private const string ClearLine = "\r\e[K";

    // These are SIGPIPE and SIG_DFL in the C library.
    private const int BrokenPipeSignal = 13;
    private const nint DefaultSignalHandler = 0;

    private static readonly bool ShowsProgress = IsInteractive(Console.IsErrorRedirected);

    /// <summary>Whether results are written in colour.</summary>
    public static bool HasColor
    {
        get
        {
            if (Switches.Color)
            {
                return true;
            }

            var isTurnedOff = !string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"));
            return !isTurnedOff && IsInteractive(Console.IsOutputRedirected);
        }
    }

    /// <summary>Prepares the console. Call it before anything is written.</summary>
    public static void Open()
    {
        // JSON is UTF-8, whatever the console's code page is.
        Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);

        // .NET ignores a closed pipe, so "jsonlite ... | head" would run on. The default handler ends the process.
        if (!OperatingSystem.IsWindows())
        {
            _ = SetSignalHandler(BrokenPipeSignal, DefaultSignalHandler);
        }
    }

    /// <summary>Writes a result as it is, and ends the line.</summary>
    public static void Write(string result)
    {
        ClearProgress();
        Console.Out.WriteLine(result);
    }

    public static void Warn(IEnumerable<string> warnings)
    {
        foreach (var warning in warnings)
        {
            WriteToStandardError($"warning: {warning}");
        }
    }

    /// <summary>Writes the warnings about one of several documents, each with that document's title.</summary>
    public static void Warn(string title, IEnumerable<Warning> warnings) =>
        Warn(warnings.Select(warning => $"{title}: {warning}"));

    /// <summary>Writes an error, and returns the exit code that goes with it.</summary>
    public static int Fail(string message)
    {
        WriteToStandardError($"error: {message}");
        return ExitCode.CouldNotRun;
    }

    /// <summary>Shows a line that the next output replaces. Only a person sees it, never a pipe.</summary>
    public static void ShowProgress(string text)
    {
        if (ShowsProgress)
        {
            Console.Error.Write(ClearLine + JsonText.Printable(text));
        }
    }

    public static void ClearProgress() => ShowProgress("");

    private static void WriteToStandardError(string message)
    {
        try
        {
            ClearProgress();
            Console.Error.WriteLine(JsonText.Printable(message));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // There is nowhere left to report this, and the exit code still tells the outcome.
        }
    }

    private static bool IsInteractive(bool isRedirected) =>
        !isRedirected && Environment.GetEnvironmentVariable("TERM") != "dumb";

    [DllImport("libc", EntryPoint = "signal")]
    private static extern nint SetSignalHandler(int signal, nint handler);
}
