using JsonLite.Diagnosis.Repairs;
using JsonLite.Documents;

namespace JsonLite.Diagnosis.Causes;

/// <summary>The unexpected keys are those whose value is null.</summary>
internal static class WrittenNulls
{
    public static Story? Suspect(Evidence evidence)
    {
        // One such key is more likely just a new one.
        var nulls = evidence.Unexpected.Where(value => value.HasKey && value.Type == JsonTypes.Null).ToList();
        if (nulls.DistinctBy(member => member.Name).Count() < 2 || BaselineHasNulls(evidence))
        {
            return null;
        }

        var repair = new Repair();
        nulls.ForEach(repair.Remove);
        return new Story($"keys whose value is null are written, not omitted: {Places.List(nulls)}.", repair)
        {
            Details = ["To omit them, System.Text.Json needs a DefaultIgnoreCondition of WhenWritingNull."],
            DependsOnSerializer = true,
        };
    }

    private static bool BaselineHasNulls(Evidence evidence)
    {
        var difference = evidence.Findings.FirstOrDefault(finding => finding.IsDifference);
        return difference is not null && OmittedNulls.HasNullMember(difference.Source.Document.Root);
    }
}
