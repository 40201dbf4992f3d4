using JsonLite.Diagnosis.Repairs;
using JsonLite.Documents;

namespace JsonLite.Diagnosis.Causes;

/// <summary>The expected numbers are there, in quotes.</summary>
internal static class NumbersAsStrings
{
    public static Story? Suspect(Evidence evidence)
    {
        var texts = evidence.WrongTypes
            .Where(finding => Wanted.Takes(finding, JsonTypes.Number) && HoldsNumber(finding.At))
            .Select(finding => finding.At)
            .GroupBy(text => text.Parent?.Index)
            .Where(siblings => !IsInListWithNumber(siblings.First()))
            .SelectMany(siblings => siblings)
            .ToList();
        if (texts.Count == 0)
        {
            return null;
        }

        // Parsing rents a buffer, so all the numbers are read as one list.
        var repair = new Repair();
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

    // A serialiser writes all the items of a list in one way.
    private static bool IsInListWithNumber(Node text) =>
        text.Parent is { Type: JsonTypes.Array } list && list.Children.Any(item => item.Is(JsonTypes.Number));

    private static bool HoldsNumber(Node value) =>
        value.Type == JsonTypes.String && Number.TryParse(value.Text) is not null;
}
