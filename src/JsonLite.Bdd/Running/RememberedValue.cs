using JsonLite.Baselines;
using JsonLite.Documents;
using JsonLite.Http;
using JsonLite.Http.Checks;
using JsonLite.Masking;

namespace JsonLite.Bdd.Running;

/// <summary>A variable's value as the subject of a check.</summary>
internal sealed class RememberedValue(string name, Node value, CheckContext context) : ISubject
{
    private Node? _root;

    /// <summary>How a headline refers to it.</summary>
    public string Title => $"the remembered \"{name}\"";

    public Exchange? Exchange => null;

    public ErrorResponse? UnexpectedError { get; init; }

    public JsonLimits Limits => context.Settings.Limits;

    public Node ReadJson() => _root ??= Copy();

    // The value may be a part of a response. Paths must start at the value, so it becomes a document of its own.
    private Node Copy()
    {
        var root = CopiedParts.Copy(value, Origin.Document);
        context.Secrets.CollectGiven(root);
        return root;
    }
}
