using JsonLite.Documents;
using JsonLite.Interpolation;
using JsonLite.Patterns;
using JsonLite.Rules;

namespace JsonLite.Dialects.Lite;

/// <summary>Reads one object of a lite or DSL schema: its plain keys and its <c>!</c> rules.</summary>
internal sealed class LiteObjectReader(LiteReader reader, Node node)
{
    private readonly Dictionary<string, Keyword> _keywords = [];

    /// <summary>A rule that holds when everything in the object does.</summary>
    public Rule Read()
    {
        CollectKeywords();
        ReadDefinitions();
        var type = ReadType();

        // A reader gives null where the object has none of its keywords.
        Rule?[] rules =
        [
            type,
            ReadRange(type?.Types ?? JsonTypes.All),
            .. Keyword.Sizes(JsonTypes.String, Find("!minLength"), Find("!maxLength")),
            .. Keyword.Sizes(JsonTypes.Array, Find("!minItems"), Find("!maxItems")),
            .. Keyword.Sizes(JsonTypes.Object, Find("!minProperties"), Find("!maxProperties")),
            new LiteKeysReader(reader, node, _keywords).Read(),
            ReadItems(),
            ReadCondition(),
            .. _keywords.Values.Select(ReadIndependent),
        ];
        return AllOfRule.Of(node.Source, [.. rules.OfType<Rule>()]);
    }

    private Keyword? Find(string name) => _keywords.GetValueOrDefault(name);

    private void CollectKeywords()
    {
        foreach (var member in node.Children)
        {
            var name = member.Name;
            var isEscapedPlainKey = name.StartsWith("!!", StringComparison.Ordinal);
            if (name.StartsWith('!') && !isEscapedPlainKey)
            {
                _keywords[name] = ToKeyword(member);
            }
        }
    }

    private Keyword ToKeyword(Node member)
    {
        var name = member.Name;
        if (!LiteNames.Rules.Contains(name))
        {
            throw new SchemaException(member.KeySource, LiteNames.UnknownRule(name));
        }

        if (LiteNames.DataRules.Contains(name))
        {
            return new Keyword(name, reader.FillData(member), member.KeySource);
        }

        return new Keyword(name, member, member.KeySource);
    }

    private void ReadDefinitions()
    {
        var definitions = Find("!defs");
        if (definitions is null)
        {
            return;
        }

        foreach (var member in definitions.AsMembers("an object that maps names to schemas"))
        {
            var isNew = reader.File.Definitions.TryAdd(member.Name, reader.Read(member));
            if (!isNew)
            {
                throw new SchemaException(
                    member.KeySource, $"This file already has a definition {JsonText.Quote(member.Name)}.");
            }
        }
    }

    private TypeRule? ReadType()
    {
        var type = Find("!type");
        if (type is null)
        {
            return null;
        }

        return new TypeRule(type.Source, type.AsTypes(LiteNames.Types, LiteNames.UnknownType));
    }

    private RangeRule? ReadRange(JsonTypes declared)
    {
        var (min, max) = Keyword.Bounds(name => Find("!" + name));
        var first = min ?? max;
        if (first is null)
        {
            return null;
        }

        // Knowing that it is an integer lets one message say "an integer from 1 to 99".
        var takesOnlyIntegers = (declared & JsonTypes.Number) == JsonTypes.Integer;
        var types = takesOnlyIntegers ? JsonTypes.Integer : JsonTypes.Number;
        return CheckedRules.Range(first.Source, types, min, max);
    }

    private ArrayRule? ReadItems()
    {
        var prefixItems = Find("!prefixItems");
        if (prefixItems is not null)
        {
            var head = ReadSchemas(prefixItems);
            return new ArrayRule(prefixItems.Source, head, ReadSchemaIfGiven("!items"), isHeadOptional: true);
        }

        var items = Find("!items");
        if (items is not null)
        {
            return new ArrayRule(items.Source, head: [], reader.Read(items.Value), isHeadOptional: true);
        }

        return null;
    }

