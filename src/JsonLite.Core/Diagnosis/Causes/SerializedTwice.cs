using JsonLite.Diagnosis.Repairs;
using JsonLite.Documents;
using JsonLite.Findings;

namespace JsonLite.Diagnosis.Causes;

/// <summary>An object or list was written as JSON, and that text was written as JSON again.</summary>
internal static class SerializedTwice
{
    public static Story? Suspect(Evidence evidence)
    {
        var repair = new Repair();
        foreach (var finding in evidence.WrongTypes.Where(MayHoldWantedJson))
        {
            // A serialiser writes valid JSON, so one text that is not speaks against this cause.
            var json = JsonIn(finding.At);
            if (json is null)
            {
                return null;
            }

            repair.Replace(finding.At, json.Value);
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

    private static bool MayHoldWantedJson(Finding finding)
    {
        if (finding.At.Type != JsonTypes.String || !Wanted.Takes(finding, JsonTypes.Container))
        {
            return false;
        }

        return finding.At.Text.TrimStart().FirstOrDefault() is '{' or '[' or '"';
    }

    private static Node? JsonIn(Node value)
    {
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
