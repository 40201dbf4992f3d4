using static JsonLite.Tests.Support.RandomValues;

namespace JsonLite.Mongo.Tests;

/// <summary>Each of a list of rules, tried against each value in each kind of place.</summary>
internal static class ListedCases
{
    private static readonly string[] Rules =
    [
        "1", "\"$b\"", "null", "[]", "{}", "[1, 2]", """{"b": 1}""",
        """{"!value": null}""",
        """{"!value": {"b": 1, "c": [2]}}""",
        """{"!enum": [1, null, "x"]}""",
        """{"!empty": true}""",
        """{"!not": 1}""",
        """{"!type": ["array", "string"]}""",
        """{"!is": "any"}""",
        """{"!is": "int:1:2|absent"}""",
        """{"!is": "float"}""",
        """{"!is": "regex:x$"}""",
        """{"!is": "str:1"}""",
        """{"!length": 2}""",
        """{"!multipleOf": 2}""",
        """{"!contains": null}""",
        """{"!unordered": [{"!is": "int"}, 1]}""",
        """{"!items": {"!is": "email"}}""",
        """{"!items": {"!is": "number"}, "!uniqueItems": true}""",
        """{"!properties": {"b": 1}, "!additionalProperties": false}""",
        """{"!patternProperties": {"^b": {"!type": "array"}, "c$": [2]}}""",
        """{"!patternProperties": {"^b": 1}, "!additionalProperties": false}""",
        """{"!propertyNames": {"!pattern": "^[ab]$"}}""",
    ];

    // These have what lite cannot say, or apply a rule for keys to the document itself, beside its _id.
    private static readonly string[] JsonSchemas =
    [
        """{"properties": {"a": {"contains": {"const": 1}, "minContains": 2}}}""",
        """{"properties": {"a": {"contains": {"const": 2}, "minContains": 0, "maxContains": 1}}}""",
        """{"propertyNames": {"pattern": "^[a-z]+$"}, "patternProperties": {"^a|id": {"type": "array"}}}""",
    ];

    private static readonly string[] PlainValues =
    [
        "null", "1", "2", "2.0", "2.5", "true",
        Quote("x"), Quote("x\n"), Quote("x\n\n"), Quote("😀"), Quote("$b"), Quote("ada@example.com"),
        "[]", "{}", "[1, 2]", "[2, 1]", "[1, 1]", "[2, 2]",
        """{"b": 1}""", """{"b": [1]}""", """{"b": null}""", """{"b": 1, "c": [2]}""", """{"c": [2], "b": 1}""",
    ];

    // The null stands for a key that is left out.
    private static readonly string[] Values = [null, .. PlainValues, .. PlainValues.Select(value => List([value]))];

    private static readonly Place[] Places =
    [
        inner => ("a", inner),
        inner => ("o", Object(("a", inner))),
        inner => ("o", Object(("0", inner))),
        inner => ("o.a", inner),
        inner => ("$a", Object(("", inner))),
        inner => ("o", List([Object(("a", inner))])),
    ];

    /// <summary>Gives the top-level member that holds a value or rule somewhere inside it.</summary>
    private delegate (string Key, string Value) Place(string inner);

    public static int Count => Rules.Length + JsonSchemas.Length;

    public static IEnumerable<RandomCase> All()
    {
        var documents = Documents().ToArray();
        var inLite = Rules.Select(rule => new RandomCase(InEveryPlace(rule), Dialect.Lite, documents));
        return inLite.Concat(JsonSchemas.Select(schema => new RandomCase(schema, Dialect.JsonSchema, documents)));
    }

    // Each place has its own tag, so that one filter covers them all.
    private static string InEveryPlace(string rule)
    {
        var alternatives = Places.Select((place, tag) => Object(("tag", $"{tag}"), place(rule)));
        return Object(("!anyOf", List(alternatives)));
    }

    private static IEnumerable<string> Documents() =>
        from tag in Enumerable.Range(0, Places.Length)
        from place in Places
        from value in Values
        select Object(("tag", $"{tag}"), ("b", "1"), place(value));
}
