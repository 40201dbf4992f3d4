using JsonLite.Dialects.JsonSchema.Language;
using JsonLite.Documents;
using JsonLite.Rules;
using JsonLite.Text;

namespace JsonLite.Dialects.JsonSchema;

/// <summary>Turns one object of a JSON Schema into a rule.</summary>
/// <remarks>
/// A keyword such as <c>minimum</c> passes every value that is not a number, but our rule for it fails them. So the
/// keywords are read in families, one for each type, and each family is made to apply to its own type alone.
/// </remarks>
internal sealed class SubschemaReader(Subschema schema)
{
    private readonly Keyword? _type = schema.Find("type");
    private readonly FormatNote? _format = ScalarKeywords.ReadFormat(schema);

    /// <param name="within">The types that the enclosing schema lets through.</param>
    public Rule Read(JsonTypes within)
    {
        var rule = DiscriminatorKeyword.ReadBaseType(schema) ?? ReadKeywords(within);
        return OpenApiKeywords.WithNullIfNullable(schema, rule);
    }

    private Rule ReadKeywords(JsonTypes within)
    {
        var declared = ReadDeclaredTypes();
        var takesOnlyIntegers = (declared & JsonTypes.Number) == JsonTypes.Integer;
        if (takesOnlyIntegers && schema.Draft.IntegerTakesZeroFraction)
        {
            declared |= JsonTypes.Number;
        }

        var types = within & declared;
        var unevaluatedItems = UnevaluatedKeyword.Read(schema, JsonTypes.Array);
        var unevaluatedKeys = UnevaluatedKeyword.Read(schema, JsonTypes.Object);

        // Every family is read, so that a fault in its keywords is reported even where no value can reach them.
        List<Family> families =
        [
            new(JsonTypes.Number, ScalarKeywords.ReadNumber(schema, takesOnlyIntegers ? _type : null)),
            new(JsonTypes.String, ScalarKeywords.ReadString(schema)),
            new(JsonTypes.Array, Append(new ArrayKeywords(schema).Read(), unevaluatedItems as ArrayRule)),
            new(JsonTypes.Object, Append(new ObjectKeywords(schema).Read(), unevaluatedKeys as ObjectRule)),
        ];
        families.RemoveAll(family => family.Rules.Count == 0 || (family.Types & types) == JsonTypes.None);

        var rules = ApplyByType(families, types);
        rules.AddRange(new GeneralKeywords(schema, types).Read());

        // These come last, because how they explain themselves depends on whether the others hold.
        Append(rules, unevaluatedItems as UnevaluatedRule);
        Append(rules, unevaluatedKeys as UnevaluatedRule);
        if (rules.Count == 0)
        {
            return TypeRule.Wildcard(schema.Node.Source);
        }

        return AllOfRule.Of(schema.Node.Source, rules);
    }

    private static List<Rule> Append(List<Rule> rules, Rule? rule)
    {
        if (rule is not null)
        {
            rules.Add(rule);
        }

        return rules;
    }

    private JsonTypes ReadDeclaredTypes()
    {
        if (_type is null)
        {
            return JsonTypes.All;
        }

        var known = schema.Flavor is null ? Vocabulary.Types : Vocabulary.OpenApiTypes;
        var declared = _type.AsTypes(known, UnknownType);

        // Kubernetes gives such a value the type "string" in Swagger 2.0, which has no way to say both.
        if (schema.Flavor is not null && schema.Node.Find("format"u8)?.Text == "int-or-string")
        {
            declared |= JsonTypes.Integer;
        }

        return declared;
    }

    private static string UnknownType(string name) =>
        $"Unknown type {JsonText.Quote(name)}.{Spelling.SuggestOrList(name, Vocabulary.Types.Keys)}";

    private TypeRule TypeWithFormat(SourcePosition source, JsonTypes types)
    {
        if (!types.HasFlag(JsonTypes.String))
        {
            return new TypeRule(source, types);
        }

        return new TypeRule(source, types, _format);
    }

    private List<Rule> ApplyByType(List<Family> families, JsonTypes types)
    {
        if (_type is null)
        {
            return AsConditions(families, types);
        }

        return AsAlternatives(families, types, _type.Source);
    }

    // Without "type", each family says "if the value is of my type, it meets my rules".
    private List<Rule> AsConditions(List<Family> families, JsonTypes types)
    {
        var source = schema.Node.Source;
        List<Rule> rules = [];
        if (_format is not null && types.HasFlag(JsonTypes.String))
        {
            rules.Add(TypeWithFormat(source, JsonTypes.All));
        }

        foreach (var family in families)
        {
            var isOnlyPossibleType = family.Types.HasFlag(types);
            if (isOnlyPossibleType)
            {
                rules.AddRange(family.Rules);
                continue;
            }

            var isOfType = new TypeRule(source, family.Types);
            rules.Add(new IfRule(source, isOfType, AllOfRule.Of(source, family.Rules), otherwise: null));
        }

        return rules;
    }

    // With "type", each family is one alternative, and the allowed types that have no keywords are one more.
    private List<Rule> AsAlternatives(List<Family> families, JsonTypes types, SourcePosition source)
    {
        List<List<Rule>> alternatives = [];
        var typesWithoutRules = types;
        foreach (var family in families)
        {
            alternatives.Add([TypeWithFormat(source, family.Types & types), .. family.Rules]);
            typesWithoutRules &= ~family.Types;
        }

        if (typesWithoutRules != JsonTypes.None)
        {
            alternatives.Add([TypeWithFormat(source, typesWithoutRules)]);
        }

        if (alternatives.Count == 0)
        {
            return [new AbsentRule(source)];
        }

        if (alternatives.Count == 1)
        {
            return alternatives[0];
        }

        var joined = alternatives.Select(rules => AllOfRule.Of(source, rules)).ToArray();
        return [new AnyOfRule(source, joined)];
    }

    /// <summary>The rules from the keywords about one type.</summary>
    private sealed record Family(JsonTypes Types, List<Rule> Rules);
}
