using JsonLite.Documents;

namespace JsonLite.Diagnosis.Repairs;

/// <summary>The edits that would undo a suspected cause in one document. The document itself never changes.</summary>
internal sealed class Repair
{
    private readonly Dictionary<Node, Edit> _edits = [];

    public bool IsEmpty => _edits.Count == 0;

    /// <summary>The values that have an edit.</summary>
    public IEnumerable<Node> Touched => _edits.Keys;

    /// <summary>The values that the edits put in a new place.</summary>
    public IEnumerable<Node> Placed => _edits.Values.Select(edit => edit.Replacement).OfType<Node>();

    /// <summary>Puts another value, from this document or any other, in a value's place.</summary>
    public void Replace(Node value, Node replacement) => Touch(value).Replacement = replacement;

    public void Rename(Node member, string name) => Touch(member).Name = name;

    public void Remove(Node child) => Touch(child).IsRemoved = true;

    /// <summary>Gives an object one more member. To move a value, remove it as well.</summary>
    public void Add(Node parent, string name, Node value) => Touch(parent).Added.TryAdd(name, value);

    public bool Removes(Node child) => EditOf(child)?.IsRemoved == true;

    public Edit? EditOf(Node value) => _edits.GetValueOrDefault(value);

    private Edit Touch(Node value)
    {
        if (!_edits.TryGetValue(value, out var edit))
        {
            edit = new Edit();
            _edits[value] = edit;
        }

        return edit;
    }

    /// <summary>All that happens to one value.</summary>
    internal sealed class Edit
    {
        public Node? Replacement { get; set; }

        public string? Name { get; set; }

        public bool IsRemoved { get; set; }

        public Dictionary<string, Node> Added => field ??= [];
    }
}
