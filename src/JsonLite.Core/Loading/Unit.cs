using JsonLite.Dialects.JsonSchema.References;
using JsonLite.Documents;
using JsonLite.Findings;
using JsonLite.Rules;

namespace JsonLite.Loading;

/// <summary>
/// What is compiled in one go: a whole file of our own dialects, or one JSON Schema that something refers to. It is
/// compiled when a check first needs it.
/// </summary>
/// <param name="compile">Compiles it. After a fault it runs again for the next check, and gives the same error.</param>
internal sealed class Unit(Func<CompiledUnit> compile)
{
    public CompiledUnit Compiled => field ??= compile();

    /// <summary>Whether its references, and those of all that it leads to, have their targets.</summary>
    public bool IsLinked { get; set; }
}

/// <summary>The rules of a <see cref="Unit"/>, before their references are linked.</summary>
/// <param name="Rule">The rule for the whole. A file of definitions has none.</param>
/// <param name="Links">Where each of its references leads.</param>
/// <param name="Warnings">Its warnings, each with the place to sort it by.</param>
internal sealed record CompiledUnit(Rule? Rule, List<Link> Links, List<(SourcePosition At, Warning Warning)> Warnings)
{
    /// <summary>The definitions inside a JSON Schema, whether or not anything refers to them.</summary>
    public List<Target> Definitions { get; init; } = [];
}

/// <summary>Where a reference leads.</summary>
/// <param name="Reference">The reference.</param>
/// <param name="Unit">The unit that it leads to.</param>
/// <param name="Definition">The rule that it names in that unit, unless it names the whole.</param>
internal sealed record Link(RefRule Reference, Unit Unit, Rule? Definition = null)
{
    public Rule Target => Definition ?? Unit.Compiled.Rule!;
}
