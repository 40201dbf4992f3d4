using JsonLite.Diffing.Arrays;
using JsonLite.Documents;
using JsonLite.Paths;

namespace JsonLite.Diffing.Ids;

/// <summary>Which values and keys of one document are ids.</summary>
internal sealed class IdTable : IIdLabels
{
    private readonly Dictionary<(JsonTypes Type, string Text), Id> _ids = [];

    // Each of these has an entry for each token of the document.
    private readonly Id?[] _values;
    private readonly Id?[] _keys;
    private readonly bool[] _holdsIds;

    /// <summary>
    /// Takes the strings and numbers that the paths select, the items of arrays and the keys of objects.
    /// </summary>
    public IdTable(Node root, IReadOnlyList<PathQuery> paths)
    {
        Root = root;
        var size = root.Document.Root.Size;
        _values = new Id?[size];
        _keys = new Id?[size];
        _holdsIds = new bool[size];

        List<Node> keyedObjects = [];
        foreach (var path in paths)
        {
            foreach (var found in path.Select(root).Found)
            {
                if (found.Type != JsonTypes.Object)
                {
                    AddValueOrItems(found);
                }
                else if (!IsCompositeId(found))
                {
                    keyedObjects.Add(ObjectMeantBy(path, found));
                }
            }
        }

        // The keys come last, because only the values tell whether the key "7" stands for a number.
        AddKeys(keyedObjects.Distinct());
    }

    public Node Root { get; }

    public IReadOnlyCollection<Id> All => _ids.Values;

    public Id? OfValue(Node value) => _values[value.Index];

    public Id? OfKey(Node member) => _keys[member.Index];

    public long? LabelOfValue(Node value) => OfValue(value)?.Label;

    public long? LabelOfKey(Node member) => OfKey(member)?.Label;

    /// <summary>Whether a value is an id, or has one inside it.</summary>
    public bool HoldsIds(Node value) => _holdsIds[value.Index];

    /// <summary>Whether a value is an object whose keys are ids. Either all of an object's keys are, or none.</summary>
    public bool IsKeyedByIds(Node value) => value.Count > 0 && _keys[value.Index + 1] is not null;

    /// <summary>The known id that a key spells, if there is one.</summary>
    public Id? SpeltBy(string key)
    {
        return _ids.GetValueOrDefault((JsonTypes.String, key)) ?? _ids.GetValueOrDefault((JsonTypes.Number, key));
    }

    /// <summary>Takes the keys of the objects among these values as ids.</summary>
    public void AddKeys(IEnumerable<Node> values)
    {
        foreach (var value in values.Where(value => value.Type == JsonTypes.Object))
        {
            foreach (var member in value.Children)
            {
                var key = member.Name;
                _keys[member.Index] = SpeltBy(key) ?? IdFor(JsonTypes.String, key);
                MarkAsHolder(value);
            }
        }
    }

    /// <summary>The path of a value, with a wildcard for each index and for each key that is an id.</summary>
    public string PathWithWildcards(Node value)
    {
        var belowRoot = value.SelfAndAncestors().TakeWhile(step => step != Root).Reverse();
        return "$" + string.Concat(belowRoot.Select(StepWithWildcard));
    }

    private string StepWithWildcard(Node child)
    {
        if (OfKey(child) is not null)
        {
            return ".*";
        }

        return PathStep.To(child).ToString(fold: true);
    }

    // The path $..id also finds {"id": {"region": "eu", "number": 7}}, whose keys must not be free to change.
    private static bool IsCompositeId(Node found)
    {
        return found.HasKey && found.Name.TrimStart('_').Equals("id", StringComparison.OrdinalIgnoreCase);
    }

    // Whoever writes users.* for an object of users means the keys that the star stands for, and not those of a user.
    private static Node ObjectMeantBy(PathQuery path, Node found)
    {
        var endsInWildcard = path.Segments.Length > 0 && path.Segments[^1].Selectors[0] is Selector.Wildcard;
        if (endsInWildcard && found.HasKey)
        {
            return found.Parent!.Value;
        }

        return found;
    }

    private void AddValueOrItems(Node found)
    {
        AddValue(found);
        foreach (var item in found.Children)
        {
            AddValue(item);
        }
    }

    private void AddValue(Node value)
    {
        if (value.Type == JsonTypes.String)
        {
            _values[value.Index] = IdFor(JsonTypes.String, value.Text);
            MarkAsHolder(value);
        }
        else if (value.Is(JsonTypes.Number))
        {
            _values[value.Index] = IdFor(JsonTypes.Number, value.Number.ToString());
            MarkAsHolder(value);
        }
    }

    private Id IdFor(JsonTypes type, string text)
    {
        if (!_ids.TryGetValue((type, text), out var id))
        {
            id = new Id(type, text, serial: _ids.Count);
            _ids[(type, text)] = id;
        }

        return id;
    }

    private void MarkAsHolder(Node value)
    {
        Node? holder = value;
        while (holder is not null && !HoldsIds(holder.Value))
        {
            _holdsIds[holder.Value.Index] = true;
            holder = holder.Value.Parent;
        }
    }
}
