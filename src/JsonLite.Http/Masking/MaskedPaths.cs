using System.Text;
using JsonLite.Documents;
using JsonLite.Paths;

namespace JsonLite.Http.Masking;

/// <summary>Finds what the setting <c>maskedPaths</c> covers in a body or a form.</summary>
internal sealed class MaskedPaths(IReadOnlyList<PathQuery> paths)
{
    private readonly Dictionary<string, bool> _coversField = [];

    public IReadOnlyList<PathQuery> All => paths;

    /// <summary>The values that the paths select. Each may be a container.</summary>
    public IEnumerable<Node> ValuesIn(Node root) => paths.SelectMany(path => path.Select(root).Found);

    /// <summary>The values that the paths select in a body. One that is not JSON has none.</summary>
    public IEnumerable<Node> ValuesIn(byte[] body, Encoding? declared)
    {
        if (paths.Count == 0 || body.Length == 0)
        {
            return [];
        }

        if (!JsonBody.TryParse(body, declared, out var root))
        {
            return [];
        }

        return ValuesIn(root);
    }

    /// <summary>A path covers a field if it would cover a key of that name at the top of a JSON body.</summary>
    public bool CoversField(string name)
    {
        if (paths.Count == 0)
        {
            return false;
        }

        if (!_coversField.TryGetValue(name, out var isCovered))
        {
            // A path can select only the key or the object around it, and either covers the key.
            var objectWithKey = Node.Parse(CompactJson.Object((name, "0")));
            isCovered = ValuesIn(objectWithKey).Any();
            _coversField[name] = isCovered;
        }

        return isCovered;
    }
}
