using JsonLite.Diagnosis.Repairs;
using JsonLite.Documents;

namespace JsonLite.Diagnosis.Causes;

/// <summary>The expected numbers are there, in quotes.</summary>
internal static class NumbersAsStrings
{
    public static Story? Suspect(Evidence evidence)
    {
        var repair = new Repair();

        // Parsing rents a buffer, so all the numbers are read as one list.
        var texts = evidence.WrongTypes
            .Where(finding => Wanted.Takes(finding, JsonTypes.Number) && HoldsNumber(finding.At))
            .Select(finding => finding.At)
            .ToList();
        if (texts.Count == 0)
        {
            return null;
        }

        var numbers = Node.Parse(CompactJson.Array(texts.Select(text => text.Text)));
        foreach (var (text, number) in texts.Zip(numbers.Children))
        {
            repair.Replace(text, number);
        }

        return new Story($"numbers are written as strings, at {Places.List(texts)}.", repair)
        {
            Details =
            [
                "System.Text.Json does that with NumberHandling = JsonNumberHandling.WriteAsString, "
                    + "or for a property that is a string.",
            ],
            DependsOnSerializer = true,
        };
    }

    private static bool HoldsNumber(Node value) =>
        value.Type == JsonTypes.String && Number.TryParse(value.Text) is not null;
}
