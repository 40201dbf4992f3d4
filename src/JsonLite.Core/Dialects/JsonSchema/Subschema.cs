using JsonLite.Dialects.JsonSchema.Language;
using JsonLite.Dialects.JsonSchema.References;
using JsonLite.Documents;
using JsonLite.Rules;

namespace JsonLite.Dialects.JsonSchema;

/// <summary>One object of a JSON Schema, with those of its keywords that count in its draft.</summary>
internal sealed class Subschema
{
    private readonly Dictionary<string, Keyword> _keywords = [];

    private Subschema(JsonSchemaReader reader, Target target)
    {
        Reader = reader;
        Target = target;
        Draft = target.Place.Draft;
    }

    public JsonSchemaReader Reader { get; }

    public Target Target { get; }

    public Draft Draft { get; }

    public Place Place => Target.Place;

    public Node Node => Place.Node;

    /// <summary>What OpenAPI adds, or null outside a description.</summary>
    public Flavor? Flavor => Place.File.Flavor;

    /// <summary>The keywords that can change a verdict, in the order of the file.</summary>
    public IEnumerable<Keyword> Keywords => _keywords.Values;

    /// <summary>Whether the draft ignores all but the <c>$ref</c> here.</summary>
    public bool IsOnlyReference => Draft.ReferenceStandsAlone && Node.Find("$ref"u8) is not null;

    /// <summary>Sorts out an object's keywords. It notes the definitions, and warns of what has no effect.</summary>
    public static Subschema Of(JsonSchemaReader reader, Target target)
    {
        var schema = new Subschema(reader, target);
        foreach (var member in schema.Node.Children)
        {
            schema.Take(Keyword.At(member));
        }

        return schema;
    }

    public Keyword? Find(string name) => _keywords.GetValueOrDefault(name);

    public bool HasKeywordIn(HashSet<string> names)
    {
        foreach (var name in _keywords.Keys)
        {
            if (names.Contains(name))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Reads a schema that stands inside this one.</summary>
    public Rule Read(Node inner, JsonTypes within = JsonTypes.All) => Reader.Read(Target.Inner(inner), within);

    /// <summary>Reads the schema that a keyword holds. Gives null if the keyword is not there.</summary>
    public Rule? ReadSchema(string name, JsonTypes within = JsonTypes.All)
    {
        var keyword = Find(name);
        if (keyword is null)
        {
            return null;
        }

        return Read(keyword.Value, within);
    }

    /// <summary>Reads the list of schemas that a keyword holds.</summary>
    public Rule[] ReadSchemas(Keyword keyword, JsonTypes within = JsonTypes.All)
    {
        var schemas = keyword.AsList("a list of one or more schemas");
        return Array.ConvertAll(schemas, schema => Read(schema, within));
    }

    /// <summary>Reads a pair of keywords such as <c>minItems</c> and <c>maxItems</c>.</summary>
    public List<Rule> ReadSizes(JsonTypes types, string minName, string maxName)
    {
        // Keyword.Sizes would refuse a minimum above the maximum, and JSON Schema allows that.
        List<Rule> rules = [];
        var min = Find(minName);
        if (min is not null)
        {
            rules.Add(new SizeRule(min.Source, types, min.AsCount(), SizeRule.Unbounded));
        }

        var max = Find(maxName);
        if (max is not null)
        {
            rules.Add(new SizeRule(max.Source, types, min: 0, max.AsCount()));
        }

        return rules;
    }

    /// <summary>Gives the schema that a reference names, or null if that is in another dialect.</summary>
    /// <param name="keyword"><c>$ref</c>, <c>$dynamicRef</c> or <c>$recursiveRef</c>.</param>
    public Target? Follow(Keyword keyword)
    {
        var reference = Reference.Of(keyword);
        var place = Reader.Resolver.Find(reference, Place);
        if (place is null)
        {
            return null;
        }

        if (keyword.Name != "$ref")
        {
            var anchor = keyword.Name == "$recursiveRef" ? NameIndex.RecursiveAnchor : reference.Fragment;
            return Target.Next(Target.Scope.Redirect(anchor, place));
        }

        if (Flavor is not null)
        {
            var type = Reader.Inheritance.BehindAliases(place);
            if (Reader.Inheritance.IsReferenceToBase(Place, type))
            {
                return Target.Next(type) with { IsBase = true };
            }
        }

        return Target.Next(place);
    }

    private void Take(Keyword keyword)
    {
        if (Vocabulary.Checks.Contains(keyword.Name))
        {
            TakeCheck(keyword);
        }
        else if (Vocabulary.Definitions.Contains(keyword.Name))
        {
            var definitions = keyword.AsMembers("an object that maps names to schemas");
            Reader.Definitions.AddRange(definitions.Select(Target.Inner));
        }
        else if (keyword.Name == "$schema")
        {
            Place.File.RefuseUnknownDraft(keyword.Value);
        }
        else if (keyword.Name is "$id" or "$anchor" or "$dynamicAnchor")
        {
            keyword.AsText("a URI or a name");
        }
        else
        {
            WarnIfMisspeltOrMisplaced(keyword);
        }
    }

    // The specification ignores what a draft does not know. Where the author probably meant something else, we warn.
    private void TakeCheck(Keyword keyword)
    {
        if (Draft.Lacks.Contains(keyword.Name))
        {
            Reader.Warn(keyword, $"{Draft.Name} does not have it.");
            return;
        }

        if (keyword.Name != "$ref" && IsOnlyReference)
        {
            Reader.Warn(keyword, $"in {Draft.Name} nothing beside \"$ref\" counts. Put both in an \"allOf\".");
            return;
        }

        // Descriptions carry this over from their parameters.
        if (Flavor is not null && keyword.Name == "required" && keyword.Value.Type == JsonTypes.Boolean)
        {
            WarnOfRequiredFlag(keyword);
            return;
        }

        var choosesSubtypeAgain = Target.IsBase && Reader.Inheritance.DiscriminatorOf(Place)!.PicksAmong(keyword);
        if (!choosesSubtypeAgain)
        {
            _keywords[keyword.Name] = keyword;
        }
    }

    private void WarnOfRequiredFlag(Keyword keyword)
    {
        // In Swagger 2.0 a header is its own schema, and there the flag does count.
        var isHeader = Node.Parent is { HasKey: true, Name: "headers" };
        if (keyword.Value.IsTrue && !isHeader)
        {
            Reader.Warn(keyword, "it takes a list of keys, beside \"properties\".");
        }
    }

    private void WarnIfMisspeltOrMisplaced(Keyword keyword)
    {
        var meant = Vocabulary.MeantBy(keyword.Name);
        if (meant is not null)
        {
            Reader.Warn(keyword, $"it is not a keyword. Did you mean \"{meant}\"?");
        }
        else if (Flavor is not null && JsonSchemaSigns.IsMisplacedSchema(keyword.Value))
        {
            Reader.Warn(keyword, "it is not a keyword of a schema, so what it holds checks nothing.");
        }
    }
}
