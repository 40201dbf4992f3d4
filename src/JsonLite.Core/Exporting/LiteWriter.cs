using JsonLite.Dialects;
using JsonLite.Documents;
using JsonLite.Patterns;
using JsonLite.Rules;

namespace JsonLite.Exporting;

/// <summary>
/// Writes rules as the lite schema that a person would write. It allows absence exactly where the rules do.
/// </summary>
/// <remarks>
/// A rule is written as plain JSON if it can be, as in <c>[1, null]</c>. Otherwise it is an object with keywords, where
/// each part is either lite's own keywords or a DSL string under <c>!is</c>.
/// </remarks>
internal sealed class LiteWriter(SchemaFile file, SchemaOptions options)
{
    private const string Wildcard = "null";
    private const string AnyObject = "{}";

    private readonly DefinitionNames _names = new(file);
    private readonly DslText _dsl = new(options);

    private SharedKeywords Shared => field ??= new SharedKeywords(prefix: "!", Write);

    public string WriteFile()
    {
        if (file.Root is null)
        {
            return JsonPieces.ObjectOf("!defs", _names.WriteAll(Write).ToString());
        }

        // The root comes first, because its references add definitions.
        var root = Write(file.Root);
        var definitions = _names.WriteAll(Write);
        if (definitions.Count == 0)
        {
            return root;
        }

        var keywords = RootAsKeywords(file.Root, root);
        keywords.Add("!defs", definitions.ToString());
        return keywords.ToString();
    }

    private static Members NoValue() => Members.Of("!not", Wildcard);

    private static SchemaException Refusal(Rule rule, string reason) =>
        new(rule.Source, $"{RuleNames.Of(rule)} cannot be written in lite: {reason}.");

    private static string GroupOf(string key)
    {
        var isKeyword = key.Length > 1 && key[0] == '!' && key[1] != '!';
        if (isKeyword)
        {
            return SharedKeywords.GroupOf(key[1..]);
        }

        return "properties";
    }

    // A key that starts with "!" gets a second one, so that it is not read as a keyword.
    private static string EscapeKey(string name) => name.StartsWith('!') ? "!" + name : name;

    // A bare null, array or object has a meaning of its own in lite, so only other values stand for themselves.
    private static bool IsPlainLiteral(EnumRule rule) =>
        rule.Values.Length == 1 && !rule.Values[0].Is(JsonTypes.Container | JsonTypes.Null);

    private static bool TakesAnyObject(Rule rule) =>
        rule is TypeRule { Types: JsonTypes.Object } or ObjectRule { Properties: [], Patterns: [], Others: null };

    // A plain list takes no further items, and needs all of its own up to the last that cannot be absent.
    private static bool IsPlainList(ArrayRule rule)
    {
        var neededByPlainList = Array.FindLastIndex(rule.Head, item => !item.AllowsAbsence) + 1;
        return rule.Rest is AbsentRule && rule.MinCount == neededByPlainList;
    }

    // A plain key is required unless its rule allows absence, so any other optional key goes under "!properties".
    private static bool IsPlainKey(Property property) => property.IsRequired || property.Rule.AllowsAbsence;

    private static Members Values(EnumRule rule)
    {
        if (rule.Values.Length == 1)
        {
            return Members.Of("!value", JsonText.Compact(rule.Values[0]));
        }

        return Members.Of("!enum", CompactJson.Array(rule.Values.Select(JsonText.Compact)));
    }

    // Definitions need an object to stand in. An empty one will not do: with only them, the file would have no root.
    private Members RootAsKeywords(Rule root, string written)
    {
        var hasKeys = written.StartsWith('{') && written != AnyObject;
        if (hasKeys)
        {
            return Keywords(root);
        }

        return Members.Of("!allOf", CompactJson.Array(written));
    }

    private string Write(Rule rule) => AsPlainJson(rule) ?? Keywords(rule).ToString();

    private string WriteList(Rule[] rules) => CompactJson.Array(rules.Select(Write));

    // The result is null if the rule needs keywords.
    private string? AsPlainJson(Rule rule)
    {
        var parts = _dsl.PartsOf(rule);
        if (parts.Count != 1)
        {
            return null;
        }

        var part = parts[0];
        if (RuleShapes.IsWildcard(part))
        {
            return Wildcard;
        }

        if (part is EnumRule literal && IsPlainLiteral(literal))
        {
            return literal.Values[0].RawText;
        }

        if (TakesAnyObject(part))
        {
            return AnyObject;
        }

        if (part is ArrayRule list && IsPlainList(list))
        {
            return WriteList(list.Head);
        }

        return null;
    }

    private Members Keywords(Rule rule)
    {
        CallStack.EnsureRoom();
        var parts = _dsl.PartsOf(rule);
        if (parts.Count == 1)
        {
            return Alone(parts[0]);
        }

        return Members.Merge(parts.Select(BesideOthers), GroupOf, "!allOf");
    }

    // Beside other keywords, one more keyword reads better than a DSL string, unless the part is a choice.
    private Members BesideOthers(Rule part)
    {
        if (part is AnyOfRule)
        {
            return Alone(part);
        }

        return WithoutDsl(part) ?? Alone(part);
    }

