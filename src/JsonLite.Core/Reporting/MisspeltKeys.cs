using JsonLite.Documents;
using JsonLite.Findings;
using JsonLite.Rules;
using JsonLite.Text;

namespace JsonLite.Reporting;

/// <summary>Looks for the slip of spelling behind a key that a schema misses or does not expect.</summary>
internal static class MisspeltKeys
{
    // Comparing spellings is slow, and an object can have a million keys.
    private const int MostKeysToCompare = 200;

    /// <summary>The key of the schema that an unexpected key was probably meant to be, or null.</summary>
    public static string? MeantByUnexpected(Finding finding)
    {
        if (finding.Owner is null)
        {
            return null;
        }

        var parent = finding.At.Parent!.Value;
        var known = finding.Owner.Properties.Take(MostKeysToCompare);
        var unused = known.Where(property => parent.Find(property.Key) is null);
        return Spelling.Nearest(finding.At.Name, unused.Select(property => property.Name));
    }

    /// <summary>The key of the document that was probably meant to be the missing one, or null.</summary>
    public static string? InPlaceOfMissing(Finding finding)
    {
        var step = finding.Step!.Value;
        if (!step.IsKey)
        {
            return null;
        }

        // Against a baseline or a closed object, the misspelt key has a finding of its own.
        var isClosed = finding.Owner?.Others is AbsentRule;
        if (isClosed || finding.Fault == FaultKind.Removed)
        {
            return null;
        }

        var members = finding.At.Children.Take(MostKeysToCompare);
        var unknown = members.Where(member => !IsListed(member, finding.Owner));
        return Spelling.Nearest(step.Name, unknown.Select(member => member.Name));
    }

    /// <summary>How a key of the document differs from the missing one that it looks like, or null.</summary>
    public static string? LookAlikeOfMissing(Finding finding)
    {
        if (finding.KeyName is not string missing)
        {
            return null;
        }

        var keys = finding.At.Children.Take(MostKeysToCompare).Select(member => member.Name);
        return keys.Select(key => LookAlikes.Difference(key, missing)).FirstOrDefault(words => words is not null);
    }

    private static bool IsListed(Node member, ObjectRule? rule) =>
        rule is not null && rule.IndexOf(member.Key) != ObjectRule.NotListed;
}
