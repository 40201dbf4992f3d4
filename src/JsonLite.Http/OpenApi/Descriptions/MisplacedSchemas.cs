using JsonLite.Dialects.JsonSchema.Language;
using JsonLite.Documents;
using JsonLite.Findings;
using JsonLite.Text;

namespace JsonLite.Http.OpenApi.Descriptions;

/// <summary>Notices a schema that stands where nothing reads it, so that anything would pass.</summary>
internal static class MisplacedSchemas
{
    /// <summary>Looks in a media type or a header that has no schema.</summary>
    public static List<Warning> In(Node owner) => Find(owner, IsOfSchema, "A schema belongs under \"schema\".");

    /// <summary>Looks in a response that has no body.</summary>
    public static List<Warning> InResponse(Node response, DescriptionFormat format)
    {
        var remedy = format switch
        {
            DescriptionFormat.Swagger2 => "In Swagger 2.0 a response has its \"schema\" directly.",
            DescriptionFormat.OpenApi3 => "In OpenAPI 3 a \"schema\" belongs under \"content\" and a media type.",
            _ => throw new ArgumentOutOfRangeException(nameof(format), format, "This is not a format."),
        };
        return Find(response, member => IsOfSchema(member) || IsOfContent(member), remedy);
    }

    private static List<Warning> Find(Node owner, Func<Node, bool> isMisplaced, string remedy)
    {
        var first = owner.Children.Where(isMisplaced).Take(1);
        return [.. first.Select(member => new Warning(member.KeySource.ToString(), DoubtAbout(member), remedy))];
    }

    private static string DoubtAbout(Node member) => $"{JsonText.Quote(member.Name)} checks nothing where it stands.";

    private static bool IsOfSchema(Node member)
    {
        // A header has a flag of this name.
        if (member.Name == "required")
        {
            return member.Type == JsonTypes.Array;
        }

        return Vocabulary.Checks.Contains(member.Name) || IsSpeltLike("schema", member);
    }

    private static bool IsOfContent(Node member) => IsSpeltLike("content", member) || member.Name.Contains('/');

    // Generators write an empty object for what is not there.
    private static bool IsSpeltLike(string key, Node member)
    {
        if (!member.Children.Any())
        {
            return false;
        }

        return member.Name == key || Spelling.Nearest(member.Name, [key]) is not null;
    }
}
