using JsonLite.Dialects;
using JsonLite.Dialects.JsonSchema.Language;
using JsonLite.Documents;
using JsonLite.Exporting.Regexes;
using JsonLite.Paths;
using JsonLite.Rules;

namespace JsonLite.Exporting;

/// <summary>Writes rules as JSON Schema 2020-12, with a warning wherever a verdict could differ.</summary>
internal sealed class JsonSchemaWriter(SchemaFile file)
{
    private const string AnyValue = "true";
    private const string NoValue = "false";

    private readonly DefinitionNames _names = new(file);
    private readonly JsonSchemaWarnings _warnings = new(file.Document);

    /// <summary>The warnings in the order of the source, each with its file, line and column.</summary>
    public IReadOnlyList<string> Warnings => _warnings.ToLines();

    private SharedKeywords Shared => field ??= new SharedKeywords(prefix: "", Write);

    /// <param name="commentsOnWarnings">Whether the warnings also go into a <c>$comment</c> at the top.</param>
    public string WriteFile(bool commentsOnWarnings)
    {
        // The body is written before the header, because the header holds the warnings that the body gives.
        var root = RootKeywords();
        var definitions = _names.WriteAll(Write);

        var schema = Members.Of("$schema", JsonText.Quote(Vocabulary.Current));
        if (commentsOnWarnings && _warnings.Count > 0)
        {
            schema.Add("$comment", JsonText.Quote(string.Join('\n', Warnings)));
        }

        schema.AddAll(root);
        if (definitions.Count > 0)
        {
            schema.Add("$defs", definitions.ToString());
        }

        return schema.ToString();
    }

    // JSON Schema's integer is any whole number, however it is written.
    private static bool AsksForWholeNumber(Rule part) => part is MultipleOfRule { IsWhole: true };

    // Our "int" and "float" tell 1 from 1.0.
    private static bool AsksForSpelling(Rule part)
    {
        var takesOneSpelling = (part.Types & JsonTypes.Number) is JsonTypes.Integer or JsonTypes.Float;
        return takesOneSpelling && part is (TypeRule or RangeRule);
    }

    private static Members TypeKeyword(JsonTypes types)
    {
        // JSON Schema has no name for floats alone.
        if (types.HasFlag(JsonTypes.Float))
        {
            types |= JsonTypes.Number;
        }

        if (types == JsonTypes.All)
        {
            return [];
        }

        if (types == RuleShapes.AllButNull)
        {
            return Members.Of("not", JsonPieces.ObjectOf("type", JsonText.Quote("null")));
        }

        return Members.Of("type", JsonPieces.StringOrList(TypeNames.JsonSchema.Of(types)!));
    }

    private static Members Values(EnumRule rule)
    {
        if (rule.Values.Length == 1)
        {
            return Members.Of("const", JsonText.Compact(rule.Values[0]));
        }

        var distinct = rule.Values.Distinct(ValueComparer.Instance);
        return Members.Of("enum", CompactJson.Array(distinct.Select(JsonText.Compact)));
    }

    private static Members Format(FormatNote note)
    {
        var formats = Array.ConvertAll(note.Choices, format => Members.Of("format", JsonText.Quote(format.Name)));
        if (formats.Length == 1)
        {
            return formats[0];
        }

        return Members.Of("anyOf", CompactJson.Array(formats.Select(format => format.ToString())));
    }

    private static Members Contains(ItemCount count)
    {
        var keywords = Members.Of("contains", AnyOf(count.Rules));
        if (count.Least != 1)
        {
            keywords.Add("minContains", $"{count.Least}");
        }

        return keywords;
    }

    private static string AnyOf(string[] schemas) => Join("anyOf", schemas);

    private static string AllOf(string[] schemas) => Join("allOf", schemas);

    private static string Join(string keyword, string[] schemas)
    {
        if (schemas.Length == 1)
        {
            return schemas[0];
        }

        return JsonPieces.ObjectOf(keyword, CompactJson.Array(schemas));
    }

