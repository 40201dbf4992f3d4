using JsonLite.Dialects.JsonSchema.Language;
using JsonLite.Documents;
using JsonLite.Text;

namespace JsonLite.Dialects.JsonSchema.References;

/// <summary>
/// A file that holds JSON Schemas: one schema, or an OpenAPI description. It tells the draft and the resource of any
/// of its values from that value's ancestors, so the rest of a large file is never looked at.
/// </summary>
internal sealed class JsonSchemaFile
{
    /// <summary>The scheme of the address that a file has when nothing gives it a real one.</summary>
    public const string UnnamedScheme = "jsonlite";

    private const int LongestAddressShown = 100;

    private static readonly Uri UnnamedRoot = new($"{UnnamedScheme}://file/unnamed-root");

    private readonly IReferencedFiles _files;
    private readonly Surroundings _outside;
    private readonly Dictionary<Node, Surroundings> _surroundings = [];

    /// <param name="source">The file's text.</param>
    /// <param name="referrer">The schema that first referred to the file, if it is JSON Schema too.</param>
    /// <param name="files">Opens a meta-schema that the file names.</param>
    /// <exception cref="SchemaException">The file names a draft that we do not read.</exception>
    public JsonSchemaFile(SchemaFile source, Place? referrer, IReferencedFiles files)
    {
        _files = files;
        Source = source;
        var ownFlavor = Flavor.Of(Root);
        Flavor = ownFlavor ?? referrer?.File.Flavor;
        Description = ownFlavor is null ? referrer?.File.Description : this;

        var resource = new Resource(Root, source.Url ?? UnnamedRoot);
        if (ownFlavor is null)
        {
            _outside = new Surroundings(resource, InheritedDraft(referrer));
            RefuseUnknownDraft(Root.Find("$schema"u8));
            return;
        }

        // The root of a description is no schema. An editor's "$schema" there is about the description itself.
        var dialect = Root.Find("jsonSchemaDialect"u8);
        RefuseUnknownDraft(dialect);
        _outside = new Surroundings(resource, DraftNamedBy(dialect) ?? ownFlavor.Draft);
        _surroundings[Root] = _outside;
    }

    public SchemaFile Source { get; }

    public Node Root => Source.Document.Root;

    /// <summary>What OpenAPI adds to the schemas. It is null outside a description and its files.</summary>
    public Flavor? Flavor { get; }

    /// <summary>The description that this file is or belongs to, if there is one.</summary>
    public JsonSchemaFile? Description { get; }

    public bool IsDescription => Description == this;

    /// <summary>The file's addresses and anchors. Finding them takes a walk, so that waits for a need.</summary>
    public NameIndex Names => field ??= new NameIndex(this);

    /// <summary>Throws if the member is there, and names no draft that we read.</summary>
    public void RefuseUnknownDraft(Node? member)
    {
        if (member is null)
        {
            return;
        }

        var keyword = Keyword.At(member.Value);
        var address = keyword.AsText("a URI");
        if (DraftNamedBy(member) is null)
        {
            var shown = JsonText.Quote(Prose.Shorten(address, LongestAddressShown));
            throw new SchemaException(
                keyword.Source,
                $"\"{keyword.Name}\" names {shown}, which is not draft 4, 6, 7, 2019-09 or 2020-12 of JSON Schema. "
                + "If it is a meta-schema that builds on one of them, map its URL to a folder, as with --schema-url.");
        }
    }

    public Draft DraftAt(Node node) => SurroundingsOf(node).Draft;

    public Resource ResourceAt(Node node) => SurroundingsOf(node).Resource;

    /// <summary>The <c>$id</c> of a schema, if it has one that counts.</summary>
    public Reference? IdOf(Node schema) => IdOf(schema, DraftAt(schema));

    // Beside a file of draft 7 or 2020-12, one that names no draft reads as it does alone, since it has their keywords.
    private static Draft InheritedDraft(Place? referrer)
    {
        var draft = referrer?.Draft;
        if (draft is null || draft == Draft.Seven || draft == Draft.Of2020)
        {
            return Draft.Unstated;
        }

        return draft;
    }

    private Draft? DraftNamedBy(Node? member)
    {
        if (member?.Type != JsonTypes.String)
        {
            return null;
        }

        return Draft.Named(member.Value.Text) ?? DraftOfMetaSchema(member.Value);
    }

    private Draft? DraftOfMetaSchema(Node member)
    {
        if (!Uri.TryCreate(member.Text.TrimEnd('#'), UriKind.Absolute, out var url))
        {
            return null;
        }

        var file = _files.OpenMapped(url, member.KeySource);
        return file is null ? null : MetaSchema.DraftOf(file.Document.Root);
    }

    private Reference? IdOf(Node schema, Draft draft)
    {
        if (draft.IdKeyword is null)
        {
            return null;
        }

        var id = schema.Find(draft.IdKeyword);
        if (id?.Type != JsonTypes.String)
        {
            return null;
        }

        // Many files have a "$ref" at the root and still refer to themselves by their address, so that one counts.
        var isHidden = draft.ReferenceStandsAlone && schema.Find("$ref"u8) is not null;
        if (isHidden && schema != Root)
        {
            return null;
        }

        return Reference.Of(Keyword.At(id.Value));
    }

    private Surroundings SurroundingsOf(Node node)
    {
        if (_surroundings.TryGetValue(node, out var known))
        {
            return known;
        }

        CallStack.EnsureRoom();
        var parent = node.Parent;
        var outer = parent is null ? _outside : SurroundingsOf(parent.Value);
        var draft = DraftOf(node, outer.Draft);
        var surroundings = new Surroundings(ResourceOf(node, draft, outer.Resource), draft);
        _surroundings[node] = surroundings;
        return surroundings;
    }

    private Draft DraftOf(Node node, Draft outer)
    {
        var stated = DraftNamedBy(node.Find("$schema"u8));
        if (stated is null)
        {
            return outer;
        }

        // An unstated draft is 2020-12 already, so naming one inside the other changes nothing.
        var isSameAsOuter = node != Root && IsCurrent(stated) && IsCurrent(outer);
        return isSameAsOuter ? outer : stated;
    }

    private static bool IsCurrent(Draft draft) => draft == Draft.Unstated || draft == Draft.Of2020;

    private Resource ResourceOf(Node node, Draft draft, Resource outer)
    {
        var address = IdOf(node, draft)?.Address;
        if (string.IsNullOrEmpty(address) || !Uri.TryCreate(outer.Id, address, out var id))
        {
            return outer;
        }

        return new Resource(node, id);
    }

    private sealed record Surroundings(Resource Resource, Draft Draft);
}
