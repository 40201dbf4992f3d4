using System.Globalization;
using JsonLite.Documents;
using JsonLite.Paths;
using JsonLite.Text;

namespace JsonLite.Dialects.JsonSchema;

/// <summary>Finds what a <c>$ref</c> means within one file. An <c>$id</c> is only a name: nothing is ever fetched.</summary>
internal sealed class ReferenceIndex
{
    private static readonly Uri Unnamed = new("jsonlite://file/schema");

    private readonly Node _root;
    private readonly Draft _draft;
    private readonly Dictionary<Node, Uri> _ids = [];
    private readonly Dictionary<string, Node> _resources = [];
    private readonly Dictionary<(Node Resource, string Name), Node> _anchors = [];
    private readonly Dictionary<Node, Dictionary<string, Node>> _children = [];

    public ReferenceIndex(Node root, Draft draft)
    {
        (_root, _draft, _ids[root]) = (root, draft, Unnamed);
        Add(root, root);
    }

    /// <summary>The anchors that another file can name.</summary>
    public IEnumerable<(string Name, Node Schema)> Anchors =>
        _anchors.Where(anchor => anchor.Key.Resource == _root).Select(anchor => (anchor.Key.Name, anchor.Value));

    public static string PointerOf(Node node) => string.Concat(node.SelfAndAncestors().Reverse().Skip(1).Select(step => "/" + Token(step)));

    /// <summary>The schema that a reference names, or null if it names a file beside this one.</summary>
    public Node? Find(Keyword reference)
    {
        var (address, fragment) = Split(reference.AsText("a reference such as \"#/$defs/name\""));
        var home = reference.Value.SelfAndAncestors().First(_ids.ContainsKey);
        var resource = home;
        if (address is not "" && !_resources.TryGetValue(Resolve(home, address, reference).AbsoluteUri, out resource))
        {
            var isBeside = home == _root && address[0] is not ('/' or '\\') && !address.Contains(':');
            return isBeside ? null : throw new SchemaException(
                reference.Source,
                $"\"$ref\" names {JsonText.Quote(address)}, which is not in this file. A schema never fetches a URL: save it beside this file and refer to it by name.");
        }

        return fragment is "" ? resource
            : fragment[0] == '/' ? fragment.Split('/').Skip(1).Aggregate(resource, (parent, token) => Step(parent, token, reference))
            : _anchors.TryGetValue((resource, fragment), out var anchored) ? anchored
            : throw NotFound(reference, "anchor", fragment, _anchors.Keys.Select(anchor => anchor.Name));
    }

    private static (string Address, string Fragment) Split(string text) =>
        text.Split('#', 2) is [var address, var fragment] ? (address, Uri.UnescapeDataString(fragment)) : (text, "");

    private static string Token(Node step) => step.HasKey ? PathText.PointerKey(step.Name) : step.Position.ToString(CultureInfo.InvariantCulture);

    private static SchemaException NotFound(Keyword reference, string kind, string name, IEnumerable<string> known) => new(
        reference.Source, $"\"$ref\" names {JsonText.Quote(reference.Value.Text)}, but there is no {kind} {JsonText.Quote(name)}.{Spelling.Suggest(name, known)}");

    private Node Step(Node parent, string token, Keyword reference)
    {
        if (!_children.TryGetValue(parent, out var children))
        {
            _children[parent] = children = parent.Children.ToDictionary(Token);
        }

        return children.TryGetValue(token, out var child) ? child : throw NotFound(reference, "key", token, children.Keys);
    }

    private Uri Resolve(Node resource, string address, Keyword keyword) =>
        Uri.TryCreate(_ids[resource], address, out var resolved) ? resolved : throw keyword.Wrong("a URI");

    private void Add(Node schema, Node resource)
    {
        CallStack.EnsureRoom();
        foreach (var member in schema.Type == JsonTypes.Object ? schema.Children.OrderBy(member => member.Name != "$id").ToArray() : [])
        {
            var keyword = new Keyword(member.Name, member, member.KeySource);
            if (keyword.Name == "$id" && (_draft != Draft.Seven || schema.Find("$ref"u8) is null))
            {
                resource = AddId(schema, resource, keyword);
            }
            else if (keyword.Name is "$anchor" or "$dynamicAnchor")
            {
                AddAnchor(schema, resource, keyword.AsText(), keyword);
            }

            foreach (var inner in Vocabulary.SchemasIn(member))
            {
                Add(inner, resource);
            }
        }
    }

    private Node AddId(Node schema, Node resource, Keyword id)
    {
        var (address, fragment) = Split(id.AsText("a URI"));
        if (address is not "")
        {
            _ids[schema] = Resolve(resource, address, id);
            resource = _resources.TryAdd(_ids[schema].AbsoluteUri, schema) ? schema : throw Repeated(id);
        }

        // This is how draft 7 writes an anchor.
        if (fragment is not ("" or ['/', ..]))
        {
            AddAnchor(schema, resource, fragment, id);
        }

        return resource;
    }

    private void AddAnchor(Node schema, Node resource, string name, Keyword keyword)
    {
        if (!_anchors.TryAdd((resource, name), schema) && _anchors[(resource, name)] != schema)
        {
            throw Repeated(keyword);
        }
    }

    private static SchemaException Repeated(Keyword keyword) =>
        new(keyword.Source, $"Another schema in this file already has the \"{keyword.Name}\" {JsonText.Quote(keyword.Value.Text)}.");
}
