using System.CommandLine;
using JsonLite.Baselines;
using JsonLite.Cli.Flags;
using JsonLite.Cli.Inputs;
using JsonLite.Cli.Output;
using JsonLite.Cli.Results;
using JsonLite.Documents;
using JsonLite.Files;
using JsonLite.Reporting;
using JsonLite.Text;

namespace JsonLite.Cli.Commands;

/// <summary><c>jsonlite accept</c> turns the received files of failed checks into baselines.</summary>
internal sealed class AcceptCommand : Command
{
    private readonly Argument<string> _folder = new("FOLDER")
    {
        Description = "Where to look, with its subfolders.",
        DefaultValueFactory = _ => ".",
    };

    private readonly Option<bool> _all = new("--all")
    {
        Description = "Accept without asking, except an error response that an update would refuse.",
    };

    private readonly Option<bool> _full = new("--full")
    {
        Description = "Show every difference and whole values, however long that gets.",
    };

    private readonly LimitFlags _limitFlags = new();

    private readonly Prompt? _prompt;

    /// <param name="prompt">Where to ask, or null if there is nobody to ask.</param>
    public AcceptCommand(Prompt? prompt)
        : base("accept", "Review the received files of failed checks, and make them the baselines.")
    {
        _prompt = prompt;
        Add(_folder);
        Add(_all);
        Add(_full);
        _limitFlags.AddTo(this);
        SetAction(Run);
    }

    private enum Mode
    {
        List,
        Ask,
        All,
    }

    private enum Outcome
    {
        Accepted,
        Left,
        Refused,
    }

    private int Run(ParseResult parsed)
    {
        var paths = FindPending(parsed.GetRequiredValue(_folder));
        if (paths.Count == 0)
        {
            Terminal.Write("There are no received files.");
            return ExitCode.Success;
        }

        var mode = ModeOf(parsed);
        var limits = _limitFlags.Read(parsed);
        var printer = new PendingVersionPrinter(parsed.GetValue(_full) || Switches.Full);
        var outcomes = paths.ConvertAll(path => Review(path, mode, printer, limits));

        var accepted = outcomes.Count(outcome => outcome == Outcome.Accepted);
        Terminal.Write($"Accepted {accepted} of {Prose.Count(paths.Count, "received file")}.");
        if (mode == Mode.List)
        {
            Terminal.Write("There is no terminal to ask in. To accept without being asked, add --all.");
            return ExitCode.Success;
        }

        return outcomes.Contains(Outcome.Refused) ? ExitCode.Mismatch : ExitCode.Success;
    }

    private static List<string> FindPending(string folder)
    {
        List<string> pending = [];
        foreach (var path in ReceivedFiles.OwnersUnder(folder))
        {
            if (File.Exists(ReceivedFile.For(path)))
            {
                pending.Add(path);
            }
            else
            {
                // Only a note is left, because the received file was renamed or deleted by hand.
                ReceivedFile.Remove(path);
            }
        }

        return pending;
    }

    private Mode ModeOf(ParseResult parsed)
    {
        if (parsed.GetValue(_all))
        {
            return Mode.All;
        }

        return _prompt is null ? Mode.List : Mode.Ask;
    }

    private Outcome Review(string path, Mode mode, PendingVersionPrinter printer, JsonLimits limits)
    {
        try
        {
            var version = PendingVersion.Read(path, limits);
            printer.Print(path, version);
            return Decide(path, version, mode);
        }
        catch (JsonLiteException error)
        {
            return Refuse(path, error.Message);
        }
    }

    private Outcome Decide(string path, PendingVersion version, Mode mode)
    {
        if (mode == Mode.All && version.ErrorStatus is not null)
        {
            return Refuse(path, $"If this error is meant to be the baseline, rename it to {Path.GetFileName(path)}.");
        }

        var received = ReceivedFile.For(path);
        if (!IsWanted(received, mode))
        {
            Conclude($"Left {received}.");
            return Outcome.Left;
        }

        version.Accept();
        Conclude($"Accepted {received} as {path}.");
        return Outcome.Accepted;
    }

    private bool IsWanted(string received, Mode mode) => mode switch
    {
        Mode.List => false,
        Mode.Ask => _prompt!.Confirm($"Accept {received}?"),
        Mode.All => true,
        _ => throw new ArgumentOutOfRangeException(nameof(mode)),
    };

    private static Outcome Refuse(string path, string reason)
    {
        Conclude($"Did not accept {ReceivedFile.For(path)}. {reason}");
        return Outcome.Refused;
    }

    private static void Conclude(string sentence) => Terminal.Write(JsonText.Printable(sentence) + Environment.NewLine);
}
