using JsonLite.Dialects.JsonSchema.Language;
using JsonLite.Documents;
using JsonLite.Text;

namespace JsonLite.Dialects.JsonSchema.References;

/// <summary>Finds the value that a reference names, in its own file or in another.</summary>
internal sealed class ReferenceResolver(IReferencedFiles files)
{
    private readonly Dictionary<Document, JsonSchemaFile> _files = [];

    // Many references step through the same large "$defs", so its keys are indexed the first time.
    private readonly Dictionary<Node, Dictionary<string, Node>> _childrenByToken = [];

    // These hold the references that a pointer is passing through, so that a circle of them ends.
    private readonly HashSet<Place> _detours = [];

    /// <summary>The root of a file of JSON Schema.</summary>
    /// <param name="source">The file.</param>
    /// <param name="referrer">The schema that led to it, if one did.</param>
    public Place RootOf(SchemaFile source, Place? referrer = null)
    {
        if (!_files.TryGetValue(source.Document, out var file))
        {
            file = new JsonSchemaFile(source, referrer, files);
            _files[source.Document] = file;
        }

        return new Place(file, file.Root);
    }

    /// <summary>The place of a value in any file that this has met.</summary>
    public Place PlaceOf(Node node) => new(_files[node.Document], node);

    /// <summary>Gives the value that a reference names, or null if it names a file in another dialect.</summary>
    /// <param name="reference">The reference.</param>
    /// <param name="from">The schema that holds it.</param>
    /// <exception cref="SchemaException">There is no such value.</exception>
    public Place? Find(Reference reference, Place from)
    {
        var resource = FindResource(reference, from);
        if (resource is null)
        {
            return null;
        }

        return FindFragment(reference, resource);
    }

    /// <summary>Gives the value that a reference's fragment names in a resource.</summary>
    /// <exception cref="SchemaException">There is no such value.</exception>
    public Place FindFragment(Reference reference, Place resource)
    {
        if (reference.NamesAnchor)
        {
            return FindAnchor(reference, resource);
        }

        return FindPointer(reference, resource);
    }

    private Place FindPointer(Reference reference, Place resource)
    {
        var tokens = reference.PointerTokens;
        var (reached, steps) = FollowPointer(resource.Node, tokens);
        if (steps == tokens.Length)
        {
            return resource.At(reached);
        }

        // Generators put an "id" on each subschema, and still write their pointers from the root of the file.
        var (reachedFromRoot, stepsFromRoot) = FollowPointer(resource.File.Root, tokens);
        if (stepsFromRoot == tokens.Length)
        {
            return resource.At(reachedFromRoot);
        }

        return FindBehindReference(reference, resource.At(reached), tokens[steps..]);
    }

    // A description in several files often has a "$ref" in place of all its schemas, and pointers that lead through it.
    private Place FindBehindReference(Reference reference, Place holder, string[] tokens)
    {
        CallStack.EnsureRoom();
        var target = Detour(holder);
        var (reached, steps) = FollowPointer(target.Node, tokens);
        if (steps == tokens.Length)
        {
            return target.At(reached);
        }

        throw NotFound(reference, "key", tokens[steps], ChildrenByToken(reached).Keys);
    }

    // Gives what the holder's "$ref" names in a description, or else the holder.
    private Place Detour(Place holder)
    {
        var member = holder.Node.Find("$ref"u8);
        if (holder.File.Flavor is null || member?.Type != JsonTypes.String || !_detours.Add(holder))
        {
            return holder;
        }

        try
        {
            return Find(Reference.Of(Keyword.At(member.Value)), holder) ?? holder;
        }
        finally
        {
            _detours.Remove(holder);
        }
    }

    private static bool IsNamed(Uri id) => id.Scheme != JsonSchemaFile.UnnamedScheme;

    private static Place? FindIdIn(JsonSchemaFile file, Uri id, Reference reference)
    {
        var schemas = file.Names.WithId(id);
        if (schemas.Count == 0)
        {
            return null;
        }

        // A generator may copy the root's address into its subschemas.
        if (schemas[0] == file.Root)
        {
            return new Place(file, file.Root);
        }

        return new Place(file, TheOnly(schemas, reference));
    }

    private static Node TheOnly(List<Node> schemas, Reference reference)
    {
        var differing = schemas.Distinct(ValueComparer.Instance).ToList();
        if (differing.Count > 1)
        {
            var places = Prose.List(differing.Take(2).Select(schema => schema.Source.WithColumn()), "and");
            throw reference.Fault($"but the schemas at {places} both have that name.");
        }

        return schemas[0];
    }

