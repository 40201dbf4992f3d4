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

    /// <param name="within">The types that the enclosing schema lets through.</param>
    public Rule Read(JsonTypes within)
    {
        var declared = _type?.AsTypes(Vocabulary.Types, UnknownType) ?? JsonTypes.All;

        // JSON Schema's "integer" takes 1.0, so it becomes any number that is a multiple of 1.
        MultipleOfRule? wholeNumber = null;
        if (_type is not null && (declared & JsonTypes.Number) == JsonTypes.Integer)
        {
            wholeNumber = MultipleOfRule.WholeNumber(_type.Source);
            declared |= JsonTypes.Number;
        }

        var types = within & declared;
        var families = ReadFamilies(types, wholeNumber);
        var rules = ApplyByType(families, types);
        rules.AddRange(new GeneralKeywords(schema, types).Read());
        if (rules.Count == 0)
        {
            return TypeRule.Wildcard(schema.Node.Source);
        }

        return AllOfRule.Of(schema.Node.Source, rules);
    }

    private static string UnknownType(string name) =>
        $"Unknown type {JsonText.Quote(name)}.{Spelling.SuggestOrList(name, Vocabulary.Types.Keys)}";

    // Every family is read, so that a fault in its keywords is reported even where no value can reach them.
    private List<Family> ReadFamilies(JsonTypes types, MultipleOfRule? wholeNumber)
    {
        List<Family> families =
        [
            new(JsonTypes.Number, ScalarKeywords.ReadNumber(schema, wholeNumber)),
            new(JsonTypes.String, ScalarKeywords.ReadString(schema)),
            new(JsonTypes.Array, new ArrayKeywords(schema).Read()),
            new(JsonTypes.Object, new ObjectKeywords(schema).Read()),
        ];
        return families.FindAll(family => family.Rules.Count > 0 && (family.Types & types) != JsonTypes.None);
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
        foreach (var family in families)
        {
            var isOnlyPossibleType = family.Types == types;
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
    private static List<Rule> AsAlternatives(List<Family> families, JsonTypes types, SourcePosition source)
    {
        List<List<Rule>> alternatives = [];
        var typesWithoutRules = types;
        foreach (var family in families)
        {
            alternatives.Add([new TypeRule(source, family.Types), .. family.Rules]);
            typesWithoutRules &= ~family.Types;
        }

        if (typesWithoutRules != JsonTypes.None)
        {
            alternatives.Add([new TypeRule(source, typesWithoutRules)]);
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