    // "If it is an object, then it has these keys" is what JSON Schema's keywords mean by themselves, so such a rule
    // needs no "if". The result is the parts of its "then", or null for any other conditional.
    private static List<Rule>? PartsBehindTypeGuard(IfRule conditional)
    {
        if (conditional.Condition is not TypeRule || conditional.Then is null || conditional.Else is not null)
        {
            return null;
        }

        var type = conditional.Condition.Types;
        if (type is not (JsonTypes.Number or JsonTypes.String or JsonTypes.Array or JsonTypes.Object))
        {
            return null;
        }

        var parts = Conjunction.PartsOf(conditional.Then);
        if (!parts.TrueForAll(part => part.Types == type && KeywordsIgnoreOtherTypes(part)))
        {
            return null;
        }

        return parts;
    }

    private static bool KeywordsIgnoreOtherTypes(Rule part) =>
        part is RangeRule or MultipleOfRule or SizeRule or PatternRule
            or ObjectRule or PropertyNamesRule or ArrayRule or ContainsRule or UniqueRule;

    private Members RootKeywords()
    {
        if (file.Root is not null)
        {
            return Keywords(file.Root);
        }

        _warnings.AddForFile(
            "This schema holds only !defs. In JSON Schema they can be referred to, "
            + "but the file itself takes any value.");
        return [];
    }

    private string Write(Rule rule)
    {
        if (rule.Types == JsonTypes.None)
        {
            return NoValue;
        }

        var keywords = Keywords(rule);
        if (keywords.Count == 0)
        {
            return AnyValue;
        }

        return keywords.ToString();
    }

    private Members Keywords(Rule rule)
    {
        CallStack.EnsureRoom();
        var parts = Conjunction.PartsOf(rule);

        // Alternatives and listed values say their own types.
        var types = Conjunction.TypesOf(parts.Where(part => part is not (AnyOfRule or EnumRule)));
        if (types == JsonTypes.None)
        {
            return Members.Of("not", AnyValue);
        }

        WarnAboutSpelling(parts, types);
        if (parts.Exists(AsksForWholeNumber))
        {
            parts.RemoveAll(AsksForWholeNumber);
            types = JsonTypes.Integer;
        }

        List<Members> schemas = [TypeKeyword(types)];
        foreach (var part in parts)
        {
            schemas.AddRange(Checks(part));
        }

        return Members.Merge(schemas, SharedKeywords.GroupOf, "allOf");
    }

    private void WarnAboutSpelling(List<Rule> parts, JsonTypes types)
    {
        const string Reason = "JSON Schema does not see how a number is written";

        var part = parts.Find(AsksForSpelling);
        if (part is null)
        {
            return;
        }

        if (types.HasFlag(JsonTypes.Integer))
        {
            _warnings.Add(part, $"becomes \"integer\", which also takes 1.0: {Reason}.");
        }
        else if (types.HasFlag(JsonTypes.Float))
        {
            _warnings.Add(part, $"becomes \"number\", which also takes 1: {Reason}.");
        }
    }

    // These are the schemas for all that a part asks for, apart from its type.
    private List<Members> Checks(Rule part) => part switch
    {
        TypeRule { Format: not null } type => [Format(type.Format)],
        TypeRule => [],
        EnumRule listed => [Values(listed)],
        PatternRule or FormatRule or DateTimeRule => Pattern(part),
        ObjectRule keys => [Keys(keys)],
        UnorderedRule unordered => AnyOrder(unordered),
        RefRule reference => [Members.Of("$ref", JsonText.Quote(PointerTo(reference)))],
        IfRule conditional => Conditional(conditional),
        AnyOfRule choice => [Choice(choice)],
        CustomRule custom => LeaveOut(custom),
        RangeRule or MultipleOfRule or SizeRule or NotRule => [Shared.Of(part)],
        ArrayRule or ContainsRule or UniqueRule or PropertyNamesRule => [Shared.Of(part)],
        UnevaluatedRule unevaluated => [new UnevaluatedText(Write, Keys).Of(unevaluated)],
        _ => throw UnknownRule.Error("The JSON Schema export", part),
    };

