using JsonLite.Documents;
using JsonLite.Interpolation;
using JsonLite.Patterns;
using JsonLite.Rules;

namespace JsonLite.Dialects.Lite;

/// <summary>Reads one object of a lite or DSL schema: its plain keys and its <c>!</c> rules.</summary>
internal sealed class LiteObjectReader(LiteReader reader, Node node)
{
    private readonly Dictionary<string, Keyword> _keywords = [];

    private Keyword? this[string name] => _keywords.GetValueOrDefault(name);

    public Rule Read()
    {
        // Two marks start a plain key.
        foreach (var member in node.Children.Where(member => member.Name is ['!'] or ['!', not '!', ..]))
        {
            _keywords[member.Name] = ToKeyword(member);
        }

        ReadDefinitions();
        var type = this["!type"] is { } keyword ? new TypeRule(keyword.Source, keyword.AsTypes(LiteNames.Types, LiteNames.UnknownType)) : null;
        Rule?[] rules =
        [
            type,
            ReadRange(type?.Types ?? JsonTypes.All),
            .. Keyword.Sizes(JsonTypes.String, this["!minLength"], this["!maxLength"]),
            .. Keyword.Sizes(JsonTypes.Array, this["!minItems"], this["!maxItems"]),
            .. Keyword.Sizes(JsonTypes.Object, this["!minProperties"], this["!maxProperties"]),
            new LiteKeysReader(reader, node, _keywords).Read(),
            ReadItems(),
            ReadCondition(),
            .. _keywords.Values.Select(ReadSingle),
        ];
        return AllOfRule.Of(node.Source, [.. rules.OfType<Rule>()]);
    }

    private Keyword ToKeyword(Node member) => LiteNames.Rules.Contains(member.Name)
        ? new Keyword(member.Name, LiteNames.DataRules.Contains(member.Name) ? reader.Data(member) : member, member.KeySource)
        : throw new SchemaException(member.KeySource, LiteNames.UnknownRule(member.Name));

    // The keywords that need no other keyword.
    private Rule? ReadSingle(Keyword keyword)
    {
        var source = keyword.Source;
        return keyword.Name switch
        {
            "!enum" => new EnumRule(source, keyword.AsList("a list of one or more values")),
            "!value" => new EnumRule(source, [keyword.Value]),
            "!length" => new SizeRule(source, JsonTypes.String | JsonTypes.Container, keyword.AsCount(), keyword.AsCount()),
            "!multipleOf" => keyword.AsBound().Value is { Sign: > 0 } divisor ? new MultipleOfRule(source, divisor) : throw keyword.Wrong("a number above 0"),
            "!pattern" => CheckedRules.Pattern(source, reader.Text(keyword.AsText(), Escapes.Regex), RegexFlavor.EcmaScript),
            "!is" => reader.Dsl.Read(keyword.AsText("a DSL rule such as \"uuid\""), keyword.Value.Source),
            "!empty" => keyword.Value is { IsTrue: true } or { Type: JsonTypes.Null }
                ? new AbsentRule(source)
                : throw keyword.Wrong("true, and means that the key is absent"),
            "!uniqueItems" => keyword.AsFlag() ? new UniqueRule(source) : new TypeRule(source, JsonTypes.Array),
            "!contains" => new ContainsRule(source, reader.Read(keyword.Value)),
            "!unordered" => new UnorderedRule(source, Schemas(keyword, mayBeEmpty: true)),
            "!anyOf" or "!or" => AnyOfRule.Of(source, Schemas(keyword)),
            "!oneOf" => new AnyOfRule(source, Schemas(keyword), isExclusive: true),
            "!allOf" => AllOfRule.Of(source, Schemas(keyword)),
            "!not" => new NotRule(source, reader.Read(keyword.Value)),
            "!ref" => ReadReference(keyword),
            _ => null,
        };
    }

    private Rule[] Schemas(Keyword keyword, bool mayBeEmpty = false) =>
        Array.ConvertAll(keyword.AsList(mayBeEmpty ? "a list of schemas" : "a list of one or more schemas", mayBeEmpty), reader.Read);

    private Rule? Schema(string name) => this[name] is { } keyword ? reader.Read(keyword.Value) : null;

    private RangeRule? ReadRange(JsonTypes declared)
    {
        var (lower, upper) = Keyword.Bounds(name => this["!" + name]);

        // Knowing that it is an integer lets one message say "an integer from 1 to 99".
        var types = (declared & JsonTypes.Number) == JsonTypes.Integer ? JsonTypes.Integer : JsonTypes.Number;
        return (lower ?? upper) is { } first ? CheckedRules.Range(first.Source, types, lower, upper) : null;
    }

    private ArrayRule? ReadItems() => (this["!prefixItems"] ?? this["!items"]) is { } first
        ? new ArrayRule(first.Source, this["!prefixItems"] is { } head ? Schemas(head) : [], Schema("!items"), isHeadOptional: true)
        : null;

    private IfRule? ReadCondition() => (this["!if"], this["!then"] ?? this["!else"]) switch
    {
        (null, null) => null,
        (null, { } branch) => throw new SchemaException(branch.Source, $"\"{branch.Name}\" has no \"!if\" beside it, so it would never apply."),
        ({ } test, null) => throw new SchemaException(test.Source, "\"!if\" has no \"!then\" or \"!else\" beside it, so it would check nothing."),
        ({ } test, _) => new IfRule(test.Source, reader.Read(test.Value), Schema("!then"), Schema("!else")),
    };

    private RefRule ReadReference(Keyword keyword)
    {
        const string Wanted = "\"#name\", a file, or \"file#name\"";
        var reference = new RefRule(keyword.Source, keyword.AsText(Wanted) is { Length: > 0 } text ? text : throw keyword.Wrong(Wanted));
        reader.File.References.Add(reference);
        return reference;
    }

    private void ReadDefinitions()
    {
        foreach (var member in this["!defs"]?.AsMembers("an object that maps names to schemas") ?? [])
        {
            if (!reader.File.Definitions.TryAdd(member.Name, reader.Read(member)))
            {
                throw new SchemaException(member.KeySource, $"This file already has a definition {JsonText.Quote(member.Name)}.");
            }
        }
    }
}
