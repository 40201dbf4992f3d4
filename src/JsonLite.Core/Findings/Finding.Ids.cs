using JsonLite.Documents;

namespace JsonLite.Findings;

// Where ids may change, the differ sees a renamed copy of the document. These members serve the way back.
internal sealed partial record Finding
{
    /// <summary>Set when a changed value is an id that may change, but not to this.</summary>
    public IdClash? IdClash { get; init; }

    /// <summary>The same difference from the baseline, at a value of another document.</summary>
    public Finding MovedTo(Node at) => new(Fault, at, Source) { Step = Step, Other = Other };
}
