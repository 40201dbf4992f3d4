using JsonLite.Documents;

namespace JsonLite.Diagnosis;

/// <summary>The paths that would let a failed comparison pass.</summary>
/// <param name="Listed">Those that the user listed.</param>
/// <param name="Added">Those of the differences.</param>
internal sealed record Acceptance(IReadOnlyList<string> Listed, IReadOnlyList<string> Added)
{
    public IEnumerable<string> All => Listed.Concat(Added);

    public static string[] AsOptions(Acceptance paths) => [$"OnlyIn = [{string.Join(", ", paths.All.Select(JsonText.Quote))}]"];
}
