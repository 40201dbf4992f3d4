using JsonLite.Documents;

namespace JsonLite.Diagnosis;

/// <summary>The paths that would let a failed comparison pass.</summary>
/// <param name="Listed">The paths that the user has already listed.</param>
/// <param name="Added">The paths of the differences that remain.</param>
internal sealed record Acceptance(IReadOnlyList<string> Listed, IReadOnlyList<string> Added)
{
    public IEnumerable<string> All => Listed.Concat(Added);

    /// <summary>The <see cref="AcceptanceWriter"/> for users of <see cref="DiffOptions"/>.</summary>
    public static string[] AsOptions(Acceptance acceptance)
    {
        var paths = string.Join(", ", acceptance.All.Select(JsonText.Quote));
        return [$"OnlyIn = [{paths}]"];
    }
}
