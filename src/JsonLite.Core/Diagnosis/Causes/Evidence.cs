using JsonLite.Documents;
using JsonLite.Findings;
using JsonLite.Rules;

namespace JsonLite.Diagnosis.Causes;

/// <summary>What an explanation looks at: a document, and what a check found wrong in it.</summary>
/// <param name="Root">The document.</param>
/// <param name="Findings">Its faults, against a schema or a baseline.</param>
internal sealed record Evidence(Node Root, IReadOnlyList<Finding> Findings)
{
    private readonly Dictionary<Node, List<Node>> _strangersByParent = [];

    /// <summary>Whether we made the document, or what it is held against, by serialising a .NET object.</summary>
    public bool InvolvesObject { get; init; }

    /// <summary>The findings on values of the wrong type.</summary>
    public List<Finding> WrongTypes => field ??= [.. Findings.Where(HasWrongType)];

    /// <summary>The findings on keys that objects lack, grouped by the object.</summary>
    public ILookup<Node, Finding> MissingKeys => field ??= Findings.Where(LacksKey).ToLookup(finding => finding.At);

    /// <summary>The same findings as one list, object by object.</summary>
    public IEnumerable<Finding> AllMissingKeys => MissingKeys.SelectMany(ofOneObject => ofOneObject);

    /// <summary>The keys and items that should not be there.</summary>
    public HashSet<Node> Unexpected => field ??= [.. Findings.Where(IsUnexpected).Select(finding => finding.At)];

    /// <summary>Those members of an object with missing keys that its rule or baseline does not name.</summary>
    public List<Node> StrangersIn(Node parent)
    {
        if (!_strangersByParent.TryGetValue(parent, out var strangers))
        {
            var missingKey = MissingKeys[parent].First();
            strangers = [.. parent.Children.Where(member => IsStranger(member, missingKey))];
            _strangersByParent[parent] = strangers;
        }

        return strangers;
    }

    private bool IsStranger(Node member, Finding missingKey)
    {
        if (missingKey.IsDifference)
        {
            return Unexpected.Contains(member);
        }

        return missingKey.Owner is null || missingKey.Owner.IndexOf(member.Key) == ObjectRule.NotListed;
    }

    // A path that leads through a value of another type is reported as missing from that value.
    private static bool HasWrongType(Finding finding)
    {
        if (finding.IsAbsence)
        {
            return !finding.At.Is(finding.Step!.Value.ContainerType);
        }

        return finding.Kind == MismatchKind.WrongType;
    }

    private static bool LacksKey(Finding finding) =>
        finding.IsAbsence && finding.Step!.Value.IsKey && finding.At.Type == JsonTypes.Object;

    private static bool IsUnexpected(Finding finding) => finding.Kind == MismatchKind.Unexpected;
}
