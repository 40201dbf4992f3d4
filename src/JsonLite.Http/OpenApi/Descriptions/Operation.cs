using System.Collections.Concurrent;
using System.Globalization;
using JsonLite.Documents;

namespace JsonLite.Http.OpenApi.Descriptions;

/// <summary>One method of one path, with the responses that are described for it.</summary>
internal sealed class Operation(Node member, PathItem path, DescriptionParts parts)
{
    private readonly ConcurrentDictionary<int, DescribedResponse?> _responses = new();

    public Node Node => member;

    public PathItem Path => path;

    public string Method { get; } = member.Name.ToUpperInvariant();

    /// <summary>What messages call the operation, such as <c>GET /orders/{id}</c>.</summary>
    public string Title => field ??= $"{Method} {path.Template}";

    public string? Id => Body.Find("operationId"u8)?.Text;

    /// <summary>The statuses as they are written, such as 200, 4XX and default.</summary>
    public List<string> Statuses => [.. Responses().Select(response => response.Name)];

    public SourcePosition ResponsesSource => (Body.Find("responses"u8) ?? member).KeySource;

    // The specification allows no $ref here, but descriptions in several files often have one.
    private Node Body => parts.Resolve(member);

    /// <summary>The response for the status itself, or else for its range, or else the default one.</summary>
    public DescribedResponse? ResponseFor(int status)
    {
        if (!_responses.TryGetValue(status, out var response))
        {
            response = ReadResponse(status);
            _responses[status] = response;
        }

        return response;
    }

    /// <summary>The object that describes the parameter in the path's last segment, if there is one.</summary>
    public Node? LastPathParameter()
    {
        var name = path.Pattern.Segments[^1].Text.Trim('{', '}');
        var parameters = DescriptionParts.Items(Body, "parameters").Concat(path.Parameters());
        foreach (var parameter in parameters.Select(parts.Resolve))
        {
            if (parameter.Find("name"u8)?.Text == name && parameter.Find("in"u8)?.Text == "path")
            {
                return parameter;
            }
        }

        return null;
    }

    /// <summary>Whether the description says that the path's last parameter may hold slashes.</summary>
    public bool IsCatchAll()
    {
        // OpenAPI has no way to say so. These are the ways of ASP.NET Core, Amazon's gateway and GitHub.
        var last = path.Pattern.Segments[^1].Text;
        if (last.StartsWith("{*", StringComparison.Ordinal) || last.EndsWith("+}", StringComparison.Ordinal))
        {
            return true;
        }

        return LastPathParameter()?.Find("x-multi-segment"u8)?.IsTrue == true;
    }

    private DescribedResponse? ReadResponse(int status)
    {
        var exact = status.ToString(CultureInfo.InvariantCulture);
        string[] keys = [exact, $"{exact[0]}XX", "default"];
        var responses = Responses();
        foreach (var key in keys)
        {
            var index = responses.FindIndex(response => response.Name.Equals(key, StringComparison.OrdinalIgnoreCase));
            if (index >= 0)
            {
                return new DescribedResponse(parts.Resolve(responses[index]), Body, parts);
            }
        }

        return null;
    }

    private List<Node> Responses()
    {
        var responses = Body.Find("responses"u8);
        if (responses is null)
        {
            return [];
        }

        return [.. parts.Resolve(responses.Value).Children.Where(member => !DescriptionParts.IsExtension(member))];
    }
}
