using System.Globalization;
using System.Text;
using JsonLite.Documents;

namespace JsonLite.Diffing.Ids;

/// <summary>
/// Writes a document again with the baseline's ids. Two ids never become one, so a plain comparison with the result
/// cannot pass unless the ids correspond one to one.
/// </summary>
internal sealed class Renaming
{
    private readonly IdTable _ids;
    private readonly HashSet<string> _linkedOldTexts;
    private readonly HashSet<string> _textsInUse;
    private readonly Dictionary<Id, string> _freshTexts = [];
    private readonly StringBuilder _text = new();
    private int _copiedUpTo;
    private int _lastFreshNumber;

    private Renaming(IdTable oldIds, IdTable newIds)
    {
        _ids = newIds;
        _linkedOldTexts = [.. oldIds.All.Where(id => id.Link is not null).Select(id => id.Text)];
        _textsInUse = [.. oldIds.All.Concat(newIds.All).Select(id => id.Text)];
    }

    private Document Document => _ids.Root.Document;

    /// <returns>The renamed value. Each value in it has the same token index as before.</returns>
    public static Node Apply(IdTable oldIds, IdTable newIds) => new Renaming(oldIds, newIds).Rename();

    private Node Rename()
    {
        foreach (var value in _ids.Root.SelfAndDescendants())
        {
            RenameKey(value);
            RenameValue(value);
        }

        if (_text.Length == 0)
        {
            return _ids.Root;
        }

        _text.Append(Document.TextBetween(_copiedUpTo, Document.Bytes.Length));
        var renamed = DocumentReader.ReadOwn(_text.ToString(), Document.Origin);
        return new Node(renamed, _ids.Root.Index);
    }

    private void RenameKey(Node member)
    {
        var text = NewTextOf(_ids.OfKey(member));
        if (text is not null)
        {
            Replace(member.KeySource.Offset, member.Source.Offset, $"{JsonText.Quote(text)}: ");
        }
    }

    private void RenameValue(Node value)
    {
        var text = NewTextOf(_ids.OfValue(value));
        if (text is not null)
        {
            var json = value.Type == JsonTypes.String ? JsonText.Quote(text) : text;
            Replace(value.Source.Offset, value.End, json);
        }
    }

    private void Replace(int start, int end, string replacement)
    {
        _text.Append(Document.TextBetween(_copiedUpTo, start)).Append(replacement);
        _copiedUpTo = end;
    }

    /// <summary>What to write in place of an id, or null to leave it.</summary>
    private string? NewTextOf(Id? id)
    {
        if (id is null)
        {
            return null;
        }

        if (id.Link is not null)
        {
            return id.Link.Old.Text;
        }

        if (!_linkedOldTexts.Contains(id.Text))
        {
            return null;
        }

        // Another id is about to get this text.
        if (!_freshTexts.TryGetValue(id, out var fresh))
        {
            fresh = FreshTextFor(id);
            _freshTexts[id] = fresh;
        }

        return fresh;
    }

    private string FreshTextFor(Id id)
    {
        var prefix = id.Type == JsonTypes.String ? $"{id.Text}-" : "";
        while (true)
        {
            _lastFreshNumber++;
            var text = prefix + _lastFreshNumber.ToString(CultureInfo.InvariantCulture);
            if (_textsInUse.Add(text))
            {
                return text;
            }
        }
    }
}
