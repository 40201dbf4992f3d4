using JsonLite.Diagnosis.Causes;
using JsonLite.Documents;
using JsonLite.Findings;

namespace JsonLite.Diagnosis;

/// <summary>Tells a document with faults from one that is another thing altogether, such as an error.</summary>
internal static class Likeness
{
    /// <summary>Whether the document has the wrong type, or lacks more expected keys than it gets right.</summary>
    public static bool IsNothingLike(FailedCheck check)
    {
        var root = check.Root;
        var evidence = new Evidence(root, check.Findings);
        var ofWrongType = evidence.WrongTypes.Select(finding => finding.At).ToHashSet();

        // A path such as $[*] was meant for a list, and takes the members of an object for its items.
        var hasMembers = root.Type == JsonTypes.Object && root.Count > 1;
        var hasNoRightMember = hasMembers && root.Children.All(ofWrongType.Contains);
        if (ofWrongType.Contains(root) || hasNoRightMember)
        {
            return true;
        }

        var missing = evidence.MissingKeys[root].ToList();
        if (missing.Count == 0)
        {
            return false;
        }

        var right = CountRight(check, missing, evidence);
        var hasOtherKeys = root.Children.Any(evidence.Unexpected.Contains);
        return missing.Count > right || (missing.Count == right && hasOtherKeys);
    }

    private static int CountRight(FailedCheck check, List<Finding> missing, Evidence evidence)
    {
        if (missing[0].IsMissingFromPath)
        {
            return check.Rules.Count - missing.Count;
        }

        var faulty = check.Findings.Select(finding => finding.At).ToHashSet();
        var known = check.Root.Children.Except(evidence.StrangersIn(check.Root));
        return known.Count(member => !faulty.Contains(member));
    }
}
