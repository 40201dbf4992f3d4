using JsonLite.Documents;
using JsonLite.Findings;
using JsonLite.Rules;
using JsonLite.Text;

namespace JsonLite.Dialects.JsonSchema;

/// <summary>
/// Reads a file of JSON Schema straight into rules, so that each rule keeps its line in that file. This class holds
/// what the whole file shares, and a <see cref="SubschemaReader"/> reads each object in it.
/// </summary>
internal sealed class JsonSchemaReader
{
    private const int LongestValueShown = 60;
    private const int LongestAddressShown = 100;

    private readonly SchemaFile _file;
    private readonly HashSet<Node> _definitions = [];
    private readonly Queue<Node> _unreadDefinitions = [];

    // A schema can be read twice, in place and as a definition. Keying by offset gives each warning once, in order.
    private readonly SortedDictionary<int, Warning> _warningsByOffset = [];

    public JsonSchemaReader(SchemaFile file)
    {
        _file = file;
        Draft = StatedDraft(Root) ?? Draft.Unstated;
        Index = new ReferenceIndex(Root, Draft);
    }

    public Draft Draft { get; }

    public ReferenceIndex Index { get; }

    private Node Root => _file.Document.Root;

    /// <summary>Takes a member of a schema object as a keyword.</summary>
    public static Keyword KeywordAt(Node member) => new(member.Name, member, member.KeySource);

    /// <summary>Makes the error for a keyword that is valid JSON Schema, but that no rule can express.</summary>
    public static SchemaException Refusal(Keyword keyword, string reason) =>
        new(keyword.Source, $"The keyword \"{keyword.Name}\" cannot be imported: {reason}.");

    /// <summary>Reads the whole file, and fills in its definitions, references and warnings.</summary>
    public Rule ReadRoot()
    {
        var rootRule = Read(Root);
        foreach (var anchor in Index.Anchors)
        {
            Define(anchor.Schema);
        }

        // Reading one definition can add others to the queue.
        var rules = new Dictionary<Node, Rule> { [Root] = rootRule };
        while (_unreadDefinitions.TryDequeue(out var schema))
        {
            var rule = Read(schema);
            rules[schema] = rule;
            _file.Definitions[ReferenceIndex.PointerOf(schema)] = rule;
        }

        AddShortNames(rules);
        _file.Warnings.AddRange(_warningsByOffset.Values);
        return rootRule;
    }

    /// <summary>Reads one schema of the file.</summary>
    /// <param name="schema">An object, <c>true</c> or <c>false</c>.</param>
    /// <param name="within">
    /// The types that the enclosing schema lets through. The rule may give any verdict for the other types, which
    /// often makes it simpler.
    /// </param>
    public Rule Read(Node schema, JsonTypes within = JsonTypes.All)
    {
        CallStack.EnsureRoom();
        RefuseOtherDraft(schema);
        if (schema.Type == JsonTypes.Object)
        {
            return new SubschemaReader(Subschema.Of(this, schema)).Read(within);
        }

        if (schema.Type != JsonTypes.Boolean)
        {
            throw NotASchema(schema);
        }

        if (schema.IsTrue)
        {
            return TypeRule.Wildcard(schema.Source);
        }

        return new AbsentRule(schema.Source);
    }

    /// <summary>Reads a <c>$ref</c>, which the loader links when every file has been read.</summary>
    public RefRule ReadReference(Keyword keyword)
    {
        var reference = new RefRule(keyword.Source, DefineTarget(keyword));
        _file.References.Add(reference);
        return reference;
    }

    /// <summary>Queues a schema to be read later, and entered among the file's definitions by its pointer.</summary>
    public void Define(Node schema)
    {
        if (schema != Root && _definitions.Add(schema))
        {
            _unreadDefinitions.Enqueue(schema);
        }
    }

    /// <summary>Warns that a keyword is ignored.</summary>
    public void Warn(Keyword keyword, string reason)
    {
        var doubt = $"{JsonText.Quote(keyword.Name)} is ignored: {reason}";
        _warningsByOffset[keyword.Source.Offset] = new Warning(keyword.Source.WithColumn(), doubt);
    }

    private static Draft? StatedDraft(Node schema)
    {
        var member = schema.Find("$schema"u8);
        if (member is null)
        {
            return null;
        }

        var keyword = KeywordAt(member.Value);
        var address = keyword.AsText("a URI");
        var draft = Vocabulary.DraftOf(address);
        if (draft is null)
        {
            var shown = JsonText.Quote(Prose.Shorten(address, LongestAddressShown));
            throw Refusal(keyword, $"{shown} is neither draft 7 nor 2020-12");
        }

        return draft;
    }

    private static SchemaException NotASchema(Node value)
    {
        var shown = JsonText.Printable(Prose.Shorten(JsonText.Compact(value), LongestValueShown));
        return new SchemaException(value.Source, $"A JSON Schema is an object, true or false, but found {shown}.");
    }

    private void RefuseOtherDraft(Node schema)
    {
        var stated = StatedDraft(schema);
        if (stated is null)
        {
            return;
        }

        // An unstated draft is read as 2020-12, so only draft 7 clashes with the others.
        var schemaIsSeven = stated == Draft.Seven;
        var fileIsSeven = Draft == Draft.Seven;
        if (schemaIsSeven != fileIsSeven)
        {
            throw new SchemaException(
                schema.Source,
                "This subschema's \"$schema\" names another draft than the file's. Move it to a file of its own.");
        }
    }

    // Defines the target of a reference if it is in this file. Returns the text by which the loader will find it.
    private string DefineTarget(Keyword reference)
    {
        var target = Index.Find(reference);
        if (target is null)
        {
            return Uri.UnescapeDataString(reference.AsText());
        }

        Define(target.Value);
        return "#" + ReferenceIndex.PointerOf(target.Value);
    }

    // Besides its pointer, another file can use a definition's anchor or its bare name. An anchor wins a clash.
    private void AddShortNames(Dictionary<Node, Rule> rules)
    {
        foreach (var anchor in Index.Anchors)
        {
            _file.Definitions.TryAdd(anchor.Name, rules[anchor.Schema]);
        }

        foreach (var keywordName in Vocabulary.Definitions)
        {
            var definitions = Root.Find(keywordName);
            if (definitions is null)
            {
                continue;
            }

            foreach (var definition in definitions.Value.Children)
            {
                _file.Definitions.TryAdd(definition.Name, rules[definition]);
            }
        }
    }
}
