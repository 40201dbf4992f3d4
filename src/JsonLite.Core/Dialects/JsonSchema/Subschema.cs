using JsonLite.Documents;
using JsonLite.Rules;
using JsonLite.Text;

namespace JsonLite.Dialects.JsonSchema;

/// <summary>One object of a JSON Schema, with those of its keywords that count in the file's draft.</summary>
internal sealed class Subschema
{
    // Nearly any short word is one edit away from "if" or "not".
    private const int ShortestNameToCorrect = 4;

    private readonly Dictionary<string, Keyword> _keywords = [];

    private Subschema(JsonSchemaReader reader, Node node)
    {
        Reader = reader;
        Node = node;
    }

    public JsonSchemaReader Reader { get; }

    public Node Node { get; }

    /// <summary>The keywords that can change a verdict, in the order of the file.</summary>
    public IEnumerable<Keyword> Keywords => _keywords.Values;

    /// <summary>Sorts out an object's keywords. It queues the definitions, and warns of what has no effect.</summary>
    public static Subschema Of(JsonSchemaReader reader, Node node)
    {
        var schema = new Subschema(reader, node);
        foreach (var member in node.Children)
        {
            schema.Take(JsonSchemaReader.KeywordAt(member));
        }

        return schema;
    }

    public Keyword? Find(string name) => _keywords.GetValueOrDefault(name);

    /// <summary>Reads the schema that a keyword holds. Gives null if the keyword is not there.</summary>
    public Rule? ReadSchema(string name, JsonTypes within = JsonTypes.All)
    {
        var keyword = Find(name);
        if (keyword is null)
        {
            return null;
        }

        return Reader.Read(keyword.Value, within);
    }

    /// <summary>Reads the list of schemas that a keyword holds.</summary>
    public Rule[] ReadSchemas(Keyword keyword, JsonTypes within = JsonTypes.All)
    {
        var schemas = keyword.AsList("a list of one or more schemas");
        return Array.ConvertAll(schemas, schema => Reader.Read(schema, within));
    }

    /// <summary>Reads a pair of keywords such as <c>minItems</c> and <c>maxItems</c>.</summary>
    public List<Rule> ReadSizes(JsonTypes types, string minName, string maxName)
    {
        // Read together, a minimum above the maximum would be refused, and JSON Schema allows that.
        var least = Keyword.Sizes(types, Find(minName), max: null);
        var most = Keyword.Sizes(types, min: null, Find(maxName));
        return least.Concat(most).ToList();
    }

    // The specification ignores what a draft does not know. Where the author probably meant something else, we warn.
    private void Take(Keyword keyword)
    {
        if (keyword.Name is "$dynamicRef" or "$recursiveRef")
        {
            throw JsonSchemaReader.Refusal(keyword, "its target depends on the way there; use \"$ref\"");
        }

        if (Vocabulary.Definitions.Contains(keyword.Name))
        {
            foreach (var definition in keyword.AsMembers("an object that maps names to schemas"))
            {
                Reader.Define(definition);
            }
        }
        else if (!Vocabulary.Checks.Contains(keyword.Name))
        {
            WarnIfMisspelt(keyword);
        }
        else if (Reader.Draft == Draft.Seven)
        {
            TakeInDraftSeven(keyword);
        }
        else
        {
            _keywords[keyword.Name] = keyword;
        }
    }

    private void TakeInDraftSeven(Keyword keyword)
    {
        if (Vocabulary.SinceDraftSeven.Contains(keyword.Name))
        {
            Reader.Warn(keyword, "draft 7 does not have it.");
        }
        else if (keyword.Name != "$ref" && Node.Find("$ref"u8) is not null)
        {
            Reader.Warn(keyword, "in draft 7 nothing beside \"$ref\" counts. Put both in an \"allOf\".");
        }
        else
        {
            _keywords[keyword.Name] = keyword;
        }
    }

    private void WarnIfMisspelt(Keyword keyword)
    {
        var isExtension = keyword.Name.StartsWith("x-", StringComparison.Ordinal);
        if (isExtension || keyword.Name.Length < ShortestNameToCorrect)
        {
            return;
        }

        var suggestion = Spelling.Suggest(keyword.Name, Vocabulary.Checks);
        if (suggestion.Length > 0)
        {
            Reader.Warn(keyword, $"it is not a keyword.{suggestion}");
        }
    }
}
