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
        return Prose.ShortList([.. paths.Select(path => $"\"{path.Text}\"")], MostToName);
    }
}
