using System.Text.RegularExpressions;

namespace JsonLite.Http.OpenApi.Routing;

/// <summary>
/// The query in a template such as <c>/files?comp=list</c>. The specification has none, but descriptions use one to
/// tell apart the operations of one path.
/// </summary>
internal sealed partial class QueryPattern(string template)
{
    private readonly Pair[] _demands = Array.FindAll(PairsOf(Query().Match(template).Value), IsFixed);

    /// <summary>The number of things that a request's query must have.</summary>
    public int Count => _demands.Length;

    public static string PathBefore(string template) => Query().Replace(template, "");

    public bool Matches(UrlPath path)
    {
        if (Count == 0)
        {
            return true;
        }

        var sent = PairsOf(path.Query);
        return _demands.All(demand => sent.Any(demand.IsMetBy));
    }

    // A parameter asks for nothing, since a test may leave it out on purpose.
    private static bool IsFixed(Pair pair) => !pair.Name.Contains('{') && !pair.Value.Contains('{');

    private static Pair[] PairsOf(string query)
    {
        var pairs = query.TrimStart('?').Split('&', StringSplitOptions.RemoveEmptyEntries);
        return Array.ConvertAll(pairs, Pair.Parse);
    }

    // It starts at "{?", as in a URI template, or at a "?" that is not in a parameter's name.
    [GeneratedRegex(@"(\{\?|\?(?![^{}]*\})).*")]
    private static partial Regex Query();

    private sealed record Pair(string Name, string Value)
    {
        public static Pair Parse(string text)
        {
            var halves = Array.ConvertAll(text.Split('=', 2), Uri.UnescapeDataString);
            return new Pair(halves[0], halves.ElementAtOrDefault(1) ?? "");
        }

        public bool IsMetBy(Pair sent) => sent.Name == Name && (Value == "" || sent.Value == Value);
    }
}
