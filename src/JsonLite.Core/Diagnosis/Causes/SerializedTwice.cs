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
        var inPlace = evidence.WrongTypes.Where(MayHoldWantedJson).Select(finding => finding.At);
        foreach (var text in inPlace.Concat(InEnvelopes(evidence)))
        {
            // A serialiser writes valid JSON, so one text that is not speaks against this cause.
            var json = JsonIn(text);
            if (json is null)
            {
                return null;
            }

            repair.Replace(text, json.Value);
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

    // A gateway's {"body": "{...}"} lacks the expected keys, and shows as an envelope only once its text is read.
    private static IEnumerable<Node> InEnvelopes(Evidence evidence)
    {
        var strangers = evidence.MissingKeys.SelectMany(keys => evidence.StrangersIn(keys.Key));
        return strangers.Where(member => member.Type == JsonTypes.String && member.Utf8.StartsWith("{\""u8));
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
