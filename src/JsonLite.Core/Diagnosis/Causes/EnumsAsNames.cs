using JsonLite.Diagnosis.Repairs;
using JsonLite.Documents;
using JsonLite.Findings;

namespace JsonLite.Diagnosis.Causes;

/// <summary>An enum is written as its name, where its number was expected.</summary>
internal static class EnumsAsNames
{
    private static readonly string[] KeysOfEnums =
        ["status", "state", "type", "kind", "role", "level", "mode", "category", "priority", "method"];

    public static Story? Suspect(Evidence evidence)
    {
        var repair = new Repair();
        foreach (var finding in evidence.WrongTypes.Where(HoldsName))
        {
            // A word in place of a small number is an ordinary fault, unless something else speaks for an enum.
            var numbers = finding.ListedValues();
            var suggestsEnum = evidence.InvolvesObject || numbers.Count > 1 || HasKeyOfEnum(finding);
            if (suggestsEnum && numbers.Count > 0 && EnumsAsNumbers.IsUsualNumber(numbers[0]))
            {
                repair.Replace(finding.At, numbers[0]);
            }
        }

        if (repair.IsEmpty)
        {
            return null;
        }

        var claim = $"enums are written as names, at {Places.List(repair.Touched)}, where numbers were expected.";
        return new Story(claim, repair)
        {
            Details = ["System.Text.Json writes names with a JsonStringEnumConverter, and numbers without one."],
            DependsOnSerializer = true,
        };
    }

    public static bool HasKeyOfEnum(Finding finding) => Names.EndsWithAny(finding.KeyName, KeysOfEnums);

    private static bool HoldsName(Finding finding) =>
        !finding.IsAbsence && finding.At.Type == JsonTypes.String && Names.IsIdentifier(finding.At.Text);
}
