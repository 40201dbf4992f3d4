using JsonLite.Dialects;
using JsonLite.Dialects.Dsl;
using JsonLite.Documents;
using JsonLite.Loading;
using JsonLite.Rules;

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

    /// <summary>
    /// Compiles a <c>python:</c> expression to a check, or throws <see cref="FormatException"/>. It is null until the
    /// user opts in to Python.
    /// </summary>
    internal Func<string, Func<Node, string?>>? Python { get; init; }

    /// <summary>The folders that stand in for URLs in references.</summary>
    internal SchemaUrls SchemaUrls { get; init; } = SchemaUrls.None;

    private CustomRuleDefinition[] Rules { get; init; } = [];

    /// <summary>Adds a named rule for all dialects. It wins over a built-in or earlier rule of the same name.</summary>
    /// <param name="name">Letters, digits, hyphens and underscores.</param>
    /// <param name="check">Returns null when the value is fine, or else the message to show.</param>
    public SchemaOptions WithRule(string name, Func<RuleContext, string?> check) => With(name, basedOn: null, check);

    /// <summary>Adds a named rule that builds on another.</summary>
    /// <param name="name">Letters, digits, hyphens and underscores.</param>
    /// <param name="basedOn">
    /// A DSL rule, such as <c>str</c>, that must hold before <paramref name="check"/> runs. It may name rules that were
    /// added earlier.
    /// </param>
    /// <param name="check">Returns null when the value is fine, or else the message to show.</param>
    public SchemaOptions WithRule(string name, string basedOn, Func<RuleContext, string?> check)
    {
        ArgumentNullException.ThrowIfNull(basedOn);
        return With(name, basedOn, check);
    }

    /// <summary>
    /// Maps the URLs in references that start with a prefix to the files in a folder. A URL is never fetched, and
    /// cannot lead outside that folder. Where several prefixes fit, the longest wins.
    /// </summary>
    /// <param name="prefix">The start of the URLs, such as <c>https://example.com/schemas/</c>.</param>
    /// <param name="folder">Where their files are. A relative path starts at the working directory.</param>
    public SchemaOptions WithSchemaUrl(string prefix, string folder)
    {
        ArgumentNullException.ThrowIfNull(prefix);
        ArgumentException.ThrowIfNullOrEmpty(folder);
        var fault = SchemaUrls.FaultOf(prefix);
        if (fault is not null)
        {
            throw new ArgumentException($"\"{prefix}\" {fault}.", nameof(prefix));
        }

        return this with { SchemaUrls = SchemaUrls.With(prefix, folder, Environment.CurrentDirectory) };
    }

    /// <summary>The options that bear on JSON Schema, which stay equal when each scenario adds rules.</summary>
    internal SchemaOptions WithoutCustomRules() => this with { Rules = [], Python = null };

    /// <summary>Finds the rule that was added last under this name, if any was.</summary>
    internal CustomRuleDefinition? FindRule(string name) => Array.FindLast(Rules, rule => rule.Name == name);

    private SchemaOptions With(string name, string? basedOn, Func<RuleContext, string?> check)
    {
        ArgumentException.ThrowIfNullOrEmpty(name);
        ArgumentNullException.ThrowIfNull(check);
        if (!name.All(IsAllowedInName))
        {
            throw new ArgumentException(
                $"A rule's name may hold letters, digits, hyphens and underscores, so \"{name}\" cannot be one.",
                nameof(name));
        }

        // The basis is read with the rules so far, so a rule can build on the one whose name it takes over.
        Rule? basis = null;
        if (basedOn is not null)
        {
            basis = new DslRuleReader(this).ReadAlone(basedOn, $"the basis of the rule \"{name}\"");
        }

        return this with { Rules = [.. Rules, new CustomRuleDefinition(name, basis, check)] };
    }

    private static bool IsAllowedInName(char character) => char.IsLetterOrDigit(character) || character is '_' or '-';
}
