using JsonLite.Documents;
using JsonLite.Findings;

namespace JsonLite.Reporting;

/// <summary>Knows where all the findings are, shown or not, so that no faulty value is said to match.</summary>
internal sealed class FaultyValues
{
    private readonly int[] _sortedIndices;

    public FaultyValues(IReadOnlyList<Finding> findings)
    {
        _sortedIndices = findings.Select(finding => finding.At.Index).ToArray();
        Array.Sort(_sortedIndices);
    }

    /// <summary>Whether there is a finding at this value or anywhere inside it.</summary>
    public bool AnyWithin(Node value)
    {
        var found = Array.BinarySearch(_sortedIndices, value.Index);
        if (found >= 0)
        {
            return true;
        }

        // The values inside this one have the indices that follow its own, so only the next finding matters.
        var next = ~found;
        var endOfValue = value.Index + value.Size;
        return next < _sortedIndices.Length && _sortedIndices[next] < endOfValue;
    }
}
