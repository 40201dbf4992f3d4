using JsonLite.Documents;
using JsonLite.Exporting;
using JsonLite.Exporting.Mongo;

namespace JsonLite;

public sealed partial class LiteSchema
{
    /// <summary>
    /// Writes this schema, with all that it refers to, as one lite schema that gives the same verdicts.
    /// </summary>
    /// <exception cref="SchemaException">A rule has no spelling that would be read back as that rule.</exception>
    public string ToLite() => LayOut(new LiteWriter(_file, Options).WriteFile());

    /// <summary>
    /// Writes this schema, with all that it refers to, as JSON Schema 2020-12. Where a verdict could differ, the
    /// <c>$comment</c> at the top says why. To get the reasons as a list instead, use
    /// <see cref="ToJsonSchema(out IReadOnlyList{string})"/>.
    /// </summary>
    public string ToJsonSchema() => LayOut(new JsonSchemaWriter(_file).WriteFile(commentsOnWarnings: true));

    /// <summary>Writes this schema, with all that it refers to, as JSON Schema 2020-12.</summary>
    /// <param name="warnings">
    /// Each rule that JSON Schema cannot say exactly, with its file, line and column. If the list is empty, the two
    /// schemas give the same verdicts.
    /// </param>
    public string ToJsonSchema(out IReadOnlyList<string> warnings)
    {
        var writer = new JsonSchemaWriter(_file);
        var schema = writer.WriteFile(commentsOnWarnings: false);
        warnings = writer.Warnings;
        return LayOut(schema);
    }

    /// <summary>
    /// Writes a filter, as JSON, that selects exactly the matching documents in MongoDB 5.0 or later.
    /// </summary>
    /// <exception cref="SchemaException">A rule cannot be expressed. The message names it.</exception>
    public string ToMongoFilter() => LayOut(new MongoFilterWriter().Write(Root));

    private static string LayOut(string json) => JsonLayout.Write(Node.Parse(json));
}
