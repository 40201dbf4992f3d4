namespace JsonLite.Documents;

/// <summary>
/// Finds the members of one object by the keys of another object's members. When both have their keys in the same
/// order, each takes one comparison. In any other order, the whole still never takes quadratic time.
/// </summary>
/// <remarks>It is a struct so that comparing two objects allocates nothing. It changes, so do not copy it.</remarks>
/// <param name="parent">The object to search.</param>
internal struct MemberFinder(Node parent)
{
    private const int MostToSearchInOrder = 16;

    // The token after the member that was found last, which is the likeliest to be asked for next.
    private int _expectedIndex = parent.Index + 1;
    private HashSet<Node>? _membersByKey;

    /// <summary>The member that has the same key as <paramref name="other"/>, or null if there is none.</summary>
    public Node? Find(Node other)
    {
        var expected = new Node(parent.Document, _expectedIndex);
        if (parent.Contains(expected) && expected.Key.SequenceEqual(other.Key))
        {
            ExpectAfter(expected);
            return expected;
        }

        var found = Search(other);
        if (found is not null)
        {
            ExpectAfter(found.Value);
        }

        return found;
    }

    private void ExpectAfter(Node member) => _expectedIndex = member.Index + member.Size;

    private Node? Search(Node other)
    {
        if (parent.Count <= MostToSearchInOrder)
        {
            return parent.Find(other.Key);
        }

        _membersByKey ??= new HashSet<Node>(parent.Children, KeyComparer.Instance);
        if (_membersByKey.TryGetValue(other, out var member))
        {
            return member;
        }

        return null;
    }
}
