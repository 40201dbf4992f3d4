using JsonLite.Documents;
using JsonLite.Rules;

namespace JsonLite.Dialects.JsonSchema;

// The keywords about arrays and objects.
internal sealed partial class SubschemaReader
{
    private const string SchemaMap = "an object that maps keys to schemas";

    private IEnumerable<Rule> ReadArray()
    {
        Rule?[] rules =
        [
            .. Sizes(JsonTypes.Array, "Items"),
            ReadItems(),
            ReadContains(),
            this["uniqueItems"] is { } unique && unique.AsFlag() ? new UniqueRule(unique.Source) : null,
            ReadUnevaluated(
                "unevaluatedItems", (source, known, rest) => new ArrayRule(source, [.. known.Select(_ => Anything(source))], rest, isHeadOptional: true)),
        ];
        return rules.OfType<Rule>();
    }

    private ArrayRule? ReadItems()
    {
        var (head, rest) = (this["prefixItems"], "items");
        if (this["items"] is { Value.Type: JsonTypes.Array } list)
        {
            (head, rest) = reader.Draft != Draft.Current && head is null
                ? (list, "additionalItems")
                : throw list.Wrong("one schema in 2020-12, where a list is \"prefixItems\"");
        }
        else
        {
            Ignore(this["additionalItems"], "it applies only after a list of \"items\".");
        }

        return (head ?? this[rest]) is { } first ? new ArrayRule(first.Source, head is null ? [] : Schemas(head), Schema(rest), isHeadOptional: true) : null;
    }

    private Rule? ReadContains()
    {
        var (min, max) = (this["minContains"], this["maxContains"]);
        var (least, most) = (min?.AsCount() ?? 1, max?.AsCount());
        if (this["contains"] is not { } keyword)
        {
            return Ignore(min ?? max, "there is no \"contains\" beside it.");
        }

        var contains = new ContainsRule(keyword.Source, reader.Read(keyword.Value));
        return (least, most) switch
        {
            (0, null) => null,
            (1, null) => contains,
            (0, 0) => new ArrayRule(max!.Source, [], new NotRule(max.Source, contains.Item)),
            _ => throw JsonSchemaReader.Refusal(max ?? min!, "no rule counts the items that match"),
        };
    }

    private IEnumerable<Rule> ReadObject()
    {
        RefuseKeyPatterns();
        Rule?[] rules =
        [
            .. Sizes(JsonTypes.Object, "Properties"),
            ReadKeys(),
            ReadKeyNames(),
            .. _keywords.Values.Where(keyword => keyword.Name is "dependencies" or "dependentRequired" or "dependentSchemas").SelectMany(ReadDependencies),
            ReadUnevaluated("unevaluatedProperties", (source, known, others) => Keys(source, known, Presence.Optional, others)),
        ];
        return rules.OfType<Rule>();
    }

    private static ObjectRule Keys(SourcePosition source, IEnumerable<string> names, Presence presence, Rule? others = null) =>
        new(source, [.. names.Distinct().Select(name => new Property(name, Anything(source), presence, source))], others);

    private static Node[] Names(Keyword keyword) => keyword.AsTexts("a list of keys", mayBeEmpty: true);

    private ObjectRule? ReadKeys()
    {
        var others = Schema("additionalProperties");
        var properties = (this["properties"]?.AsMembers(SchemaMap) ?? [])
            .ToDictionary(member => member.Name, member => new Property(member.Name, reader.Read(member), Presence.Optional, member.KeySource));
        foreach (var name in this["required"] is { } required ? Names(required) : [])
        {
            properties[name.Text] = new Property(
                name.Text, properties.GetValueOrDefault(name.Text)?.Rule ?? others ?? Anything(name.Source), Presence.Required, name.Source);
        }

        return properties.Count == 0 && others is null ? null : new ObjectRule(node.Source, [.. properties.Values], others);
    }

    // Patterns that take any value matter only where they exempt keys from "additionalProperties".
    private void RefuseKeyPatterns()
    {
        if (this["patternProperties"] is { } keyword && keyword.AsMembers(SchemaMap) is [_, ..] patterns
            && (this["additionalProperties"] is { Value.IsTrue: false } || !patterns.All(schema => reader.Read(schema) is TypeRule { Types: JsonTypes.All })))
        {
            throw JsonSchemaReader.Refusal(keyword, "no rule picks keys by a pattern");
        }
    }

    private ObjectRule? ReadKeyNames()
    {
        if (this["propertyNames"] is not { Source: var source } keyword)
        {
            return null;
        }

        var rule = reader.Read(keyword.Value, JsonTypes.String);
        return (rule is AllOfRule { Parts: [TypeRule, EnumRule listed] } ? listed : rule) switch
        {
            TypeRule => null,
            AbsentRule => Keys(source, [], Presence.Optional, rule),
            EnumRule names =>
                Keys(source, names.Values.Where(name => name.Type == JsonTypes.String).Select(name => name.Text), Presence.Optional, new AbsentRule(source)),
            _ => throw JsonSchemaReader.Refusal(keyword, "no rule checks the text of keys, unless an \"enum\" lists them"),
        };
    }

    private IEnumerable<Rule> ReadDependencies(Keyword keyword) => keyword.AsMembers("an object").Select(member => new IfRule(
        member.KeySource,
        Keys(member.KeySource, [member.Name], Presence.Required),
        keyword.Name == "dependentRequired" || (keyword.Name == "dependencies" && member.Type == JsonTypes.Array)
            ? Keys(member.KeySource, Names(new Keyword(keyword.Name, member, member.KeySource)).Select(name => name.Text), Presence.Required)
            : reader.Read(member, JsonTypes.Object),
        null));

    private Rule? ReadUnevaluated(string name, Func<SourcePosition, IEnumerable<string>, Rule, Rule> make) =>
        this[name] is { } keyword && reader.Read(keyword.Value) is not TypeRule { Types: JsonTypes.All } and var rest
        && new EvaluatedPlaces(reader.Index, keyword).Find(node) is { } known
            ? make(keyword.Source, known, rest)
            : null;
}