    private IfRule? ReadCondition()
    {
        var test = Find("!if");
        var branch = Find("!then") ?? Find("!else");
        if (test is not null && branch is not null)
        {
            var condition = reader.Read(test.Value);
            return new IfRule(test.Source, condition, ReadSchemaIfGiven("!then"), ReadSchemaIfGiven("!else"));
        }

        if (test is not null)
        {
            throw new SchemaException(
                test.Source, "\"!if\" has no \"!then\" or \"!else\" beside it, so it would check nothing.");
        }

        if (branch is not null)
        {
            throw new SchemaException(
                branch.Source, $"\"{branch.Name}\" has no \"!if\" beside it, so it would never apply.");
        }

        return null;
    }

    // Reads a keyword whose meaning depends on no other. The rest have been read in their groups, and give null.
    private Rule? ReadIndependent(Keyword keyword)
    {
        var source = keyword.Source;
        return keyword.Name switch
        {
            "!enum" => new EnumRule(source, keyword.AsList("a list of one or more values")),
            "!value" => new EnumRule(source, [keyword.Value]),
            "!length" => ReadLength(keyword),
            "!multipleOf" => CheckedRules.MultipleOf(keyword),
            "!pattern" => ReadPattern(keyword),
            "!is" => reader.Dsl.Read(keyword.AsText("a DSL rule such as \"uuid\""), keyword.Value.Source),
            "!empty" => ReadEmpty(keyword),
            "!uniqueItems" => ReadUniqueItems(keyword),
            "!contains" => new ContainsRule(source, reader.Read(keyword.Value)),
            "!propertyNames" => new PropertyNamesRule(source, reader.Read(keyword.Value)),
            "!unordered" => ReadUnordered(keyword),
            "!anyOf" or "!or" => AnyOfRule.Of(source, ReadSchemas(keyword)),
            "!oneOf" => new AnyOfRule(source, ReadSchemas(keyword), isExclusive: true),
            "!allOf" => AllOfRule.Of(source, ReadSchemas(keyword)),
            "!not" => new NotRule(source, reader.Read(keyword.Value)),
            "!ref" => ReadReference(keyword),
            _ => null,
        };
    }

    private static SizeRule ReadLength(Keyword keyword)
    {
        var length = keyword.AsCount();
        return new SizeRule(keyword.Source, JsonTypes.String | JsonTypes.Container, min: length, max: length);
    }

    private PatternRule ReadPattern(Keyword keyword)
    {
        var pattern = reader.FillText(keyword.AsText(), Escapes.Regex);
        return CheckedRules.Pattern(keyword.Source, pattern, RegexFlavor.EcmaScript);
    }

    private static AbsentRule ReadEmpty(Keyword keyword)
    {
        if (keyword.Value.IsTrue || keyword.Value.Type == JsonTypes.Null)
        {
            return new AbsentRule(keyword.Source);
        }

        throw keyword.Wrong("true, and means that the key is absent");
    }

    private static Rule ReadUniqueItems(Keyword keyword)
    {
        if (keyword.AsFlag())
        {
            return new UniqueRule(keyword.Source);
        }

        return new TypeRule(keyword.Source, JsonTypes.Array);
    }

    private UnorderedRule ReadUnordered(Keyword keyword)
    {
        var items = keyword.AsList("a list of schemas", mayBeEmpty: true);
        return new UnorderedRule(keyword.Source, Array.ConvertAll(items, reader.Read));
    }

    private RefRule ReadReference(Keyword keyword)
    {
        const string Wanted = "\"#name\", a file, or \"file#name\"";
        var target = keyword.AsText(Wanted);
        if (target == "")
        {
            throw keyword.Wrong(Wanted);
        }

        var reference = new RefRule(keyword.Source, target);
        reader.File.References.Add(reference);
        return reference;
    }

    private Rule[] ReadSchemas(Keyword keyword)
    {
        var schemas = keyword.AsList("a list of one or more schemas");
        return Array.ConvertAll(schemas, reader.Read);
    }

    private Rule? ReadSchemaIfGiven(string name)
    {
        var keyword = Find(name);
        if (keyword is null)
        {
            return null;
        }

        return reader.Read(keyword.Value);
    }
}
