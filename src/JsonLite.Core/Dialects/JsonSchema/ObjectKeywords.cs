using JsonLite.Documents;
using JsonLite.Rules;

namespace JsonLite.Dialects.JsonSchema;

/// <summary>Reads the keywords about objects. A method gives null when its keywords have nothing to check.</summary>
internal sealed class ObjectKeywords(Subschema schema)
{
    private const string SchemasByKey = "an object that maps keys to schemas";

    public List<Rule> Read()
    {
        RefusePatternProperties();
        var rules = schema.ReadSizes(JsonTypes.Object, "minProperties", "maxProperties");
        Rule?[] aboutKeys = [ReadProperties(), ReadPropertyNames(), .. ReadDependencies(), ReadUnevaluatedProperties()];
        rules.AddRange(aboutKeys.OfType<Rule>());
        return rules;
    }

    // No rule picks keys by a pattern, so the keyword is accepted only where it cannot change a verdict.
    private void RefusePatternProperties()
    {
        var keyword = schema.Find("patternProperties");
        if (keyword is null)
        {
            return;
        }

        var schemas = keyword.AsMembers(SchemasByKey);
        if (schemas.Length == 0)
        {
            return;
        }

        // Even a pattern that takes any value matters if it exempts its keys from "additionalProperties".
        var additional = schema.Find("additionalProperties");
        var exemptsKeys = additional is not null && !additional.Value.IsTrue;
        if (exemptsKeys || !schemas.All(TakesAnyValue))
        {
            throw JsonSchemaReader.Refusal(keyword, "no rule picks keys by a pattern");
        }
    }

    private bool TakesAnyValue(Node inner) => TypeRule.IsWildcard(schema.Reader.Read(inner));

    // "properties", "required" and "additionalProperties" make one rule together.
    private ObjectRule? ReadProperties()
    {
        var others = schema.ReadSchema("additionalProperties");
        Dictionary<string, Property> properties = [];
        var listed = schema.Find("properties")?.AsMembers(SchemasByKey) ?? [];
        foreach (var member in listed)
        {
            var rule = schema.Reader.Read(member);
            properties.Add(member.Name, new Property(member.Name, rule, Presence.Optional, member.KeySource));
        }

        var required = schema.Find("required");
        if (required is not null)
        {
            MakeRequired(ReadKeys(required), properties, others);
        }

        if (properties.Count == 0 && others is null)
        {
            return null;
        }

        return new ObjectRule(schema.Node.Source, [.. properties.Values], others);
    }

    private static void MakeRequired(Node[] keys, Dictionary<string, Property> properties, Rule? others)
    {
        foreach (var key in keys)
        {
            // A required key that "properties" does not list is still an additional property.
            var rule = others ?? TypeRule.Wildcard(key.Source);
            if (properties.TryGetValue(key.Text, out var listed))
            {
                rule = listed.Rule;
            }

            properties[key.Text] = new Property(key.Text, rule, Presence.Required, key.Source);
        }
    }

    private ObjectRule? ReadPropertyNames()
    {
        var keyword = schema.Find("propertyNames");
        if (keyword is null)
        {
            return null;
        }

        var rule = schema.Reader.Read(keyword.Value, JsonTypes.String);

        // Every key is a string, so "type": "string" beside an "enum" adds nothing.
        if (rule is AllOfRule { Parts: [TypeRule, EnumRule names] })
        {
            rule = names;
        }

        return rule switch
        {
            TypeRule => null,
            AbsentRule noKey => AllowKeys(keyword.Source, names: [], others: noKey),
            EnumRule listed => AllowKeys(keyword.Source, StringsOf(listed), others: new AbsentRule(keyword.Source)),
            _ => throw JsonSchemaReader.Refusal(
                keyword, "no rule checks the text of keys, unless an \"enum\" lists them"),
        };
    }

    private static IEnumerable<string> StringsOf(EnumRule rule) =>
        rule.Values.Where(value => value.Type == JsonTypes.String).Select(value => value.Text);

    // Each dependency says "if the object has this key, it also meets that rule".
    private IEnumerable<Rule> ReadDependencies()
    {
        foreach (var keyword in schema.Keywords)
        {
            if (keyword.Name is not ("dependencies" or "dependentRequired" or "dependentSchemas"))
            {
                continue;
            }

            foreach (var member in keyword.AsMembers("an object"))
            {
                var hasKey = RequireKeys(member.KeySource, [member.Name]);
                yield return new IfRule(member.KeySource, hasKey, ReadDependent(keyword, member), otherwise: null);
            }
        }
    }

    private Rule ReadDependent(Keyword keyword, Node member)
    {
        // Draft 7's "dependencies" takes both forms, which 2020-12 gives a keyword each.
        var isDraftSevenList = keyword.Name == "dependencies" && member.Type == JsonTypes.Array;
        if (keyword.Name == "dependentRequired" || isDraftSevenList)
        {
            var keys = ReadKeys(new Keyword(keyword.Name, member, member.KeySource));
            return RequireKeys(member.KeySource, keys.Select(key => key.Text));
        }

        return schema.Reader.Read(member, JsonTypes.Object);
    }

    private ObjectRule? ReadUnevaluatedProperties()
    {
        var keyword = UnevaluatedKeyword.Read(schema, "unevaluatedProperties");
        if (keyword is null)
        {
            return null;
        }

        return AllowKeys(keyword.Source, keyword.Evaluated, keyword.Rest);
    }

    private static Node[] ReadKeys(Keyword keyword) => keyword.AsTexts("a list of keys", mayBeEmpty: true);

    private static ObjectRule RequireKeys(SourcePosition source, IEnumerable<string> names) =>
        new(source, WithAnyValue(source, names, Presence.Required), others: null);

    private static ObjectRule AllowKeys(SourcePosition source, IEnumerable<string> names, Rule others) =>
        new(source, WithAnyValue(source, names, Presence.Optional), others);

    private static Property[] WithAnyValue(SourcePosition source, IEnumerable<string> names, Presence presence) =>
        names.Distinct().Select(name => new Property(name, TypeRule.Wildcard(source), presence, source)).ToArray();
}
