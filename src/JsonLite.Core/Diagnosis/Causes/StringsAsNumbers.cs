using JsonLite.Diagnosis.Repairs;
using JsonLite.Documents;

namespace JsonLite.Diagnosis.Causes;

/// <summary>The expected digits are there, without their quotes.</summary>
internal static class StringsAsNumbers
{
    public static Story? Suspect(Evidence evidence)
    {
        // Any number would pass as some text, so only the very text that was expected is evidence.
        var repair = new Repair();
        foreach (var finding in evidence.WrongTypes.Where(finding => finding.At.Is(JsonTypes.Number)))
        {
            var digits = finding.At.Text;
            foreach (var text in finding.ListedValues().Where(value => value.Text == digits).Take(1))
            {
                repair.Replace(finding.At, text);
            }
        }

        if (repair.IsEmpty)
        {
            return null;
        }

        return new Story($"strings of digits are written as numbers, at {Places.List(repair.Touched)}.", repair);
    }
}
