namespace JsonLite.Findings;

/// <summary>A reason to doubt a pass. It is written out, and is a failure only in strict mode.</summary>
/// <param name="Place">Where the doubtful thing is written, such as <c>orders.feature:12</c>.</param>
/// <param name="Doubt">What is doubtful, as a whole sentence.</param>
/// <param name="Remedy">What to write instead, as a whole sentence. It is empty if the doubt says that too.</param>
internal sealed record Warning(string Place, string Doubt, string Remedy = "")
{
    /// <summary>The warning as a line of output.</summary>
    public string ToLine() => $"warning: {this}";

    public override string ToString() => $"{Place}: {Doubt} {Remedy}".TrimEnd();
}
