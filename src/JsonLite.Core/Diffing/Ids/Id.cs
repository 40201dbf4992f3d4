using JsonLite.Documents;

namespace JsonLite.Diffing.Ids;

/// <summary>One id of one document, however many times it stands there.</summary>
/// <param name="type">Whether it is a string or a number.</param>
/// <param name="text">How a key would spell it.</param>
/// <param name="serial">A number that no other id of the document has.</param>
internal sealed class Id(JsonTypes type, string text, int serial)
{
    public JsonTypes Type => type;

    public string Text => text;

    /// <summary>The values and members at which it stands, apart from those that may differ anyway.</summary>
    public List<Node> Places { get; } = [];

    /// <summary>What ties it to an id of the other document, once that is decided.</summary>
    public IdLink? Link { get; set; }

    /// <summary>A hash that it shares with each id of the other document that it could be linked to.</summary>
    public long Color { get; set; } = (long)type;

    /// <summary>The hash that stands in for it in an outline. Two linked ids share one that no other id has.</summary>
    public long Label => Link?.Old.OwnLabel ?? Color;

    private long OwnLabel => StableHash.Mix(serial, (long)type);
}
