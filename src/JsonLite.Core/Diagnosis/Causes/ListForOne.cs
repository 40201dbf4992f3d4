using JsonLite.Diagnosis.Repairs;
using JsonLite.Documents;

namespace JsonLite.Diagnosis.Causes;

/// <summary>There is a list of the values of which one was expected.</summary>
internal static class ListForOne
{
    public static Story? Suspect(Evidence evidence)
    {
        var repair = new Repair();
        foreach (var finding in evidence.WrongTypes.Where(finding => finding.At.Type == JsonTypes.Array))
        {
            var list = finding.At;
            if (list.Count == 0)
            {
                continue;
            }

            var firstItem = list.Children.First();
            if (Wanted.Takes(finding, firstItem.Type))
            {
                repair.Replace(list, firstItem);
            }
        }

        if (repair.IsEmpty)
        {
            return null;
        }

        return new Story($"{Places.Subject(repair.Touched)} is a list, where one of its items was expected.", repair);
    }
}
