using JsonLite.Documents;
using JsonLite.Findings;

namespace JsonLite.Http.OpenApi.Descriptions;

/// <summary>A media type that a response may have, with the schema of its body.</summary>
/// <param name="mediaType">The type, or a range such as <c>text/*</c>.</param>
/// <param name="source">Where the type is written.</param>
/// <param name="owner">The object that has the key <c>schema</c>, if there is a schema.</param>
/// <param name="parts">The description.</param>
internal sealed class DescribedBody(string mediaType, SourcePosition source, Node owner, DescriptionParts parts)
{
    public MediaType MediaType { get; } = MediaType.Parse(mediaType);

    public SourcePosition Source => source;

    /// <summary>The schema, or null if any body of this type will do.</summary>
    public DescribedSchema? Schema => field ??= DescribedSchema.In(parts.Resolve(owner), parts);

    /// <summary>Gives a warning if there is no schema only because it is misplaced.</summary>
    public List<Warning> FindMisplacedSchema() => MisplacedSchemas.In(parts.Resolve(owner));
}
