using JsonLite.Diagnosis.Repairs;
using JsonLite.Documents;

namespace JsonLite.Diagnosis.Causes;

/// <summary>An object or list was written as JSON, and that text was written as JSON again.</summary>
internal static class SerializedTwice
{
    public static Story? Suspect(Evidence evidence)
    {
        var repair = new Repair();
        foreach (var finding in evidence.WrongTypes.Where(finding => Wanted.Takes(finding, JsonTypes.Container)))
        {
            var json = JsonIn(finding.At);
            if (json is not null)
            {
                repair.Replace(finding.At, json.Value);
            }
        }

        if (repair.IsEmpty)
        {
            return null;
        }

        var claim = $"{Places.Subject(repair.Touched)} was serialised twice: it is a string that holds the JSON.";
        return new Story(claim, repair)
        {
            Details = ["That happens when code returns or stores JSON text in place of the object itself."],
        };
    }

    private static Node? JsonIn(Node value)
    {
        if (value.Type != JsonTypes.String || value.Text.TrimStart().FirstOrDefault() is not ('{' or '[' or '"'))
        {
            return null;
        }

        try
        {
            return DocumentReader.Read(value.Utf8, Origin.Document, JsonLimits.Default).Root;
        }
        catch (JsonLiteException)
        {
            // It only starts like JSON.
            return null;
        }
    }
}
