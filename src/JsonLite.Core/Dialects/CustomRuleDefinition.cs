using JsonLite.Documents;
using JsonLite.Rules;

namespace JsonLite.Dialects;

/// <summary>A rule that a user registered.</summary>
internal sealed record CustomRuleDefinition(string Name, Rule? Basis, Func<RuleContext, string?> Check)
{
    public CustomRule Use(SourcePosition source, string? argument)
    {
        var asWritten = argument is null ? Name : $"{Name}:{argument}";
        return new CustomRule(source, asWritten, Basis, node => Check(new RuleContext(node, argument)));
    }
}
