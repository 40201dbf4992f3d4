using JsonLite.Cli.Inputs;
using JsonLite.Cli.Recordings;
using JsonLite.Findings;

namespace JsonLite.Cli.Results;

/// <summary>Prints verdicts to standard output, in one of the forms that <c>--format</c> names.</summary>
internal interface IResultPrinter
{
    /// <summary>Prints the verdict on one document.</summary>
    void Print(Input input, Verdict verdict);

    /// <summary>Ends a run over JSON Lines.</summary>
    void PrintLineCount(int matched, int total);

    /// <summary>Prints what came of one recorded entry.</summary>
    void PrintEntry(EntryResult result);

    /// <summary>Ends a run over recorded entries. The total does not count those that were left out.</summary>
    void PrintEntryCount(int matched, int total, int leftOut);
}
