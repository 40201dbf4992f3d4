using JsonLite.Documents;

namespace JsonLite.Diffing.Ids;

/// <summary>Says that an id of the baseline has become an id of the document.</summary>
/// <param name="Old">The baseline's id.</param>
/// <param name="New">The document's id.</param>
/// <param name="Place">A value or member of the document that has the one in place of the other.</param>
internal sealed record IdLink(Id Old, Id New, Node Place)
{
    /// <summary>Whether both ids are still free, and may become each other.</summary>
    public bool CanBeMade => Old.Link is null && New.Link is null && Old.Type == New.Type;

    /// <summary>Whether the two ids are linked to each other, by this place or another.</summary>
    public bool Holds => Old.Link?.New == New;

    public void Make()
    {
        Old.Link = this;
        New.Link = this;
    }

    public void Break()
    {
        Old.Link = null;
        New.Link = null;
    }
}
