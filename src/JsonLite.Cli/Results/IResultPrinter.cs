using JsonLite.Cli.Inputs;
using JsonLite.Findings;

namespace JsonLite.Cli.Results;

/// <summary>Prints verdicts to standard output, in one of the forms that <c>--format</c> names.</summary>
internal interface IResultPrinter
{
    /// <summary>Prints the verdict on one document.</summary>
    void Print(Input input, Verdict verdict);

    /// <summary>Ends a run over JSON Lines.</summary>
    void PrintLineCount(int matched, int total);
}
