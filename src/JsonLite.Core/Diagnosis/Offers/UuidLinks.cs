using JsonLite.Diffing;
using JsonLite.Documents;
using JsonLite.Findings;
using JsonLite.Patterns;

namespace JsonLite.Diagnosis.Offers;

/// <summary>
/// Notices a broken link where no ids are declared. Unlike a small number, a UUID never stands in two places by chance.
/// </summary>
internal sealed class UuidLinks(Comparison comparison)
{
    private ILookup<string, Node> OldPlaces => field ??= PlacesIn(comparison.Baseline);

    private ILookup<string, Node> NewPlaces => field ??= PlacesIn(comparison.Actual);

    public static bool IsUuid(Node value)
    {
        return value.Type == JsonTypes.String && TextFormat.Uuid.Pattern.IsMatch(value.Utf8);
    }

    /// <summary>Whether a UUID has become one that stands in more places, or in fewer.</summary>
    public bool AreBrokenBy(Finding difference)
    {
        if (difference.Fault != FaultKind.ChangedValue)
        {
            return false;
        }

        var old = difference.Other!.Value;
        var now = difference.At;
        return IsUuid(old) && IsUuid(now) && OldPlaces[old.Text].Count() != NewPlaces[now.Text].Count();
    }

    private static ILookup<string, Node> PlacesIn(Node root)
    {
        return root.SelfAndDescendants().Where(IsUuid).ToLookup(value => value.Text);
    }
}
