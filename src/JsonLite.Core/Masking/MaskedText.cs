using System.Text;
using JsonLite.Baselines;
using JsonLite.Documents;

namespace JsonLite.Masking;

/// <summary>A document's text as it may be saved or shown.</summary>
/// <param name="Text">With stars for each secret.</param>
/// <param name="Replaced">The values that are not there as they were.</param>
/// <param name="HasMaskedKeys">Whether a secret stood in a key or comment.</param>
internal sealed record MaskedText(string Text, IReadOnlyList<Node> Replaced, bool HasMaskedKeys)
{
    public static MaskedText Of(Document document, Masks masks)
    {
        var (text, replaced, copied) = (new StringBuilder(), new List<Node>(), 0);
        foreach (var node in document.Root.SelfAndDescendants())
        {
            if (node.Source.Offset >= copied && masks.Replacement(node) is { } stars)
            {
                text.Append(ContainerText.Between(document, copied, node.Source.Offset)).Append(stars);
                replaced.Add(node);
                copied = node.End;
            }
        }

        var withValuesMasked = text.Append(ContainerText.Between(document, copied, document.Bytes.Length)).ToString();
        var masked = masks.ApplyToWords(withValuesMasked);
        return new MaskedText(masked, replaced, masked != withValuesMasked);
    }
}
