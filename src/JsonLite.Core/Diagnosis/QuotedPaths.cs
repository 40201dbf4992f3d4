using JsonLite.Paths;
using JsonLite.Text;

namespace JsonLite.Diagnosis;

/// <summary>Names the user's paths in a sentence.</summary>
internal static class QuotedPaths
{
    private const int MostToName = 5;

    /// <summary>Gives <c>"a", "b" and "c"</c>. A long list ends with a count, as in <c>and 3 more</c>.</summary>
    public static string List(IReadOnlyList<PathQuery> paths)
    {
        var parts = paths.Take(MostToName).Select(path => $"\"{path.Text}\"");
        var unnamed = paths.Count - MostToName;
        if (unnamed > 0)
        {
            parts = parts.Append($"{unnamed} more");
        }

        return Prose.List(parts, "and");
    }
}
