namespace JsonLite;

/// <summary>
/// The language that a schema is written in. The file's extension or the caller names it. It is never guessed from the
/// content.
/// </summary>
public enum Dialect
{
    /// <summary>
    /// A document matches itself, <c>null</c> is a wildcard, and keys that start with <c>!</c> are rules. Its files end
    /// in <c>.jsl</c>, and it is the default for any other name.
    /// </summary>
    Lite,

    /// <summary>
    /// Each string is a rule, such as <c>"int:1:99"</c>, and an object rejects the keys that it does not list. Its
    /// files end in <c>.jsd</c>.
    /// </summary>
    Dsl,

    /// <summary>Each key is a field with a <c>#type</c>. Its files end in <c>.jsv</c>.</summary>
    Fields,

    /// <summary>JSON Schema, from draft 4 to 2020-12. Its files end in <c>.schema.json</c>.</summary>
    JsonSchema,
}