    private Place FindAnchor(Reference reference, Place resource)
    {
        var name = reference.Fragment;
        var anchors = resource.File.Names.AnchorsIn(resource.Resource).ToList();
        var anchored = anchors.Where(anchor => anchor.Name == name).Select(anchor => anchor.Schema).ToList();
        if (anchored.Count > 0)
        {
            return resource.At(TheOnly(anchored, reference));
        }

        // A definition also answers to its bare name, as in the other dialects.
        var definitions = DefinitionsIn(resource).ToList();
        var named = definitions.FindIndex(definition => definition.Name == name);
        if (named >= 0)
        {
            return resource.At(definitions[named]);
        }

        if (name.Contains('/'))
        {
            return FindPointer(reference, resource);
        }

        var known = anchors.Select(anchor => anchor.Name).Concat(definitions.Select(definition => definition.Name));
        throw NotFound(reference, "anchor or definition", name, known);
    }

    private static IEnumerable<Node> DefinitionsIn(Place resource)
    {
        Node?[] lists = [resource.Node.Find("$defs"u8), Flavor.NamedSchemasIn(resource.Node)];
        return lists.OfType<Node>().SelectMany(list => list.Children).Where(definition => definition.HasKey);
    }

    private static SchemaException NotFound(Reference reference, string kind, string name, IEnumerable<string> known) =>
        reference.Fault($"but there is no {kind} {JsonText.Quote(name)}.{Spelling.Suggest(name, known)}");

    // The result is null for a file in another dialect.
    private Place? FindResource(Reference reference, Place from)
    {
        var home = from.Resource;
        if (reference.Address.Length == 0)
        {
            return from.At(home.Root);
        }

        if (!Uri.TryCreate(home.Id, reference.Address, out var id))
        {
            throw reference.Fault("which is not a URI.");
        }

        var inThisFile = FindIdIn(from.File, id, reference);
        if (inThisFile is not null)
        {
            return inThisFile;
        }

        var mapped = files.OpenMapped(id, reference.Source);
        if (mapped is not null)
        {
            return RootIfJsonSchema(mapped, from);
        }

        if (reference.IsRelativePath)
        {
            return FindBeside(reference, from, id);
        }

        return FindIdInOtherFiles(id, reference) ?? throw NotHere(reference, id);
    }

    private Place? FindBeside(Reference reference, Place from, Uri id)
    {
        SchemaFile beside;
        try
        {
            beside = files.OpenBeside(Uri.UnescapeDataString(reference.Address), from.File.Source, reference.Source);
        }
        catch (SchemaException)
        {
            // The file goes first, since files that were copied from each other often share an $id by mistake.
            var elsewhere = FindIdInOtherFiles(id, reference);
            if (elsewhere is null)
            {
                throw;
            }

            return elsewhere;
        }

        return RootIfJsonSchema(beside, from);
    }

    private Place? RootIfJsonSchema(SchemaFile file, Place referrer) =>
        file.Dialect == Dialect.JsonSchema ? RootOf(file, referrer) : null;

    private Place? FindIdInOtherFiles(Uri id, Reference reference)
    {
        if (!IsNamed(id))
        {
            return null;
        }

        return _files.Values.Select(file => FindIdIn(file, id, reference)).FirstOrDefault(found => found is not null);
    }

    private SchemaException NotHere(Reference reference, Uri id)
    {
        if (!IsNamed(id) || id.IsFile)
        {
            return reference.Fault("which is not in this file. Name another file by its path from this one.");
        }

        return reference.Fault($"which is not in this file. {files.AdviceOnUrl(id)}");
    }

    // Gives the last value that the tokens lead to, and how many of them it took.
    private (Node Reached, int Steps) FollowPointer(Node start, string[] tokens)
    {
        var reached = start;
        var steps = 0;
        while (steps < tokens.Length && ChildrenByToken(reached).TryGetValue(tokens[steps], out var child))
        {
            reached = child;
            steps++;
        }

        return (reached, steps);
    }

    private Dictionary<string, Node> ChildrenByToken(Node parent)
    {
        if (!_childrenByToken.TryGetValue(parent, out var children))
        {
            children = parent.Children.ToDictionary(Place.PointerToken);
            _childrenByToken[parent] = children;
        }

        return children;
    }
}
