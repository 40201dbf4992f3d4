using JsonLite.Diagnosis.Repairs;
using JsonLite.Documents;
using JsonLite.Paths;

namespace JsonLite.Diagnosis.Causes;

/// <summary>The expected value is there, but inside an object such as <c>{"data": ...}</c>.</summary>
internal static class Envelope
{
    private const int MostLevels = 5;
    private const int MostValuesToSearch = 200;

    public static Story? Suspect(Evidence evidence)
    {
        var repair = new Repair();
        List<Node> contents = [];
        foreach (var (envelope, content) in AroundObjects(evidence).Concat(AroundOtherTypes(evidence)))
        {
            repair.Replace(envelope, content);
            contents.Add(content);
        }

        if (repair.IsEmpty)
        {
            return null;
        }

        var claim = $"{WhatWasExpected(repair)} is in an envelope, at {Places.List(contents)}.";
        return new Story(claim, repair) { Details = [.. SingleMove(evidence, repair.Touched.First(), contents[0])] };
    }

    private static string WhatWasExpected(Repair repair)
    {
        if (repair.Touched.First().Parent is null)
        {
            return "what was expected";
        }

        return $"what was expected at {Places.List(repair.Touched)}";
    }

    private static IEnumerable<(Node Envelope, Node Content)> AroundObjects(Evidence evidence)
    {
        foreach (var missingKeys in evidence.MissingKeys.Where(keys => !keys.First().IsMissingFromPath))
        {
            var envelope = missingKeys.Key;
            var missing = missingKeys.Select(finding => Names.WithoutStyle(finding.KeyName!)).ToHashSet();
            if (!CouldBeEnvelope(envelope, missing.Count, evidence))
            {
                continue;
            }

            var withMostOfThem = Inside(envelope).Where(value => CountKeys(value, missing) * 2 > missing.Count);
            var candidates = withMostOfThem.Where(value => !AreBothItems(envelope, value)).ToList();
            if (candidates.Count > 0)
            {
                yield return (envelope, candidates.MaxBy(value => CountKeys(value, missing)));
            }
        }
    }

    // An object that has most of its own keys is no envelope, even if it holds another like itself.
    private static bool CouldBeEnvelope(Node value, int missingKeys, Evidence evidence)
    {
        var ownKeys = value.Count - evidence.StrangersIn(value).Count;
        if (ownKeys == missingKeys)
        {
            return value.Children.Any(evidence.Unexpected.Contains);
        }

        return ownKeys < missingKeys;
    }

    private static IEnumerable<(Node Envelope, Node Content)> AroundOtherTypes(Evidence evidence)
    {
        foreach (var finding in evidence.WrongTypes.Where(finding => finding.At.Type == JsonTypes.Object))
        {
            var candidates = Inside(finding.At).Where(value => Wanted.Takes(finding, value.Type)).ToList();

            // Any object holds some text or number, so one of several is no evidence. Of lists, a page's is longest.
            var isClear = candidates.Count == 1 || candidates.TrueForAll(value => value.Type == JsonTypes.Array);
            if (candidates.Count > 0 && isClear)
            {
                yield return (finding.At, candidates.OrderBy(Depth).ThenByDescending(value => value.Size).First());
            }
        }
    }

    // To take the first item of an inner list for an item of the outer one would hide the faults of the others.
    private static bool AreBothItems(Node envelope, Node content)
    {
        return envelope.Parent?.Type == JsonTypes.Array && content.Parent?.Type == JsonTypes.Array;
    }

    private static int Depth(Node value) => value.SelfAndAncestors().Count();

    private static int CountKeys(Node value, HashSet<string> names)
    {
        var members = value.Children.Take(MostValuesToSearch).Where(child => child.HasKey);
        return members.Count(member => names.Contains(Names.WithoutStyle(member.Name)));
    }

    /// <summary>The values in an object, nearest first. The first item of a list stands for all.</summary>
    private static List<Node> Inside(Node envelope)
    {
        List<Node> found = [];
        List<Node> level = [envelope];
        for (var depth = 0; depth < MostLevels; depth++)
        {
            level = [.. level.SelectMany(ChildrenToSearch).Take(MostValuesToSearch - found.Count)];
            found.AddRange(level);
        }

        return found;
    }

    private static IEnumerable<Node> ChildrenToSearch(Node value)
    {
        if (value.Type == JsonTypes.Array)
        {
            return value.Children.Take(1);
        }

        return value.Children;
    }

    // An envelope around a single key is also a key that moved.
    private static IEnumerable<string> SingleMove(Evidence evidence, Node envelope, Node content)
    {
        var missing = evidence.MissingKeys[envelope].ToList();
        if (missing.Count == 1 && content.Find(missing[0].KeyName!) is Node moved)
        {
            yield return $"So {missing[0].Path()} has moved to {PathText.Of(moved)}.";
        }
    }
}
