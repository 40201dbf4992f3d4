using JsonLite.Diagnosis.Repairs;
using JsonLite.Documents;
using JsonLite.Findings;

namespace JsonLite.Diagnosis.Causes;

/// <summary>The keys are the expected ones, in another naming style.</summary>
internal static class NamingStyle
{
    private const int MostExamples = 3;
    private const int MostPropertiesToSearch = 200;

    public static Story? Suspect(Evidence evidence)
    {
        var repair = new Repair();
        Dictionary<string, string> expectedByFound = [];
        var renames = InPlaceOfMissing(evidence).Concat(InPlaceOfOptional(evidence)).Concat(InPlaceOfExcused(evidence));
        foreach (var (member, expected) in renames)
        {
            repair.Rename(member, expected);
            expectedByFound.TryAdd(member.Name, expected);
        }

        if (repair.IsEmpty)
        {
            return null;
        }

        return new Story(Claim(expectedByFound), repair)
        {
            Details = ["In System.Text.Json, PropertyNamingPolicy and [JsonPropertyName] decide the names."],
            DependsOnSerializer = true,
        };
    }

    private static IEnumerable<(Node Member, string Expected)> InPlaceOfMissing(Evidence evidence)
    {
        foreach (var missingKeys in evidence.MissingKeys)
        {
            var byName = evidence.StrangersIn(missingKeys.Key).ToLookup(member => Names.WithoutStyle(member.Name));
            foreach (var expected in missingKeys.Select(finding => finding.KeyName!))
            {
                foreach (var member in byName[Names.WithoutStyle(expected)].Take(1))
                {
                    yield return (member, expected);
                }
            }
        }
    }

    // An optional key is not missed, but a closed object finds its other spelling unexpected.
    private static IEnumerable<(Node Member, string Expected)> InPlaceOfOptional(Evidence evidence)
    {
        foreach (var unlisted in evidence.Findings.Where(IsUnlistedKey))
        {
            var name = Names.WithoutStyle(unlisted.At.Name);
            var optional = unlisted.Owner!.Properties.Take(MostPropertiesToSearch).Where(key => !key.IsRequired);
            var meant = optional.FirstOrDefault(key => Names.WithoutStyle(key.Name) == name);
            if (meant is not null)
            {
                yield return (unlisted.At, meant.Name);
            }
        }
    }

    // A baseline's key that may differ is not missed either.
    private static IEnumerable<(Node Member, string Expected)> InPlaceOfExcused(Evidence evidence)
    {
        var added = evidence.Findings.Where(finding => finding is { Fault: FaultKind.Added, At.HasKey: true }).ToList();
        if (added.Count == 0)
        {
            yield break;
        }

        var oldMembers = added[0].Source.Document.Root.SelfAndDescendants().Where(value => value.HasKey);
        var oldNames = oldMembers.Distinct(KeyComparer.Instance).Select(old => old.Name).ToLookup(Names.WithoutStyle);
        var missed = evidence.AllMissingKeys.Select(finding => finding.KeyName).ToHashSet();
        foreach (var member in added.Select(finding => finding.At))
        {
            var spellings = oldNames[Names.WithoutStyle(member.Name)].ToList();
            if (spellings.Count == 1 && spellings[0] != member.Name && !missed.Contains(spellings[0]))
            {
                yield return (member, spellings[0]);
            }
        }
    }

    private static bool IsUnlistedKey(Finding finding) => finding is { Fault: FaultKind.NotAllowed, Owner: not null };

    private static string Claim(Dictionary<string, string> expectedByFound)
    {
        var style = Names.StyleOf(expectedByFound.Keys);
        var pairs = expectedByFound.Select(pair => $"{JsonText.Quote(pair.Key)} for {JsonText.Quote(pair.Value)}");
        var examples = string.Join(", ", pairs.Take(MostExamples));

        var expectedStyle = Names.StyleOf(expectedByFound.Values);
        if (style == expectedStyle)
        {
            return $"keys differ only in their case or separators: {examples}.";
        }

        if (expectedByFound.Count == 1)
        {
            return $"a key is in another naming style, {style}: {examples}.";
        }

        return $"the keys are in another naming style, {style}: {examples}.";
    }
}
