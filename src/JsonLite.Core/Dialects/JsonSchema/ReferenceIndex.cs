using System.Globalization;
using JsonLite.Documents;
using JsonLite.Paths;
using JsonLite.Text;

namespace JsonLite.Dialects.JsonSchema;

/// <summary>Finds what a <c>$ref</c> means within one file.</summary>
/// <remarks>
/// The root and each schema with an <c>$id</c> is called a resource. A reference's address picks a resource, and its
/// fragment picks a schema in that resource by JSON Pointer or by anchor. An address is only a name, and is never
/// fetched.
/// </remarks>
internal sealed class ReferenceIndex
{
    // A relative $id needs a base to be resolved against, even where the root has no $id.
    private static readonly Uri IdOfUnnamedRoot = new("jsonlite://file/schema");

    private readonly Node _root;
    private readonly Draft _draft;
    private readonly Dictionary<Node, Uri> _idsByResource = [];
    private readonly Dictionary<string, Node> _resourcesById = [];
    private readonly Dictionary<(Node Resource, string Name), Node> _anchors = [];

    // Many references step through the same large "$defs", so its keys are indexed the first time.
    private readonly Dictionary<Node, Dictionary<string, Node>> _childrenByToken = [];

    public ReferenceIndex(Node root, Draft draft)
    {
        _root = root;
        _draft = draft;
        _idsByResource[root] = IdOfUnnamedRoot;
        Add(root, resource: root);
    }

    /// <summary>The anchors that another file can name, which are those of the root resource.</summary>
    public IEnumerable<(string Name, Node Schema)> Anchors => _anchors
        .Where(anchor => anchor.Key.Resource == _root)
        .Select(anchor => (anchor.Key.Name, anchor.Value));

    /// <summary>Gives the JSON Pointer from the root of the file to a value.</summary>
    public static string PointerOf(Node node)
    {
        var stepsBelowRoot = node.SelfAndAncestors().Reverse().Skip(1);
        return string.Concat(stepsBelowRoot.Select(step => "/" + PointerToken(step)));
    }

    /// <summary>Gives the schema that a reference names, or null if it names a file beside this one.</summary>
    public Node? Find(Keyword reference)
    {
        var (address, fragment) = Split(reference.AsText("a reference such as \"#/$defs/name\""));
        var home = reference.Value.SelfAndAncestors().First(_idsByResource.ContainsKey);
        if (address.Length == 0)
        {
            return FindFragment(home, fragment, reference);
        }

        var id = Resolve(home, address, reference);
        if (_resourcesById.TryGetValue(id.AbsoluteUri, out var resource))
        {
            return FindFragment(resource, fragment, reference);
        }

        if (home == _root && IsRelativePath(address))
        {
            return null;
        }

        throw new SchemaException(
            reference.Source,
            $"\"$ref\" names {JsonText.Quote(address)}, which is not in this file. "
            + "A schema never fetches a URL: save it beside this file and refer to it by name.");
    }

    private static (string Address, string Fragment) Split(string uri)
    {
        var hash = uri.IndexOf('#');
        if (hash < 0)
        {
            return (uri, "");
        }

        return (uri[..hash], Uri.UnescapeDataString(uri[(hash + 1)..]));
    }

    private static bool IsRelativePath(string address)
    {
        var isRooted = address[0] is '/' or '\\';
        var hasSchemeOrDrive = address.Contains(':');
        return !isRooted && !hasSchemeOrDrive;
    }

    private static bool IsAnchor(string fragment) => fragment.Length > 0 && fragment[0] != '/';

    private static string PointerToken(Node step)
    {
        if (step.HasKey)
        {
            return PathText.PointerKey(step.Name);
        }

        return step.Position.ToString(CultureInfo.InvariantCulture);
    }

