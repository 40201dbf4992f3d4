using JsonLite.Http.OpenApi.Routing;

namespace JsonLite.Http.OpenApi.Descriptions;

/// <summary>A path item, and a template at which it can be reached: its own, or that after a server's path.</summary>
internal sealed record Route(PathItem Item, PathPattern Pattern, bool HasServerPath);

/// <summary>Finds the operation that a request is for.</summary>
internal sealed class Routes
{
    private readonly PathTree<Route> _tree = new();
    private readonly List<Route> _all = [];

    public Routes(DescriptionParts parts)
    {
        Servers = ServerPaths.Of(parts.Root);
        var members = parts.ResolvedMembers(parts.Root, "paths").Where(path => !DescriptionParts.IsExtension(path));
        var items = members.Select(member => new PathItem(member, parts));

        // Of the routes with one path the first wins, which must be the one that asks most of the query.
        foreach (var item in items.OrderByDescending(item => item.Query.Count))
        {
            Add(item);
        }
    }

    /// <summary>The paths of the servers that the whole description names.</summary>
    public IReadOnlyList<string> Servers { get; }

    public IReadOnlyList<Route> All => _all;

    /// <summary>
    /// Takes the most literal path that has the method, as a server's router does. One that fits exactly comes before
    /// one that differs in letter case or a trailing slash.
    /// </summary>
    public Operation? Find(string method, UrlPath path)
    {
        foreach (var route in Matching(path))
        {
            var operation = route.Item.Find(method);
            if (operation is not null)
            {
                return operation;
            }
        }

        return WouldCatch(method, path).FirstOrDefault(operation => operation.IsCatchAll());
    }

    /// <summary>The routes that a path fits, whatever their methods, with the best first.</summary>
    public List<Route> Matching(UrlPath path)
    {
        var routes = _tree.Find(path);
        routes.RemoveAll(route => !route.Item.Query.Matches(path));
        if (routes.Count <= 1)
        {
            return routes;
        }

        var exactFirst = routes.OrderByDescending(route => route.Pattern.MatchesExactly(path));
        return [.. exactFirst.ThenByDescending(route => route.HasServerPath)];
    }

    /// <summary>The operations that would take the path if their last parameter could hold slashes.</summary>
    public IEnumerable<Operation> WouldCatch(string method, UrlPath path)
    {
        var routes = _all.Where(route => route.Pattern.MatchesAsCatchAll(path) && route.Item.Query.Matches(path));
        var longestFirst = routes.OrderByDescending(route => route.Pattern.Segments.Length);
        return longestFirst.Select(route => route.Item.Find(method)).OfType<Operation>();
    }

    private void Add(PathItem item)
    {
        foreach (var server in item.OwnServerPaths().Union(Servers))
        {
            Add(new Route(item, new PathPattern(server + QueryPattern.PathBefore(item.Template)), HasServerPath: true));
        }

        // An API under test often runs without the gateway that adds the server's path.
        Add(new Route(item, item.Pattern, HasServerPath: false));
    }

    private void Add(Route route)
    {
        _tree.Add(route.Pattern, route);
        _all.Add(route);
    }
}
