using JsonLite.Documents;
using JsonLite.Patterns;
using JsonLite.Rules;
using JsonLite.Text;

namespace JsonLite.Dialects.JsonSchema;

/// <summary>Reads the keywords of one JSON Schema object.</summary>
internal sealed partial class SubschemaReader(JsonSchemaReader reader, Node node)
{
    private readonly Dictionary<string, Keyword> _keywords = [];

    private Keyword? this[string name] => _keywords.GetValueOrDefault(name);

    public Rule Read(JsonTypes within)
    {
        foreach (var member in node.Children)
        {
            Take(new Keyword(member.Name, member, member.KeySource));
        }

        var declared = this["type"] is { } type ? type.AsTypes(Vocabulary.Types, UnknownType) : JsonTypes.All;
        var isWhole = (declared & JsonTypes.Number) == JsonTypes.Integer;
        var types = within & (isWhole ? declared | JsonTypes.Number : declared);
        (JsonTypes Types, Rule[] Rules)[] families =
        [
            (JsonTypes.Number, [.. ReadNumber(isWhole)]),
            (JsonTypes.String, [.. ReadString()]),
            (JsonTypes.Array, [.. ReadArray()]),
            (JsonTypes.Object, [.. ReadObject()]),
        ];
        Rule[] rules =
        [
            .. ByType(types, [.. families.Where(family => family.Rules.Length > 0 && (family.Types & types) != 0)]),
            .. _keywords.Values.Select(keyword => ReadGeneral(keyword, types)).OfType<Rule>(),
        ];
        return rules is [] ? Anything(node.Source) : AllOfRule.Of(node.Source, rules);
    }

    private static TypeRule Anything(SourcePosition source) => new(source, JsonTypes.All);

    // The specification ignores what a draft does not know. Where that is probably not what the author meant, we say so.
    private void Take(Keyword keyword)
    {
        if (keyword.Name is "$dynamicRef" or "$recursiveRef")
        {
            throw JsonSchemaReader.Refusal(keyword, "its target depends on the way there; use \"$ref\"");
        }

        if (Vocabulary.Definitions.Contains(keyword.Name))
        {
            Array.ForEach(keyword.AsMembers("an object that maps names to schemas"), reader.Define);
        }
        else if (!Vocabulary.Checks.Contains(keyword.Name))
        {
            if (Spelling.Suggest(keyword.Name, Vocabulary.Checks) is { Length: > 0 } suggestion
                && keyword.Name.Length > 3 && !keyword.Name.StartsWith("x-", StringComparison.Ordinal))
            {
                reader.Warn(keyword, $"it is not a keyword.{suggestion}");
            }
        }
        else if (reader.Draft == Draft.Seven && Vocabulary.SinceDraftSeven.Contains(keyword.Name))
        {
            reader.Warn(keyword, "draft 7 does not have it.");
        }
        else if (reader.Draft == Draft.Seven && keyword.Name != "$ref" && node.Find("$ref"u8) is not null)
        {
            reader.Warn(keyword, "in draft 7 nothing beside \"$ref\" counts. Put both in an \"allOf\".");
        }
        else
        {
            _keywords[keyword.Name] = keyword;
        }
    }

    // Our rules reject values of other types and JSON Schema's keywords pass them, so each family applies to its own type only.
    private Rule[] ByType(JsonTypes types, (JsonTypes Types, Rule[] Rules)[] families)
    {
        if (this["type"] is not { Source: var source })
        {
            return [.. families.SelectMany(family => family.Types == types
                ? family.Rules
                : [new IfRule(node.Source, new TypeRule(node.Source, family.Types), AllOfRule.Of(node.Source, family.Rules), null)])];
        }

        var others = families.Aggregate(types, (left, family) => left & ~family.Types);
        Rule[][] alternatives =
        [
            .. families.Append((Types: others, Rules: []))
                .Where(family => family.Types != 0)
                .Select(family => (Rule[])[new TypeRule(source, family.Types), .. family.Rules]),
        ];
        return alternatives switch
        {
            [] => [new AbsentRule(source)],
            [var only] => only,
            _ => [new AnyOfRule(source, Array.ConvertAll(alternatives, rules => AllOfRule.Of(source, rules)))],
        };
    }

    private static string UnknownType(string name) => $"Unknown type {JsonText.Quote(name)}.{Spelling.SuggestOrList(name, Vocabulary.Types.Keys)}";

    // The keywords that apply to values of every type.
    private Rule? ReadGeneral(Keyword keyword, JsonTypes types)
    {
        var source = keyword.Source;
        return keyword.Name switch
        {
            "$ref" => reader.ReadReference(keyword),
            "const" => new EnumRule(source, [keyword.Value]),
            "enum" => keyword.AsList("a list of values", mayBeEmpty: true) is [_, ..] values ? new EnumRule(source, values) : new AbsentRule(source),
            "allOf" => AllOfRule.Of(source, Schemas(keyword, types)),
            "anyOf" or "oneOf" => Array.FindAll(Schemas(keyword, types), rule => rule is not AbsentRule) switch
            {
                [] => new AbsentRule(source),
                [_, _, ..] rules when keyword.Name == "oneOf" => new AnyOfRule(source, rules, isExclusive: true),
                var rules => AnyOfRule.Of(source, rules),
            },
            "not" => new NotRule(source, reader.Read(keyword.Value, types)),
            "if" => (reader.Read(keyword.Value, types), Schema("then", types), Schema("else", types)) is var (test, then, otherwise)
                && (then ?? otherwise) is not null
                ? new IfRule(source, test, then, otherwise)
                : null,
            "then" or "else" when this["if"] is null => Ignore(keyword, "there is no \"if\" beside it."),
            _ => null,
        };
    }

    private IEnumerable<Rule> ReadNumber(bool isWhole)
    {
        if (isWhole)
        {
            yield return new MultipleOfRule(this["type"]!.Source, Number.Parse("1"u8));
        }

        var (min, max) = Keyword.Bounds(name => this[name]);
        if ((min ?? max) is { } first)
        {
            yield return new RangeRule(first.Source, JsonTypes.Number, min, max) { IsWhole = isWhole };
        }

        if (this["multipleOf"] is { } keyword)
        {
            yield return keyword.AsBound().Value is { Sign: > 0 } divisor ? new MultipleOfRule(keyword.Source, divisor) : throw keyword.Wrong("a number above 0");
        }
    }

    private IEnumerable<Rule> ReadString() => this["pattern"] is { } pattern
        ? Sizes(JsonTypes.String, "Length").Append(CheckedRules.Pattern(pattern.Source, pattern.AsText(), RegexFlavor.EcmaScript))
        : Sizes(JsonTypes.String, "Length");

    // Taken apart, because a minimum above the maximum is valid here.
    private IEnumerable<Rule> Sizes(JsonTypes types, string unit) =>
        Keyword.Sizes(types, this["min" + unit], null).Concat(Keyword.Sizes(types, null, this["max" + unit]));

    private Rule? Schema(string name, JsonTypes within = JsonTypes.All) => this[name] is { } keyword ? reader.Read(keyword.Value, within) : null;

    private Rule[] Schemas(Keyword keyword, JsonTypes within = JsonTypes.All) =>
        Array.ConvertAll(keyword.AsList("a list of one or more schemas"), schema => reader.Read(schema, within));

    private Rule? Ignore(Keyword? keyword, string reason)
    {
        if (keyword is not null)
        {
            reader.Warn(keyword, reason);
        }

        return null;
    }
}