    private Node FindFragment(Node resource, string fragment, Keyword reference)
    {
        if (!IsAnchor(fragment))
        {
            return FollowPointer(resource, fragment, reference);
        }

        if (_anchors.TryGetValue((resource, fragment), out var anchored))
        {
            return anchored;
        }

        throw NotFound(reference, "anchor", fragment, _anchors.Keys.Select(anchor => anchor.Name));
    }

    // The empty pointer has no tokens, and so leads to the resource itself.
    private Node FollowPointer(Node resource, string pointer, Keyword reference)
    {
        var current = resource;
        foreach (var token in pointer.Split('/').Skip(1))
        {
            var children = ChildrenByToken(current);
            if (!children.TryGetValue(token, out current))
            {
                throw NotFound(reference, "key", token, children.Keys);
            }
        }

        return current;
    }

    private Dictionary<string, Node> ChildrenByToken(Node parent)
    {
        if (!_childrenByToken.TryGetValue(parent, out var children))
        {
            children = parent.Children.ToDictionary(PointerToken);
            _childrenByToken[parent] = children;
        }

        return children;
    }

    private Uri Resolve(Node resource, string address, Keyword keyword)
    {
        if (!Uri.TryCreate(_idsByResource[resource], address, out var resolved))
        {
            throw keyword.Wrong("a URI");
        }

        return resolved;
    }

    // Indexes a schema and all the schemas inside it.
    private void Add(Node schema, Node resource)
    {
        CallStack.EnsureRoom();
        if (schema.Type != JsonTypes.Object)
        {
            return;
        }

        // The $id comes first, because it decides which resource the other keywords belong to.
        var id = schema.Find("$id"u8);
        if (id is not null && !IsHiddenByReference(schema))
        {
            resource = AddId(schema, resource, JsonSchemaReader.KeywordAt(id.Value));
        }

        foreach (var member in schema.Children)
        {
            if (member.Name is "$anchor" or "$dynamicAnchor")
            {
                var anchor = JsonSchemaReader.KeywordAt(member);
                AddAnchor(schema, resource, anchor.AsText(), anchor);
            }

            foreach (var inner in Vocabulary.SchemasIn(member))
            {
                Add(inner, resource);
            }
        }
    }

    // In draft 7 nothing beside a "$ref" counts.
    private bool IsHiddenByReference(Node schema) => _draft == Draft.Seven && schema.Find("$ref"u8) is not null;

    // Returns the resource that the schema belongs to, which is the schema itself if the $id has an address.
    private Node AddId(Node schema, Node outerResource, Keyword keyword)
    {
        var (address, fragment) = Split(keyword.AsText("a URI"));
        var resource = outerResource;
        if (address.Length > 0)
        {
            var id = Resolve(outerResource, address, keyword);
            _idsByResource[schema] = id;
            if (!_resourcesById.TryAdd(id.AbsoluteUri, schema))
            {
                throw Repeated(keyword);
            }

            resource = schema;
        }

        // Draft 7 writes an anchor as the fragment of an $id.
        if (IsAnchor(fragment))
        {
            AddAnchor(schema, resource, fragment, keyword);
        }

        return resource;
    }

    private void AddAnchor(Node schema, Node resource, string name, Keyword keyword)
    {
        // One schema may give itself the same name twice, as with "$anchor" and "$dynamicAnchor".
        if (_anchors.TryGetValue((resource, name), out var owner) && owner != schema)
        {
            throw Repeated(keyword);
        }

        _anchors[(resource, name)] = schema;
    }

    private static SchemaException NotFound(Keyword reference, string kind, string name, IEnumerable<string> known)
    {
        var written = JsonText.Quote(reference.Value.Text);
        var suggestion = Spelling.Suggest(name, known);
        return new SchemaException(
            reference.Source, $"\"$ref\" names {written}, but there is no {kind} {JsonText.Quote(name)}.{suggestion}");
    }

    private static SchemaException Repeated(Keyword keyword) => new(
        keyword.Source,
        $"Another schema in this file already has the \"{keyword.Name}\" {JsonText.Quote(keyword.Value.Text)}.");
}
