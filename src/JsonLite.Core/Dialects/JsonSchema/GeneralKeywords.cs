using JsonLite.Documents;
using JsonLite.Rules;

namespace JsonLite.Dialects.JsonSchema;

/// <summary>Reads the keywords that apply to values of every type.</summary>
/// <param name="schema">The object that holds the keywords.</param>
/// <param name="types">The types that it lets through. The schemas inside it need not look at any other.</param>
internal sealed class GeneralKeywords(Subschema schema, JsonTypes types)
{
    public List<Rule> Read()
    {
        List<Rule> rules = [];
        foreach (var keyword in schema.Keywords)
        {
            if (keyword.Name is "then" or "else" && schema.Find("if") is null)
            {
                schema.Reader.Warn(keyword, "there is no \"if\" beside it.");
            }

            var rule = ReadKeyword(keyword);
            if (rule is not null)
            {
                rules.Add(rule);
            }
        }

        return rules;
    }

    private Rule? ReadKeyword(Keyword keyword) => keyword.Name switch
    {
        "$ref" or "$dynamicRef" or "$recursiveRef" => ReadReference(keyword),
        "const" => new EnumRule(keyword.Source, [keyword.Value]),
        "enum" => ReadEnum(keyword),
        "allOf" => AllOfRule.Of(keyword.Source, schema.ReadSchemas(keyword, types)),
        "anyOf" or "oneOf" => ReadAlternatives(keyword),
        "not" => new NotRule(keyword.Source, schema.Read(keyword.Value, types)),
        "if" => ReadCondition(keyword),

        // "then" and "else" are read with their "if", and the rest with the keywords of their type.
        _ => null,
    };

    private RefRule ReadReference(Keyword keyword)
    {
        var target = schema.Follow(keyword);
        var text = Uri.UnescapeDataString(keyword.AsText());
        if (target is not null)
        {
            return schema.Reader.ReferTo(target, keyword.Source, text);
        }

        var foreign = new RefRule(keyword.Source, text);
        schema.Reader.ForeignReferences.Add(foreign);
        return foreign;
    }

    private static Rule ReadEnum(Keyword keyword)
    {
        var values = keyword.AsList("a list of values", mayBeEmpty: true);
        if (values.Length == 0)
        {
            return new AbsentRule(keyword.Source);
        }

        return new EnumRule(keyword.Source, values);
    }

    private Rule ReadAlternatives(Keyword keyword)
    {
        var tagged = DiscriminatorKeyword.ReadAlternatives(schema, keyword, types);
        var listed = tagged ?? schema.ReadSchemas(keyword, types);
        OpenApiKeywords.WarnOfBareNullable(schema, keyword);

        // An alternative that takes no value cannot change the verdict, so it is left out.
        var alternatives = Array.FindAll(listed, rule => rule is not AbsentRule);
        if (alternatives.Length == 0)
        {
            return new AbsentRule(keyword.Source);
        }

        if (keyword.Name == "oneOf" && alternatives.Length > 1)
        {
            return new AnyOfRule(keyword.Source, alternatives, isExclusive: true);
        }

        return AnyOfRule.Of(keyword.Source, alternatives);
    }

    private IfRule? ReadCondition(Keyword keyword)
    {
        var condition = schema.Read(keyword.Value, types);
        var then = schema.ReadSchema("then", types);
        var otherwise = schema.ReadSchema("else", types);
        if (then is null && otherwise is null)
        {
            return null;
        }

        return new IfRule(keyword.Source, condition, then, otherwise);
    }
}