    private List<Members> Pattern(Rule rule)
    {
        try
        {
            var pattern = PortableRegex.ForJsonSchema(rule);
            return [Members.Of("pattern", JsonText.Quote(pattern))];
        }
        catch (NotSupportedException error)
        {
            var reason = JsonText.Printable(error.Message);
            _warnings.Add(rule, $"becomes any string in JSON Schema: {reason}.");
            return [];
        }
    }

    private Members Keys(ObjectRule rule)
    {
        var properties = new Members();
        foreach (var property in rule.Properties)
        {
            properties.Add(property.Name, Write(property.Rule));
        }

        // A key that takes any value need not be listed, unless that keeps "additionalProperties" away from it.
        var limitsValues = properties.Values.Any(schema => schema != AnyValue);
        var exemptsKeys = rule.Others is not null && properties.Count > 0;
        var keywords = new Members();
        if (limitsValues || exemptsKeys)
        {
            keywords.Add("properties", properties.ToString());
        }

        if (rule.Patterns.Length > 0)
        {
            var byRegex = rule.Patterns.GroupBy(KeyRegex, pattern => Write(pattern.Rule));
            keywords.Add("patternProperties", CompactJson.Object(byRegex.Select(same => (same.Key, AllOf([.. same])))));
        }

        var required = Array.FindAll(rule.Properties, property => property.IsRequired);
        if (required.Length > 0)
        {
            keywords.Add("required", JsonPieces.StringList(required.Select(property => property.Name)));
        }

        if (rule.Others is not null)
        {
            keywords.Add("additionalProperties", Write(rule.Others));
        }

        return keywords;
    }

    // Without its regex a rule would apply to other keys, so one that other engines may not read stays as it is.
    private string KeyRegex(PatternProperty pattern)
    {
        try
        {
            return PortableRegex.ForJsonSchema(pattern.Keys);
        }
        catch (NotSupportedException error)
        {
            var reason = JsonText.Printable(error.Message);
            _warnings.Add(pattern.Keys, $"stays as it is, and other validators may read it otherwise: {reason}.");
            return pattern.Keys.Pattern.Text;
        }
    }

    private List<Members> AnyOrder(UnorderedRule rule)
    {
        var (counts, isExact) = AnyOrderCounts.Of(rule, Write);
        if (!isExact)
        {
            _warnings.Add(
                rule,
                $"becomes a \"contains\" for each rule, which one item could satisfy twice: {AnyOrderCounts.Limit}.");
        }

        var length = new SizeRule(rule.Source, JsonTypes.Array, rule.Items.Length, rule.Items.Length);
        return [Shared.Of(length), .. counts.Select(Contains)];
    }

    private string PointerTo(RefRule reference)
    {
        var name = _names.NameOf(reference);
        if (name is null)
        {
            return "#";
        }

        return "#/$defs/" + Uri.EscapeDataString(PathText.PointerKey(name));
    }

    private List<Members> Conditional(IfRule conditional)
    {
        var guardedParts = PartsBehindTypeGuard(conditional);
        if (guardedParts is null)
        {
            return [Shared.Of(conditional)];
        }

        return [.. guardedParts.SelectMany(Checks)];
    }

    // JSON Schema says with "required" whether a key may be absent, so that alternative is dropped here.
    private Members Choice(AnyOfRule choice)
    {
        var present = RuleShapes.PresentAlternatives(choice);
        if (present.Length == 0)
        {
            return Shared.Of(choice);
        }

        if (present.Length == 1)
        {
            return Keywords(present[0]);
        }

        return Shared.Of(new AnyOfRule(choice.Source, present, choice.IsExclusive));
    }

    private List<Members> LeaveOut(CustomRule custom)
    {
        _warnings.Add(custom, "is left out: JSON Schema cannot run code.");
        return [];
    }
}
