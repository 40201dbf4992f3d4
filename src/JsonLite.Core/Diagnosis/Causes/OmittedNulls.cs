using JsonLite.Diagnosis.Repairs;
using JsonLite.Documents;
using JsonLite.Findings;

namespace JsonLite.Diagnosis.Causes;

/// <summary>The missing keys are those whose value would be null.</summary>
internal static class OmittedNulls
{
    private const int MostKeysToName = 3;

    public static Story? Suspect(Evidence evidence)
    {
        var missing = evidence.AllMissingKeys.Where(WantsNull).ToList();
        if (missing.Count == 0 || HasNullMember(evidence.Root))
        {
            return null;
        }

        var repair = new Repair();
        var nothing = Node.Parse("null");
        foreach (var finding in missing)
        {
            repair.Add(finding.At, finding.KeyName!, nothing);
        }

        var paths = missing.DistinctBy(finding => finding.KeyName).Select(finding => finding.Path(fold: true));
        var examples = string.Join(", ", paths.Take(MostKeysToName));
        return new Story($"keys whose value is null are omitted: {examples}.", repair)
        {
            Details = ["System.Text.Json does that with DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull."],
            DependsOnSerializer = true,
        };
    }

    /// <summary>Whether any key holds null, which shows that its serialiser does not omit them.</summary>
    public static bool HasNullMember(Node root) =>
        root.SelfAndDescendants().Any(value => value.HasKey && value.Type == JsonTypes.Null);

    // A rule that takes anything does not say that null is usual there.
    private static bool WantsNull(Finding finding)
    {
        var types = Wanted.Types(finding);
        return types.HasFlag(JsonTypes.Null) && types != JsonTypes.All;
    }
}
