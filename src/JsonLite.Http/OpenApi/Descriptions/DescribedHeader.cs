using JsonLite.Documents;
using JsonLite.Findings;

namespace JsonLite.Http.OpenApi.Descriptions;

/// <summary>A header that a response may or must have.</summary>
internal sealed class DescribedHeader(Node member, DescriptionParts parts)
{
    private readonly Node _header = parts.Resolve(member);

    public string Name { get; } = member.Name;

    public SourcePosition Source => member.KeySource;

    public bool IsRequired => _header.Find("required"u8)?.IsTrue == true;

    /// <summary>What stands between the items of a list.</summary>
    public char Separator => _header.Find("collectionFormat"u8)?.Text switch
    {
        "ssv" => ' ',
        "tsv" => '\t',
        "pipes" => '|',
        _ => ',',
    };

    /// <summary>The schema, or null if any value will do.</summary>
    public DescribedSchema? Schema => field ??= ReadSchema();

    /// <summary>Gives a warning if there is no schema only because it is misplaced.</summary>
    public List<Warning> FindMisplacedSchema() => MisplacedSchemas.In(_header);

    private DescribedSchema? ReadSchema()
    {
        // In Swagger 2.0 the header has the keywords of a schema itself.
        if (parts.Format == DescriptionFormat.Swagger2 && _header.Find("type"u8) is not null)
        {
            return new DescribedSchema(_header, parts);
        }

        var contents = DescriptionParts.Members(_header, "content");
        if (contents.Length > 0)
        {
            return DescribedSchema.In(contents[0], parts);
        }

        return DescribedSchema.In(_header, parts);
    }
}
