using JsonLite.Documents;
using JsonLite.Http.OpenApi.Routing;

namespace JsonLite.Http.OpenApi.Descriptions;

/// <summary>One member of a description's <c>paths</c>, with its operations.</summary>
internal sealed class PathItem(Node member, DescriptionParts parts)
{
    private static readonly string[] Methods = ["get", "put", "post", "delete", "options", "head", "patch", "trace"];

    /// <summary>The path as the description writes it, without any server's path.</summary>
    public string Template { get; } = UrlPath.Rooted(member.Name);

    public PathPattern Pattern => field ??= new PathPattern(QueryPattern.PathBefore(Template));

    public QueryPattern Query { get; } = new(member.Name);

    public SourcePosition Source => member.KeySource;

    /// <exception cref="SchemaException">The item is a reference that cannot be followed.</exception>
    public IReadOnlyList<Operation> Operations => field ??= ReadOperations();

    public Operation? Find(string method)
    {
        foreach (var operation in Operations)
        {
            if (operation.Method.Equals(method, StringComparison.OrdinalIgnoreCase))
            {
                return operation;
            }
        }

        return null;
    }

    /// <summary>The paths of the servers that this item and its operations name for themselves.</summary>
    public List<string> OwnServerPaths()
    {
        try
        {
            var owners = parts.Chain(member).Concat(Operations.Select(operation => operation.Node));
            return [.. owners.SelectMany(ServerPaths.Of)];
        }
        catch (JsonLiteException)
        {
            // The fault is reported when a request needs this item.
            return [];
        }
    }

    /// <summary>The parameters that all the item's operations share.</summary>
    public IEnumerable<Node> Parameters() =>
        parts.Chain(member).SelectMany(item => DescriptionParts.Items(item, "parameters"));

    // A path item may have operations of its own beside its $ref, and those come first.
    private List<Operation> ReadOperations()
    {
        var members = parts.Chain(member).SelectMany(item => item.Children);
        var operations = members.Where(child => Methods.Contains(child.Name, StringComparer.OrdinalIgnoreCase));
        return [.. operations.Select(operation => new Operation(operation, this, parts))];
    }
}
