using JsonLite.Diagnosis.Repairs;
using JsonLite.Documents;
using JsonLite.Findings;

namespace JsonLite.Diagnosis.Causes;

/// <summary>An enum has the expected name, in another naming style.</summary>
internal static class EnumNamingStyle
{
    private const int MostValuesToCompare = 100;

    public static Story? Suspect(Evidence evidence)
    {
        var repair = new Repair();
        foreach (var finding in evidence.Findings.Where(IsWrongText))
        {
            var meant = MeantBy(finding);
            if (meant is not null)
            {
                repair.Replace(finding.At, meant.Value);
            }
        }

        if (repair.IsEmpty)
        {
            return null;
        }

        var style = Names.StyleOf([.. repair.Touched.Take(MostValuesToCompare).Select(value => value.Text)]);
        var claim = $"enums are written in another naming style, {style}, at {Places.List(repair.Touched)}.";
        return new Story(claim, repair)
        {
            Details = ["In System.Text.Json, the naming policy given to JsonStringEnumConverter decides that."],
            DependsOnSerializer = true,
        };
    }

    private static bool IsWrongText(Finding finding) =>
        finding.Fault is FaultKind.BrokenRule or FaultKind.ChangedValue && finding.At.Type == JsonTypes.String;

    private static Node? MeantBy(Finding finding)
    {
        var values = finding.ListedValues();
        if (values.Count < 2 && !EnumsAsNames.HasKeyOfEnum(finding))
        {
            return null;
        }

        var found = Names.WithoutStyle(finding.At.Text);
        foreach (var value in values.Take(MostValuesToCompare))
        {
            if (value.Type == JsonTypes.String && Names.WithoutStyle(value.Text) == found)
            {
                return value;
            }
        }

        return null;
    }
}
