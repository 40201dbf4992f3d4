namespace JsonLite.Documents;

/// <summary>
/// Shows the keys of a document as string values, so that rules can be applied to them. It has one token, which it
/// points at each key in turn, so a node from it is good only until the next call.
/// </summary>
internal sealed class KeyView(Document document)
{
    private readonly Document _view = document.WithOwnTokens(new Token[1]);

    public Node KeyOf(Node member)
    {
        var owner = document.Tokens[member.Index];
        if (owner.HasEscapedKey)
        {
            return Node.FromText(member.Name);
        }

        var openingQuote = owner.KeyStart - 1;
        var closingQuote = owner.KeyStart + owner.KeyLength;
        _view.Tokens[0] = new Token { Type = JsonTypes.String, Start = openingQuote, End = closingQuote + 1, Next = 1 };
        return _view.Root;
    }
}
