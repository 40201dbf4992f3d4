using JsonLite.Documents;
using JsonLite.Findings;
using JsonLite.Paths;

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
        _findings?.Add(new Finding(KindOfChange(old, now), now, old.Source) { Other = old });
    }

    public void Added(Node child, Node oldParent)
    {
        _findings?.Add(new Finding(MismatchKind.Unexpected, child, oldParent.Source));
    }

    public void Removed(Node oldChild, Node newParent)
    {
        _findings?.Add(new Finding(MismatchKind.Missing, newParent, oldChild.KeySource)
        {
            Step = PathStep.To(oldChild),
            Other = oldChild,
        });
    }

    private static MismatchKind KindOfChange(Node old, Node now)
    {
        // Integers and fractions are two types to a schema, but one to a baseline.
        var areNumbers = old.Is(JsonTypes.Number) && now.Is(JsonTypes.Number);
        if (areNumbers || old.Type == now.Type)
        {
            return MismatchKind.WrongValue;
        }

        return MismatchKind.WrongType;
    }
}
