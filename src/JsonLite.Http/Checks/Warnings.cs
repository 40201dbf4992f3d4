using JsonLite.Documents;
using JsonLite.Findings;
using JsonLite.Http.Masking;
using JsonLite.Http.Projects;
using JsonLite.Reporting;

namespace JsonLite.Http.Checks;

/// <summary>
/// The doubts that a step or assertion has met, such as a misspelt keyword that checks nothing. They are written when
/// it ends, because only then are all the secrets known that they must not show.
/// </summary>
internal sealed class Warnings(Secrets secrets, Settings settings)
{
    private readonly List<Warning> _unwritten = [];
    private readonly List<string> _notes = [];

    private bool IsStrict => settings.Strict || Switches.Strict;

    public void Add(Warning warning) => _unwritten.Add(warning);

    public void AddRange(IEnumerable<Warning> warnings) => _unwritten.AddRange(warnings);

    /// <summary>Whether a verdict passes, in this mode. It keeps no warning, so a poll can try each answer.</summary>
    public bool Allow(Verdict verdict) => (verdict with { IsStrict = IsStrict }).Passed;

    /// <summary>Takes in a verdict's warnings, and gives the verdict to report, with all that are unwritten.</summary>
    public Verdict Settle(Verdict verdict)
    {
        AddRange(verdict.Warnings);
        _notes.AddRange(verdict.Notes);
        if (_unwritten.Count == 0)
        {
            return verdict;
        }

        return verdict with { Warnings = [.. _unwritten.Distinct()], IsStrict = IsStrict };
    }

    /// <summary>The unwritten warnings that are failures. Outside strict mode there are none.</summary>
    public IReadOnlyList<Warning> Failures()
    {
        if (_unwritten.Count == 0 || !IsStrict)
        {
            return [];
        }

        return [.. _unwritten.Distinct()];
    }

    /// <summary>Writes the warnings and forgets them. One that was met again, as in a poll, is written once.</summary>
    public void Flush(Action<string> writeLine)
    {
        var warningLines = _unwritten.Distinct().Select(warning => warning.ToLine());
        var noteLines = _notes.Select(note => $"note: {note}");
        foreach (var line in warningLines.Concat(noteLines))
        {
            writeLine(JsonText.Printable(secrets.Masks.Apply(line)));
        }

        _unwritten.Clear();
        _notes.Clear();
    }
}
