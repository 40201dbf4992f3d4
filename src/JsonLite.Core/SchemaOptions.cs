using JsonLite.Dialects;
using JsonLite.Dialects.Dsl;
using JsonLite.Documents;

namespace JsonLite;

/// <summary>How schemas are read and applied. Options never change: each <c>With</c> method returns a copy.</summary>
public sealed record SchemaOptions
{
    internal static SchemaOptions Default { get; } = new();

    /// <summary>
    /// In the fields dialect, skips an unknown type, validator or attribute and lists it in
    /// <see cref="LiteSchema.Warnings"/>, instead of refusing the schema.
    /// </summary>
    public bool Lenient { get; init; }

    /// <summary>The limits for the schema and for the documents that it checks.</summary>
    public JsonLimits Limits { get; init; } = JsonLimits.Default;

    internal IEnumerable<string> RuleNames => Rules.Select(rule => rule.Name);

    /// <summary>Compiles a <c>python:</c> expression to a check, or throws <see cref="FormatException"/>. Null until the user opts in.</summary>
    internal Func<string, Func<Node, string?>>? Python { get; init; }

    private CustomRuleDefinition[] Rules { get; init; } = [];

    /// <summary>Adds a named rule for all dialects. It wins over a built-in or earlier rule of the same name.</summary>
    /// <param name="name">Letters, digits, hyphens and underscores.</param>
    /// <param name="check">Returns null when the value is fine, or else the message to show.</param>
    public SchemaOptions WithRule(string name, Func<RuleContext, string?> check) => With(name, null, check);

    /// <summary>Adds a named rule that builds on another.</summary>
    /// <param name="name">Letters, digits, hyphens and underscores.</param>
    /// <param name="basedOn">A DSL rule, such as <c>str</c>, that must hold before <paramref name="check"/> runs. It may name rules added earlier.</param>
    /// <param name="check">Returns null when the value is fine, or else the message to show.</param>
    public SchemaOptions WithRule(string name, string basedOn, Func<RuleContext, string?> check) =>
        With(name, basedOn ?? throw new ArgumentNullException(nameof(basedOn)), check);

    internal CustomRuleDefinition? FindRule(string name) => Array.FindLast(Rules, rule => rule.Name == name);

    private SchemaOptions With(string name, string? basedOn, Func<RuleContext, string?> check)
    {
        ArgumentException.ThrowIfNullOrEmpty(name);
        ArgumentNullException.ThrowIfNull(check);
        if (!name.All(letter => char.IsLetterOrDigit(letter) || letter is '_' or '-'))
        {
            throw new ArgumentException($"A rule's name may hold letters, digits, hyphens and underscores, so \"{name}\" cannot be one.", nameof(name));
        }

        var basis = basedOn is null ? null : new DslRuleReader(this).ReadAlone(basedOn, $"the basis of the rule \"{name}\"");
        return this with { Rules = [.. Rules, new CustomRuleDefinition(name, basis, check)] };
    }
}
