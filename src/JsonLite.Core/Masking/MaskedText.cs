using System.Text;
using JsonLite.Documents;

namespace JsonLite.Masking;

/// <summary>A document's text as it may be saved or shown. Apart from the secrets, it is as it was written.</summary>
/// <param name="Text">The text, with stars for each secret.</param>
/// <param name="Replaced">The values that were masked, wholly or in part.</param>
/// <param name="HasMaskedKeys">Whether a secret stood in a key or a comment.</param>
internal sealed record MaskedText(string Text, IReadOnlyList<Node> Replaced, bool HasMaskedKeys)
{
    /// <summary>The values that the text keeps although a report would mask them. They are found on demand.</summary>
    public IEnumerable<Node> Exposed { get; private init; } = [];

    /// <summary>The text for a baseline. What only a name gives away stays, as stars would never match.</summary>
    public static MaskedText ForBaseline(Document document, Masks masks)
    {
        var forSaving = masks.ForSaving;
        var maskedInReports = document.Root.SelfAndDescendants().Where(value => masks.Replacement(value) is not null);
        var exposed = maskedInReports.Where(value => forSaving.Replacement(value) is null);
        return Of(document, forSaving) with { Exposed = exposed };
    }

    public static MaskedText Of(Document document, Masks masks)
    {
        var withValuesMasked = MaskValues(document, masks, out var replaced);

        // A secret that is still there can only be in a key or a comment.
        var fullyMasked = masks.ApplyToWords(withValuesMasked);
        return new MaskedText(fullyMasked, replaced, HasMaskedKeys: fullyMasked != withValuesMasked);
    }

    private static string MaskValues(Document document, Masks masks, out List<Node> replaced)
    {
        replaced = [];
        var text = new StringBuilder();
        var copiedUpTo = 0;
        foreach (var value in document.Root.SelfAndDescendants())
        {
            var isInsideReplacedValue = value.Source.Offset < copiedUpTo;
            if (isInsideReplacedValue)
            {
                continue;
            }

            var replacement = masks.Replacement(value);
            if (replacement is not null)
            {
                text.Append(document.TextBetween(copiedUpTo, value.Source.Offset));
                text.Append(replacement);
                replaced.Add(value);
                copiedUpTo = value.End;
            }
        }

        text.Append(document.TextBetween(copiedUpTo, document.Bytes.Length));
        return text.ToString();
    }
}
