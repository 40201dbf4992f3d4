using System.Runtime.CompilerServices;
using JsonLite.Documents;

namespace JsonLite.Masking;

/// <summary>
/// Makes a document of a part of another, so that paths start at that part. Masked paths still start at the old root,
/// so each copy keeps the way back for as long as it lives. Threads may share this.
/// </summary>
internal static class CopiedParts
{
    private static readonly ConditionalWeakTable<Document, StrongBox<Node>> Originals = [];

    public static Node Copy(Node part, Origin origin)
    {
        var copy = DocumentReader.ReadOwn(JsonText.Compact(part), origin);
        Originals.Add(copy, new StrongBox<Node>(part));
        return copy.Root;
    }

    /// <returns>The value that this one is a copy of, or null if it is no copy.</returns>
    public static Node? OriginalOf(Node value)
    {
        if (!Originals.TryGetValue(value.Document, out var box))
        {
            return null;
        }

        // The values of the copy are in the same order as those of the part.
        var part = box.Value;
        return new Node(part.Document, part.Index + value.Index);
    }
}
