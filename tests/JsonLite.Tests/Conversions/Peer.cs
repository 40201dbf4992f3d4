using System.Text.Json;
using System.Text.RegularExpressions;
using Json.Schema;

namespace JsonLite.Tests.Conversions;

/// <summary>JsonSchema.Net, as a second opinion.</summary>
public sealed class Peer(string schema)
{
    // Finds the "$" that ends a pattern, and a "." just before it.
    private static readonly Regex PatternEnd = new(@"(?<=""pattern"": ""[^""]*)(?<dot>\.)?(?<!\\)\$""");

    private readonly JsonSchema _schema =
        JsonSchema.FromText(AsEcmaScript(schema), new BuildOptions { SchemaRegistry = new() }, new Uri("urn:example:schema"));

    public bool IsValid(string document) => _schema.Evaluate(JsonElement.Parse(document)).IsValid;

    // It runs patterns on .NET, where "$" passes a final line feed and "." takes a carriage return, against the specification.
    private static string AsEcmaScript(string schema) => PatternEnd.Replace(schema, end =>
    {
        var lastCharacter = end.Groups["dot"].Success ? @"[^\\r\\n]" : "";
        return lastCharacter + @"$(?!\\n)""";
    });
}
