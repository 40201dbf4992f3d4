using JsonLite.Documents;
using JsonLite.Rules;
using JsonLite.Text;

namespace JsonLite.Dialects.JsonSchema;

/// <summary>Reads JSON Schema straight into rules, so that each keeps its line in the original file.</summary>
internal sealed class JsonSchemaReader
{
    private readonly SchemaFile _file;
    private readonly HashSet<Node> _defined = [];
    private readonly Queue<Node> _pending = [];
    private readonly SortedDictionary<int, string> _warnings = [];

    public JsonSchemaReader(SchemaFile file)
    {
        _file = file;
        Draft = DraftOf(file.Document.Root) ?? Draft.Unstated;
        Index = new ReferenceIndex(file.Document.Root, Draft);
    }

    public Draft Draft { get; }

    public ReferenceIndex Index { get; }

    public static SchemaException Refusal(Keyword keyword, string reason) => new(keyword.Source, $"The keyword \"{keyword.Name}\" cannot be imported: {reason}.");

    public Rule ReadRoot()
    {
        var root = _file.Document.Root;
        Dictionary<Node, Rule> rules = new() { [root] = Read(root) };
        foreach (var (_, schema) in Index.Anchors)
        {
            Define(schema);
        }

        while (_pending.TryDequeue(out var schema))
        {
            _file.Definitions[ReferenceIndex.PointerOf(schema)] = rules[schema] = Read(schema);
        }

        // Another file can name a definition by its pointer, by its anchor or by its bare name.
        var named = Vocabulary.Definitions.SelectMany(name => root.Find(name)?.Children.ToArray() ?? []).Select(member => (member.Name, member));
        foreach (var (name, schema) in Index.Anchors.Concat(named))
        {
            _file.Definitions.TryAdd(name, rules[schema]);
        }

        _file.Warnings.AddRange(_warnings.Values);
        return rules[root];
    }

    /// <param name="schema">A schema or subschema.</param>
    /// <param name="within">The types that the enclosing schema lets through. The rule may give any verdict for the others.</param>
    public Rule Read(Node schema, JsonTypes within = JsonTypes.All)
    {
        CallStack.EnsureRoom();
        if (DraftOf(schema) is { } draft && (draft == Draft.Seven) != (Draft == Draft.Seven))
        {
            throw new SchemaException(schema.Source, "This subschema's \"$schema\" names another draft than the file's. Move it to a file of its own.");
        }

        return schema.Type switch
        {
            JsonTypes.Object => new SubschemaReader(this, schema).Read(within),
            JsonTypes.Boolean => schema.IsTrue ? new TypeRule(schema.Source, JsonTypes.All) : new AbsentRule(schema.Source),
            _ => throw new SchemaException(
                schema.Source, $"A JSON Schema is an object, true or false, but found {JsonText.Printable(Prose.Shorten(JsonText.Compact(schema), 60))}."),
        };
    }

    public RefRule ReadReference(Keyword keyword)
    {
        var target = Index.Find(keyword);
        if (target is { } schema)
        {
            Define(schema);
        }

        var reference = new RefRule(keyword.Source, target is null ? Uri.UnescapeDataString(keyword.AsText()) : "#" + ReferenceIndex.PointerOf(target.Value));
        _file.References.Add(reference);
        return reference;
    }

    /// <summary>Has a schema read later, and entered under its pointer among the file's definitions.</summary>
    public void Define(Node schema)
    {
        if (schema != _file.Document.Root && _defined.Add(schema))
        {
            _pending.Enqueue(schema);
        }
    }

    public void Warn(Keyword keyword, string reason) =>
        _warnings[keyword.Source.Offset] = $"{keyword.Source.WithColumn()}: {JsonText.Quote(keyword.Name)} is ignored: {reason}";

    private static Draft? DraftOf(Node schema)
    {
        if (schema.Find("$schema"u8) is not { } address)
        {
            return null;
        }

        var keyword = new Keyword("$schema", address, address.KeySource);
        return Vocabulary.DraftOf(keyword.AsText("a URI"))
            ?? throw Refusal(keyword, $"{JsonText.Quote(Prose.Shorten(address.Text, 100))} is neither draft 7 nor 2020-12");
    }
}
