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
            foreach (var item in finding.At.Children.Take(1).Where(item => Wanted.Takes(finding, item.Type)))
            {
                repair.Replace(finding.At, item);
            }
        }

        if (repair.IsEmpty)
        {
            return null;
        }

        return new Story($"{Places.Subject(repair.Touched)} is a list, where one of its items was expected.", repair);
    }
}
