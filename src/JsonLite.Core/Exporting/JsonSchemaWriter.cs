using JsonLite.Dialects;
using JsonLite.Dialects.JsonSchema;
using JsonLite.Documents;
using JsonLite.Exporting.Regexes;
using JsonLite.Paths;
using JsonLite.Rules;

namespace JsonLite.Exporting;

/// <summary>Writes rules as JSON Schema 2020-12, with a warning wherever a verdict could differ.</summary>
internal sealed class JsonSchemaWriter(SchemaFile file)
{
    private readonly DefinitionNames _names = new(file);
    private readonly HashSet<(SourcePosition Source, string Text)> _warnings = [];

    /// <summary>In the order of the source, each with its file, line and column.</summary>
    public IReadOnlyList<string> Warnings =>
        [.. _warnings.OrderBy(warning => (warning.Source.Document != file.Document, warning.Source.Offset))
            .Select(warning => $"{warning.Source.WithColumn()}: {warning.Text}")];

    private SharedKeywords Shared => field ??= new SharedKeywords("", Write);

    public string WriteFile(bool commentsOnWarnings)
    {
        if (file.Root is null)
        {
            _warnings.Add((file.Document.Root.Source, "This schema holds only !defs. In JSON Schema they can be referred to, but the file itself takes any value."));
        }

        var body = (file.Root is null ? [] : Keywords(file.Root)).Append(Members.Of(("$defs", _names.WriteAll(Write))));
        var comment = commentsOnWarnings && _warnings.Count > 0 ? JsonText.Quote(string.Join('\n', Warnings)) : null;
        return Members.Of(("$schema", JsonText.Quote(Vocabulary.Current)), ("$comment", comment)).Append(body).ToString();
    }

    private static bool IsAboutSpelling(Rule rule) => rule is TypeRule or RangeRule && (rule.Types & JsonTypes.Number) is JsonTypes.Integer or JsonTypes.Float;

    // "If it is an object, then it has these keys" is what JSON Schema's keywords mean by themselves.
    private static List<Rule>? Guarded(IfRule test) =>
        test is { Condition: TypeRule { Types: JsonTypes.Number or JsonTypes.String or JsonTypes.Array or JsonTypes.Object } guard, Then: { } then, Else: null }
        && Conjunction.PartsOf(then) is var parts
        && parts.TrueForAll(part => part.Types == guard.Types
            && part is RangeRule or MultipleOfRule or SizeRule or PatternRule or ObjectRule or ArrayRule or ContainsRule or UniqueRule)
            ? parts
            : null;

    private static string Pointer(string? name) => name is null ? "#" : $"#/$defs/{Uri.EscapeDataString(PathText.PointerKey(name))}";

    private static Members Merge(IEnumerable<Members> parts) => Members.Merge(parts, SharedKeywords.GroupOf, "allOf");

    private string Write(Rule rule) => rule.Types == JsonTypes.None ? "false" : Keywords(rule) is { Count: > 0 } keywords ? keywords.ToString() : "true";

    private Members Keywords(Rule rule)
    {
        CallStack.EnsureRoom();
        var parts = Conjunction.PartsOf(rule);
        var types = Conjunction.TypesOf(parts.Where(part => part is not (AnyOfRule or EnumRule)));
        if (types == JsonTypes.None)
        {
            return Members.Of(("not", "true"));
        }

        if ((types & JsonTypes.Number) != 0 && parts.Find(IsAboutSpelling) is { } spelt)
        {
            Warn(spelt, types.HasFlag(JsonTypes.Integer)
                ? "becomes \"integer\", which also takes 1.0: JSON Schema does not see how a number is written."
                : "becomes \"number\", which also takes 1: JSON Schema does not see how a number is written.");
        }

        var isWhole = parts.RemoveAll(part => part is MultipleOfRule { IsWhole: true }) > 0;
        types = isWhole ? JsonTypes.Integer : types.HasFlag(JsonTypes.Float) ? types | JsonTypes.Number : types;
        var type = types == JsonTypes.All ? []
            : types == (JsonTypes.All & ~JsonTypes.Null) ? Members.Of(("not", Members.One("type", "\"null\"")))
            : Members.Of(("type", Members.OneOrList(TypeNames.JsonSchema.Of(types)!)));
        return Merge([type, .. parts.SelectMany(Checks)]);
    }

    // All that a part asks for, apart from its type.
    private IEnumerable<Members> Checks(Rule part) => part switch
    {
        TypeRule => [],
        EnumRule { Values: [var only] } => [Members.Of(("const", JsonText.Compact(only)))],
        EnumRule listed => [Members.Of(("enum", CompactJson.Array(listed.Values.Distinct(ValueComparer.Instance).Select(JsonText.Compact))))],
        PatternRule or FormatRule or DateTimeRule => Pattern(part),
        ObjectRule keys => [Keys(keys)],
        UnorderedRule unordered => AnyOrder(unordered),
        RefRule reference => [Members.Of(("$ref", JsonText.Quote(Pointer(_names.NameOf(reference)))))],
        IfRule test when Guarded(test) is { } inner => inner.SelectMany(Checks),
        AnyOfRule any when Array.FindAll(any.Alternatives, rule => rule is not AbsentRule) is [_, ..] present =>
            [present is [var only] ? Keywords(only) : Shared.Of(new AnyOfRule(any.Source, present, any.IsExclusive))],
        CustomRule => Warn(part, "is left out: JSON Schema cannot run code."),
        _ => [Shared.Of(part)],
    };

    private Members Keys(ObjectRule rule)
    {
        var properties = Members.Of(rule.Properties.Select(key => (key.Name, (string?)Write(key.Rule))));
        string[] required = [.. rule.Properties.Where(key => key.IsRequired).Select(key => key.Name)];
        return Members.Of(
            ("properties", properties.Values.All(schema => schema == "true") && (rule.Others is null || properties.Count == 0) ? null : properties.ToString()),
            ("required", required is [] ? null : Members.Texts(required)),
            ("additionalProperties", rule.Others is null ? null : Write(rule.Others)));
    }

    private Members[] Pattern(Rule rule)
    {
        try
        {
            return [Members.Of(("pattern", JsonText.Quote(PortableRegex.Of(rule, isForJsonSchema: true))))];
        }
        catch (NotSupportedException reason)
        {
            return Warn(rule, $"becomes any string in JSON Schema: {JsonText.Printable(reason.Message)}.");
        }
    }

    private Members[] AnyOrder(UnorderedRule rule)
    {
        var (counts, isExact) = AnyOrderCounts.Of(rule, Write);
        if (!isExact)
        {
            Warn(rule, $"becomes a \"contains\" for each rule, which one item could satisfy twice: {AnyOrderCounts.Limit}.");
        }

        return
        [
            Shared.Of(new SizeRule(rule.Source, JsonTypes.Array, rule.Items.Length, rule.Items.Length)),
            .. counts.Select(count => Members.Of(
                ("contains", count.Rules is [var only] ? only : Members.One("anyOf", CompactJson.Array(count.Rules))),
                ("minContains", count.Least == 1 ? null : $"{count.Least}"))),
        ];
    }

    private Members[] Warn(Rule rule, string consequence)
    {
        _warnings.Add((rule.Source, $"{RuleNames.Of(rule)} {consequence}"));
        return [];
    }
}
