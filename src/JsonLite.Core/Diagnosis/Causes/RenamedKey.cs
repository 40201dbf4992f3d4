using JsonLite.Diagnosis.Repairs;
using JsonLite.Documents;
using JsonLite.Findings;
using JsonLite.Paths;
using JsonLite.Rules;

namespace JsonLite.Diagnosis.Causes;

/// <summary>A missing key's value stands beside it under another name.</summary>
internal static class RenamedKey
{
    private const int MostKeysToCompare = 20;
    private const int MostRenamesToName = 4;
    private const int ShortestTellingText = 3;
    private const int ShortestUnmarkedWord = 4;

    public static Story? Suspect(Evidence evidence)
    {
        var repair = new Repair();
        HashSet<string> sentences = [];
        foreach (var missingKeys in evidence.MissingKeys)
        {
            var unknown = evidence.StrangersIn(missingKeys.Key).Take(MostKeysToCompare).ToList();
            foreach (var missing in missingKeys.Take(MostKeysToCompare))
            {
                var candidates = unknown.FindAll(member => CouldBeIt(member, missing, evidence));
                if (candidates.Count != 1)
                {
                    continue;
                }

                repair.Rename(candidates[0], missing.KeyName!);
                if (sentences.Count < MostRenamesToName)
                {
                    var newPath = PathText.Of(candidates[0], fold: true);
                    sentences.Add($"{missing.Path(fold: true)} has been renamed to {newPath}.");
                }
            }
        }

        if (repair.IsEmpty)
        {
            return null;
        }

        return new Story(sentences.First(), repair) { Details = [.. sentences.Skip(1)] };
    }

    // To fit a rule is too little, since any number fits "number". So something more must speak for it.
    private static bool CouldBeIt(Node member, Finding missing, Evidence evidence)
    {
        var found = member.Name;
        var expected = missing.KeyName!;
        if (Names.WithoutStyle(found) == Names.WithoutStyle(expected))
        {
            return false;
        }

        var hasRelatedName = IsPartOf(found, expected) || IsPartOf(expected, found);
        return hasRelatedName || HasExpectedValue(member, missing) || IsOnlyOneForStrictRule(member, missing, evidence);
    }

    // One key has gone and one has come, and the retry will show if the new one meets a rule that asks for more.
    private static bool IsOnlyOneForStrictRule(Node member, Finding missing, Evidence evidence)
    {
        var asksForMoreThanType = missing.Rule?.Followed() is not (null or TypeRule or AnyOfRule or EnumRule);
        var isOneForOne = evidence.StrangersIn(missing.At).Count == 1 && evidence.MissingKeys[missing.At].Count() == 1;
        return asksForMoreThanType && isOneForOne && evidence.Unexpected.Contains(member);
    }

    private static bool IsPartOf(string shortName, string longName)
    {
        var part = Names.WithoutStyle(shortName);
        var whole = Names.WithoutStyle(longName);
        if (part.Length <= 1)
        {
            return false;
        }

        if (whole.StartsWith(part, StringComparison.Ordinal) || Names.IsContraction(part, whole))
        {
            return true;
        }

        if (!whole.EndsWith(part, StringComparison.Ordinal))
        {
            return false;
        }

        // "username" ends in a word, although nothing marks it. "unpaid" and "message" do not.
        var couldBeTwoWords = Math.Min(part.Length, whole.Length - part.Length) >= ShortestUnmarkedWord;
        return couldBeTwoWords || Names.EndsWithWords(longName, part);
    }

    private static bool HasExpectedValue(Node member, Finding missing)
    {
        var values = missing.ListedValues();
        var isTelling = !member.Is(JsonTypes.Null | JsonTypes.Boolean) && member.Raw.Length >= ShortestTellingText;
        return isTelling && values.Contains(member, ValueComparer.Instance);
    }
}
