using JsonLite.Documents;
using JsonLite.Findings;

namespace JsonLite.Http.OpenApi.Descriptions;

/// <summary>What a description says of one status of an operation.</summary>
internal sealed class DescribedResponse
{
    public DescribedResponse(Node response, Node operation, DescriptionParts parts)
    {
        Source = response.KeySource;

        // The specification says to ignore a header of this name, since the content describes it.
        var headers = parts.ResolvedMembers(response, "headers")
            .Where(header => !header.Name.Equals(Header.ContentType, StringComparison.OrdinalIgnoreCase));
        Headers = [.. headers.Select(header => new DescribedHeader(header, parts))];

        Bodies = parts.Format switch
        {
            DescriptionFormat.Swagger2 => ReadSchemaAndProduces(response, operation, parts),
            DescriptionFormat.OpenApi3 => ReadContent(response, parts),
            _ => throw new ArgumentOutOfRangeException(nameof(parts), parts.Format, "This is not a format."),
        };
        Warnings = Bodies.Length == 0 ? MisplacedSchemas.InResponse(response, parts.Format) : [];
    }

    public SourcePosition Source { get; }

    public DescribedHeader[] Headers { get; }

    /// <summary>One body for each media type. There are none if the response is described without a body.</summary>
    public DescribedBody[] Bodies { get; }

    /// <summary>A warning if there is no body only because its schema is misplaced.</summary>
    public IReadOnlyList<Warning> Warnings { get; }

    /// <summary>The body whose media type or range is nearest to the given type, if any takes it in.</summary>
    public DescribedBody? BodyFor(MediaType type)
    {
        DescribedBody? best = null;
        var bestFit = MediaType.NoFit;
        foreach (var body in Bodies)
        {
            var fit = body.MediaType.FitOf(type);
            if (fit.CompareTo(bestFit) > 0)
            {
                best = body;
                bestFit = fit;
            }
        }

        return best;
    }

    private static DescribedBody[] ReadContent(Node response, DescriptionParts parts)
    {
        var contents = parts.ResolvedMembers(response, "content");
        return [.. contents.Select(content => new DescribedBody(content.Name, content.KeySource, content, parts))];
    }

    private static DescribedBody[] ReadSchemaAndProduces(Node response, Node operation, DescriptionParts parts)
    {
        if (response.Find("schema"u8) is null)
        {
            return [];
        }

        var owner = operation.Find("produces"u8) is null ? parts.Root : operation;
        var types = DescriptionParts.Items(owner, "produces");
        if (types.Length == 0)
        {
            return [new DescribedBody(MediaType.Any, response.KeySource, response, parts)];
        }

        return [.. types.Select(type => new DescribedBody(type.Text, type.Source, response, parts))];
    }
}
