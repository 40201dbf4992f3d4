using JsonLite.Diagnosis.Causes;
using JsonLite.Documents;
using JsonLite.Findings;
using JsonLite.Masking;
using JsonLite.Matching;

namespace JsonLite.Diagnosis;

/// <summary>Notices a negation that holds only because names or enums are written in another way.</summary>
internal static class StyleDoubts
{
    private static readonly Explanation[] Explanations =
        [NamingStyle.Suspect, EnumsAsNumbers.Suspect, EnumsAsNames.Suspect, EnumNamingStyle.Suspect];

    /// <param name="root">The document.</param>
    /// <param name="negated">The rule that the document was rightly found not to match.</param>
    public static IReadOnlyList<Warning> For(Node root, PathCheck negated)
    {
        var findings = FindFaults(root, negated);
        if (findings.Count == 0)
        {
            return [];
        }

        // These stories name only keys that the schema has too, so they give nothing away.
        var best = new CauseSearch(FailedCheck.Of(root, findings, [negated]), Masks.None).FindBest(Explanations);
        if (!MakesAValueMatch(best, negated))
        {
            return [];
        }

        var doubt = $"This negation holds only because {best.Stories[0].Claim}";
        var remedy = best.Evidence.InvolvesObject
            ? LikelyCause.SerializeItYourself
            : "Write the schema as the API writes its JSON, or it will never match.";
        return [new Warning(negated.Rule.Source.ToString(), doubt, remedy)];
    }

    // The negation stopped at the first fault, so a custom rule can throw here that it never reached.
    private static List<Finding> FindFaults(Node root, PathCheck check)
    {
        try
        {
            return check.Run(root);
        }
        catch (JsonLiteException)
        {
            return [];
        }
    }

    // A negation at a path fails as soon as one of the values matches.
    private static bool MakesAValueMatch(Attempt attempt, PathCheck negated)
    {
        if (attempt.Stories.Count == 0)
        {
            return false;
        }

        var faulty = attempt.Evidence.Findings.SelectMany(finding => finding.At.SelfAndAncestors()).ToHashSet();
        return !negated.Path.Select(attempt.Evidence.Root).Found.All(faulty.Contains);
    }
}
