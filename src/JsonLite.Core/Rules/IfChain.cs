using JsonLite.Documents;

namespace JsonLite.Rules;

/// <summary>
/// A condition and those nested in its "else", as a flat list for the values of one type. The first whose condition
/// holds decides, and if none does, the last one's "else".
/// </summary>
internal sealed class IfChain
{
    // Any link can be the head of a chain of its own, so without a limit the work could grow with the square.
    private const int MostLinks = 1000;

    public IfChain(IfRule head, JsonTypes type)
    {
        List<IfRule> links = [];
        for (var link = head; link is not null && links.Count < MostLinks; link = IfRule.Within(link.Else, type))
        {
            links.Add(link);
        }

        Links = [.. links];
        Shortlist = new Shortlist([.. links.Select(link => link.Condition)], type);
    }

    public IfRule[] Links { get; }

    /// <summary>Tells which of the links' conditions might hold.</summary>
    public Shortlist Shortlist { get; }
}