    // A choice reads best as a DSL string. Any other part takes the shorter of its two forms.
    private Members Alone(Rule part)
    {
        var withDsl = WithDsl(part);
        if (withDsl is null)
        {
            return WithoutDsl(part) ?? throw Refusal(part, "as a DSL string it would be read as another rule");
        }

        if (part is AnyOfRule)
        {
            return withDsl;
        }

        var withoutDsl = WithoutDsl(part);
        if (withoutDsl is not null && withoutDsl.ToString().Length < withDsl.ToString().Length)
        {
            return withoutDsl;
        }

        return withDsl;
    }

    // The result is null if the DSL cannot say the part.
    private Members? WithDsl(Rule part)
    {
        var text = _dsl.Of(part);
        if (text is null)
        {
            return null;
        }

        return Members.Of("!is", JsonText.Quote(text));
    }

    // The result is null if only the DSL can say the part.
    private Members? WithoutDsl(Rule part) => part switch
    {
        TypeRule => Type(part),
        AbsentRule => Members.Of("!empty", "true"),
        EnumRule listed => Values(listed),
        RangeRule range => Range(range),
        SizeRule size => Size(size),
        PatternRule { Pattern.Flavor: RegexFlavor.EcmaScript } regex =>
            Members.Of("!pattern", JsonText.Quote(regex.Pattern.Text)),
        PatternRule or FormatRule or DateTimeRule or CustomRule => null,
        ObjectRule keys => Keys(keys),
        UnorderedRule unordered => Members.Of("!unordered", WriteList(unordered.Items)),
        RefRule reference => Members.Of("!ref", JsonText.Quote("#" + _names.NameOf(reference))),
        ContainsRule { Counts: true } => throw Refusal(part, "no lite rule counts the items that match"),
        UnevaluatedRule => throw Refusal(part, "what it applies to here differs between documents"),
        PropertyNamesRule => Shared.Of(part),
        MultipleOfRule or ArrayRule or ContainsRule or UniqueRule or AnyOfRule or NotRule or IfRule => Shared.Of(part),
        _ => throw UnknownRule.Error("The lite export", part),
    };

    private Members? Type(Rule rule)
    {
        var names = TypeNames.JsonSchema.Of(rule.Types);
        if (names is not null)
        {
            return Members.Of("!type", JsonPieces.StringOrList(names));
        }

        // Only the DSL has a name for floats without integers.
        var floats = new TypeRule(rule.Source, JsonTypes.Float);
        if (rule.Types == JsonTypes.Float)
        {
            return WithDsl(floats);
        }

        // Only "!type" has names for arrays and objects, so the other types become an alternative of their own.
        var others = new TypeRule(rule.Source, rule.Types & ~JsonTypes.Float);
        return Shared.Of(new AnyOfRule(rule.Source, [floats, others]));
    }

    private Members? Range(RangeRule range)
    {
        // Lite refuses bounds that contradict each other.
        if (range.Min is not null && range.Max is not null && range.Min.Value > range.Max.Value)
        {
            return NoValue();
        }

        if (range.Types == JsonTypes.Number)
        {
            return Shared.Of(range);
        }

        var keywords = Type(range);
        keywords?.AddAll(Shared.Of(range));
        return keywords;
    }

    private Members Size(SizeRule size)
    {
        // Lite refuses limits that contradict each other.
        if (size.Min > size.Max)
        {
            return NoValue();
        }

        var countsEveryType = size.Types == (JsonTypes.String | JsonTypes.Container);
        if (countsEveryType && size.Min == size.Max)
        {
            return Members.Of("!length", $"{size.Min}");
        }

        // A size keyword demands its own type, so those of several types have to be alternatives.
        var byType = RuleShapes.SplitByType(size);
        if (byType.Length > 1)
        {
            return Shared.Of(new AnyOfRule(size.Source, byType));
        }

        return Shared.Of(size);
    }

    private Members Keys(ObjectRule rule)
    {
        var members = new Members();
        foreach (var property in rule.Properties.Where(IsPlainKey))
        {
            members.Add(EscapeKey(property.Name), Write(property.Rule));
        }

        var optional = new Members();
        foreach (var property in rule.Properties.Where(property => !IsPlainKey(property)))
        {
            optional.Add(property.Name, Write(property.Rule));
        }

        if (optional.Count > 0)
        {
            members.Add("!properties", optional.ToString());
        }

        if (rule.Patterns.Length > 0)
        {
            var patterns = rule.Patterns.Select(pattern => (pattern.Keys.Pattern.Text, Write(pattern.Rule)));
            members.Add("!patternProperties", CompactJson.Object(patterns));
        }

        // These are required although their rules allow absence, which a plain key alone does not say.
        var insisted = Array.FindAll(rule.Properties, property => property.IsRequired && property.Rule.AllowsAbsence);
        if (insisted.Length > 0)
        {
            members.Add("!required", JsonPieces.StringList(insisted.Select(property => property.Name)));
        }

        if (rule.Others is not null)
        {
            members.Add("!additionalProperties", OtherKeys(rule.Others));
        }

        if (members.Count == 0)
        {
            members.Add("!type", JsonText.Quote("object"));
        }

        return members;
    }

    // Under "!additionalProperties" a bare true opens the object and a bare false closes it. Neither is a literal.
    private string OtherKeys(Rule rule)
    {
        if (rule is AbsentRule)
        {
            return "false";
        }

        var schema = Write(rule);
        if (schema is "true" or "false")
        {
            return JsonPieces.ObjectOf("!value", schema);
        }

        if (schema == Wildcard)
        {
            return "true";
        }

        return schema;
    }
}
