using JsonLite.Diagnosis.Causes;
using JsonLite.Findings;
using JsonLite.Masking;
using JsonLite.Text;

namespace JsonLite.Diagnosis;

/// <summary>Finds the cause behind most of a failed check's findings. A plain fault has none.</summary>
internal static class LikelyCause
{
    public const string SerializeItYourself =
        "The .NET object was serialised with web defaults. "
        + "To use the API's options, pass JsonSerializer.SerializeToNode(value, options).";

    // Of two that explain as much, the earlier is told, so the more particular come first.
    private static readonly Explanation[] Explanations =
    [
        PreservedReferences.Suspect,
        SerializedTwice.Suspect,
        NamingStyle.Suspect,
        Envelope.Suspect,
        ListForOne.Suspect,
        OneForList.Suspect,
        MovedKey.Suspect,
        RenamedKey.Suspect,
        NumbersAsStrings.Suspect,
        StringsAsNumbers.Suspect,
        EnumsAsNumbers.Suspect,
        EnumsAsNames.Suspect,
        EnumNamingStyle.Suspect,
        OmittedNulls.Suspect,
        WrittenNulls.Suspect,
    ];

    public static Cause? Of(FailedCheck check, Masks masks)
    {
        var search = new CauseSearch(check, masks);
        var best = search.FindBest(Explanations);
        if (check.IsMostlyExplained(best.FaultsLeft))
        {
            return new Cause([.. Tell(best)], PassingParts.Find(check, best));
        }

        var hidingFaults = HiddenFaults.FindCause(check, search);
        if (hidingFaults is null)
        {
            return null;
        }

        return new Cause([.. Tell(hidingFaults)], Part: null);
    }

    private static IEnumerable<string> Tell(Attempt attempt)
    {
        var lead = "Likely cause";
        foreach (var story in attempt.Stories)
        {
            yield return $"{lead}: {story.Claim}";
            foreach (var detail in story.Details)
            {
                yield return detail;
            }

            lead = "Also";
        }

        if (attempt.Evidence.InvolvesObject && attempt.Stories.Any(story => story.DependsOnSerializer))
        {
            yield return SerializeItYourself;
        }

        if (attempt.FaultsLeft > 0)
        {
            var faults = Prose.Count(attempt.FaultsLeft, "fault");
            yield return $"That leaves {faults} unexplained, starting at {attempt.Evidence.Findings[0].Path()}.";
        }
    }
}
