namespace JsonLite.Findings;

/// <summary>The outcome of any check, and all that a report needs to explain it.</summary>
/// <param name="Expectation">What follows "Expected response": <c>to match schema "order.jsd"</c>.</param>
/// <param name="Findings">All in one document. None means a pass.</param>
internal sealed record Verdict(string Expectation, IReadOnlyList<Finding> Findings)
{
    public bool Passed => Findings.Count == 0;

    /// <summary>What one finding is called.</summary>
    public string Noun { get; init; } = "mismatch";

    /// <summary>What follows "but", where a count of findings would say less.</summary>
    public string? Outcome { get; init; }

    /// <summary>Whether only some paths of the document were checked.</summary>
    public bool IsPartial { get; init; }

    /// <summary>Lines of advice, made only if a report is.</summary>
    public Func<IEnumerable<string>> Advice { get; init; } = () => [];

    /// <summary>Lines to paste, which end the report.</summary>
    public Func<IEnumerable<string>> Offer { get; init; } = () => [];

    public IReadOnlyList<Finding> InDocumentOrder()
    {
        var places = Findings.Select(PlaceOf).ToArray();
        return places.Zip(places.Skip(1)).All(pair => pair.First <= pair.Second) ? Findings : [.. Findings.OrderBy(PlaceOf)];
    }

    // What is missing from a value comes after all that is in it, and so before what is missing from the value around it.
    private static long PlaceOf(Finding finding)
    {
        var at = finding.At;
        return ((finding.Step is null ? (2L * at.Index) + 1 : 2L * (at.Index + at.Size)) << 30) - at.Index;
    }
}
