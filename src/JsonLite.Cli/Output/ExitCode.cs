using JsonLite.Findings;

namespace JsonLite.Cli.Output;

/// <summary>What the process ends with. Where several inputs have different outcomes, the highest code wins.</summary>
internal static class ExitCode
{
    public const int Success = 0;

    /// <summary>A check ran, and a document failed it.</summary>
    public const int Mismatch = 1;

    /// <summary>The command line, a schema or a document could not be read.</summary>
    public const int CouldNotRun = 2;

    public static int Of(Verdict verdict) => verdict.Passed ? Success : Mismatch;
}
