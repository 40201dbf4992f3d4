using System.Text.RegularExpressions;

namespace JsonLite.Bdd.Defined;

/// <summary>Tells the tags of an XML body from the placeholders in it, which may have the same names.</summary>
internal static partial class XmlTags
{
    /// <summary>Gives the index of each start tag that an end tag closes.</summary>
    public static HashSet<int> StartsIn(string text)
    {
        HashSet<int> starts = [];
        List<Match> open = [];
        foreach (Match tag in Tag().Matches(text))
        {
            if (!tag.Groups["end"].Success)
            {
                open.Add(tag);
                continue;
            }

            // In <name><name></name> the first is the tag. Whatever is still open inside it is no element.
            var closed = open.FindIndex(start => NameOf(start) == NameOf(tag));
            if (closed >= 0)
            {
                starts.Add(open[closed].Index);
                open.RemoveRange(closed, open.Count - closed);
            }
        }

        return starts;
    }

    private static string NameOf(Match tag) => tag.Groups["name"].Value;

    /// <summary>Matches a start tag with its attributes, or an end tag. It leaves out one that closes itself.</summary>
    [GeneratedRegex("""<(?<end>/)?(?<name>[\w:.-]+)(?:\s+[\w:.-]+\s*=\s*(?:"[^"]*"|'[^']*'))*\s*>""")]
    private static partial Regex Tag();
}
