using JsonLite.Documents;
using JsonLite.Findings;

namespace JsonLite.Diffing;

/// <summary>Turns the differences that the differ meets into findings, unless only the verdict is wanted.</summary>
internal readonly struct DifferenceLog(List<Finding> findings)
{
    private readonly List<Finding>? _findings = findings;

    /// <summary>The log that keeps nothing and allocates nothing.</summary>
    public static DifferenceLog VerdictOnly => default;

    /// <summary>Whether the differ may stop at the first difference.</summary>
    public bool IsVerdictOnly => _findings is null;

    public void Changed(Node old, Node now)
    {
        _findings?.Add(Change(old, now));
    }

    public void Added(Node child, Node oldParent)
    {
        _findings?.Add(Finding.Added(child, oldParent));
    }

    public void Removed(Node oldChild, Node newParent)
    {
        _findings?.Add(Finding.Removed(oldChild, newParent));
    }

    private static Finding Change(Node old, Node now)
    {
        // Integers and fractions are two types to a schema, but one to a baseline.
        var areNumbers = old.Is(JsonTypes.Number) && now.Is(JsonTypes.Number);
        if (areNumbers || old.Type == now.Type)
        {
            return Finding.ChangedValue(old, now);
        }

        return Finding.ChangedType(old, now);
    }
}
