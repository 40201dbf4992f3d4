using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace JsonLite.Benchmarks;

/// <summary>A JSON Schema that chooses among 100 alternatives, and items that take each of them in turn.</summary>
public sealed class WideChoice
{
    private const int Alternatives = 100;
    private const int Items = 10_000;

    // The chain is nested deeper than the writer allows by default.
    private static readonly JsonSerializerOptions Deep =
        new(JsonSerializerOptions.Default) { MaxDepth = 2 * Alternatives };

    private readonly LiteSchema _schema;
    private readonly byte[] _document;

    private WideChoice(string name, JsonObject itemSchema, Func<int, JsonNode> makeItem)
    {
        var definitions = new JsonObject();
        foreach (var index in Enumerable.Range(0, Alternatives))
        {
            definitions[$"event{index}"] = Event(index);
        }

        var schema = new JsonObject { ["type"] = "array", ["items"] = itemSchema, ["$defs"] = definitions };
        var items = new JsonArray([.. Enumerable.Range(0, Items).Select(item => makeItem(item % Alternatives))]);
        Name = name;
        _schema = LiteSchema.Parse(schema.ToJsonString(Deep), Dialect.JsonSchema);
        _document = Encoding.UTF8.GetBytes(items.ToJsonString());
    }

    public string Name { get; }

    public static WideChoice[] All() =>
    [
        new("`oneOf` by tag", Keyword("oneOf", Reference), TaggedItem),
        new("`anyOf` by required key", Keyword("anyOf", WithOwnKey), KeyedItem),
        new("`if` nested in `else`", Chain(), TaggedItem),
        new("`if` side by side", Keyword("allOf", Condition), TaggedItem),
        new("`oneOf` of constants", Keyword("oneOf", index => new JsonObject { ["const"] = Tag(index) }), Tag),
        new("`enum`", Keyword("enum", Tag), Tag),
    ];

    public void Match()
    {
        if (!_schema.Check(_document).IsMatch)
        {
            throw new InvalidOperationException($"The items do not match {Name}.");
        }
    }

    public void Parse() => JsonDocument.Parse(_document).Dispose();

    private static JsonNode Tag(int index) => $"event-{index}";

    // The tag comes last, where it is the slowest to find.
    private static JsonObject TaggedItem(int index) =>
        new() { ["id"] = 1000 + index, ["name"] = "cedar", ["active"] = true, ["kind"] = Tag(index) };

    private static JsonObject KeyedItem(int index) => new() { ["id"] = 1000 + index, [$"key{index}"] = "cedar" };

    private static JsonObject Keyword(string name, Func<int, JsonNode> makeMember) =>
        new() { [name] = new JsonArray([.. Enumerable.Range(0, Alternatives).Select(makeMember)]) };

    private static JsonObject Reference(int index) => new() { ["$ref"] = $"#/$defs/event{index}" };

    private static JsonNode Event(int index) => JsonNode.Parse($$"""
        {
          "type": "object",
          "properties": {
            "id": { "type": "integer", "minimum": 1 },
            "name": { "type": "string", "maxLength": 20 },
            "active": { "type": "boolean" },
            "kind": { "const": "event-{{index}}" }
          },
          "required": ["id", "kind"],
          "additionalProperties": false
        }
        """)!;

    private static JsonNode WithOwnKey(int index) => JsonNode.Parse($$"""
        {
          "type": "object",
          "properties": { "id": { "type": "integer" }, "key{{index}}": { "type": "string" } },
          "required": ["id", "key{{index}}"]
        }
        """)!;

    private static JsonObject Condition(int index) => new()
    {
        ["if"] = JsonNode.Parse($$"""{ "properties": { "kind": { "const": "event-{{index}}" } } }"""),
        ["then"] = Reference(index),
    };

    private static JsonObject Chain()
    {
        var chain = new JsonObject { ["not"] = true };
        foreach (var index in Enumerable.Range(0, Alternatives))
        {
            var link = Condition(index);
            link["else"] = chain;
            chain = link;
        }

        return chain;
    }
}
