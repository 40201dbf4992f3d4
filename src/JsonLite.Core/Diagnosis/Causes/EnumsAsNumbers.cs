using System.Globalization;
using JsonLite.Diagnosis.Repairs;
using JsonLite.Documents;
using JsonLite.Findings;

namespace JsonLite.Diagnosis.Causes;

/// <summary>An enum is written as its number, where its name was expected.</summary>
internal static class EnumsAsNumbers
{
    /// <summary>With a single expected name, the enum's size is unknown, and most have no more members.</summary>
    private const int HighestUsualNumber = 9;

    /// <summary>An enum may count from 1, or have a member that the schema leaves out.</summary>
    private const int UnlistedMembers = 2;

    private static readonly string[] KeysOfPlainText = ["name", "title", "id", "text", "description", "note", "city"];

    public static Story? Suspect(Evidence evidence)
    {
        var repair = new Repair();
        foreach (var finding in evidence.WrongTypes.Where(finding => !finding.IsAbsence))
        {
            var names = NamesFor(finding);
            if (names.Count > 0)
            {
                repair.Replace(finding.At, names[0]);
            }
        }

        if (repair.IsEmpty)
        {
            return null;
        }

        return new Story($"enums are written as numbers, at {Places.List(repair.Touched)}.", repair)
        {
            Details = ["System.Text.Json writes their names only with a JsonStringEnumConverter."],
            DependsOnSerializer = true,
        };
    }

    /// <summary>Whether the value is an integer that an enum's member usually has.</summary>
    public static bool IsUsualNumber(Node value, int highest = HighestUsualNumber) =>
        int.TryParse(value.Raw, NumberStyles.None, CultureInfo.InvariantCulture, out var number) && number <= highest;

    /// <summary>The expected names, if the value could be the number of one.</summary>
    private static List<Node> NamesFor(Finding finding)
    {
        if (finding.At.Type != JsonTypes.Integer)
        {
            return [];
        }

        var names = finding.ListedValues().Where(value => value.Type == JsonTypes.String).ToList();
        var areIdentifiers = names.TrueForAll(name => Names.IsIdentifier(name.Text));
        if (!areIdentifiers || !CouldBeNumberOfOne(finding, names.Count))
        {
            return [];
        }

        return names;
    }

    private static bool CouldBeNumberOfOne(Finding finding, int nameCount)
    {
        if (nameCount > 1)
        {
            return IsUsualNumber(finding.At, highest: nameCount + UnlistedMembers);
        }

        return IsUsualNumber(finding.At) && !Names.EndsWithAny(finding.KeyName, KeysOfPlainText);
    }
}
