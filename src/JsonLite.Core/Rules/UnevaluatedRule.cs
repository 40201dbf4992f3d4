using JsonLite.Documents;

namespace JsonLite.Rules;

/// <summary>
/// JSON Schema's <c>unevaluatedProperties</c> or <c>unevaluatedItems</c>, where the keys or items that are left for it
/// differ between documents. As in JSON Schema, a value of any other type passes.
/// </summary>
internal sealed class UnevaluatedRule(SourcePosition source, JsonTypes container, Coverage coverage, Rule rest)
    : Rule(source, JsonTypes.All)
{
    /// <summary>Whether this is about objects or about arrays.</summary>
    public JsonTypes Container => container;

    /// <summary>The keys or items that other rules look at.</summary>
    public Coverage Coverage => coverage;

    /// <summary>The rule for all the others.</summary>
    public Rule Rest => rest;

    public override IReadOnlyList<Rule> Operands =>
        [.. coverage.SelfAndBranches().SelectMany(part => part.Branches).Select(branch => branch.Condition)];

    /// <summary>The keyword, for messages.</summary>
    public string Keyword => container == JsonTypes.Object ? "unevaluatedProperties" : "unevaluatedItems";
}

/// <summary>The keys of an object, or the items of an array, that a schema evaluates.</summary>
internal sealed class Coverage
{
    /// <summary>Whether it evaluates every one.</summary>
    public bool IsTotal { get; init; }

    /// <summary>The listed keys and the patterns that it evaluates. Their rules take any value.</summary>
    public required ObjectRule Keys { get; init; }

    /// <summary>The number of items at the start that it evaluates.</summary>
    public int HeadLength { get; init; }

    /// <summary>It evaluates each item that matches one of these.</summary>
    public Rule[] Contained { get; init; } = [];

    /// <summary>What it evaluates only in some documents.</summary>
    public CoverageBranch[] Branches { get; init; } = [];

    /// <summary>Tells which of the branches' conditions a value might meet.</summary>
    public ByType<Shortlist> Shortlists =>
        field ??= new(type => new Shortlist(Array.ConvertAll(Branches, branch => branch.Condition), type));

    /// <summary>This coverage and those of its branches at any depth, each once.</summary>
    public List<Coverage> SelfAndBranches()
    {
        List<Coverage> all = [this];
        HashSet<Coverage> seen = [this];
        for (var index = 0; index < all.Count; index++)
        {
            all.AddRange(all[index].Branches.Select(branch => branch.Coverage).Where(seen.Add));
        }

        return all;
    }
}

/// <summary>A coverage that counts only if the whole object or array meets a condition.</summary>
internal sealed record CoverageBranch(Rule Condition, Coverage Coverage);
