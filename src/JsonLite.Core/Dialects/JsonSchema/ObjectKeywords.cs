using JsonLite.Dialects.JsonSchema.Language;
using JsonLite.Documents;
using JsonLite.Rules;

namespace JsonLite.Dialects.JsonSchema;

/// <summary>Reads the keywords about objects. A method gives null when its keywords have nothing to check.</summary>
internal sealed class ObjectKeywords(Subschema schema)
{
    private const string SchemasByKey = "an object that maps keys to schemas";

    public List<Rule> Read()
    {
        if (!schema.HasKeywordIn(Vocabulary.ObjectChecks))
        {
            return [];
        }

        var rules = schema.ReadSizes(JsonTypes.Object, "minProperties", "maxProperties");
        Rule?[] aboutKeys = [ReadProperties(), ReadPropertyNames(), .. ReadDependencies()];
        rules.AddRange(aboutKeys.OfType<Rule>());
        return rules;
    }

    /// <summary>Makes the rule for an object that has these keys, whatever their values.</summary>
    public static ObjectRule RequireKeys(SourcePosition source, IEnumerable<string> names) =>
        new(source, WithAnyValue(source, names, Presence.Required), others: null);

    // "properties", "patternProperties", "required" and "additionalProperties" make one rule together.
    private ObjectRule? ReadProperties()
    {
        var others = ReadOthers();
        var patterns = ReadPatternProperties(others);
        var properties = MembersOf("properties").Select(ReadProperty).ToDictionary(property => property.Name);
        foreach (var key in ReadRequiredKeys())
        {
            var rule = properties.GetValueOrDefault(key.Text)?.Rule;
            rule ??= PatternProperty.RuleForUnlisted(key, patterns, others);
            properties[key.Text] = new Property(key.Text, rule, Presence.Required, key.Source);
        }

        if (properties.Count == 0 && patterns.Length == 0 && others is null)
        {
            return null;
        }

        return new ObjectRule(schema.Node.Source, [.. properties.Values], others) { Patterns = patterns };
    }

    private Node[] MembersOf(string name) => schema.Find(name)?.AsMembers(SchemasByKey) ?? [];

    private Rule? ReadOthers()
    {
        var keyword = schema.Find("additionalProperties");
        if (keyword is null)
        {
            return null;
        }

        return ReadValue(keyword.Value);
    }

    private PatternProperty[] ReadPatternProperties(Rule? others)
    {
        List<PatternProperty> patterns = [];
        foreach (var member in MembersOf("patternProperties"))
        {
            var rule = ReadValue(member);
            try
            {
                patterns.Add(new PatternProperty(CheckedRules.KeyPattern(member), rule));
            }
            catch (SchemaException fault) when (FailsNothing(rule) && FailsNothing(others))
            {
                schema.Reader.Warn(member.KeySource, fault.Problem, "It is left out, since any value passes under it.");
            }
        }

        return [.. patterns];
    }

    private static bool FailsNothing(Rule? rule) => rule is null or TypeRule { Types: JsonTypes.All };

    private Property ReadProperty(Node member) =>
        new(member.Name, ReadValue(member), Presence.Optional, member.KeySource);

    private Rule ReadValue(Node member) => OpenApiKeywords.ReadWriteOnly(schema, member) ?? schema.Read(member);

    private IEnumerable<Node> ReadRequiredKeys()
    {
        var required = schema.Find("required");
        if (required is null)
        {
            return [];
        }

        return ReadKeys(required).Where(key => !OpenApiKeywords.IsOnlyForRequests(schema, key.Text));
    }

    private Rule? ReadPropertyNames()
    {
        var keyword = schema.Find("propertyNames");
        if (keyword is null)
        {
            return null;
        }

        var rule = schema.Read(keyword.Value, JsonTypes.String);

        // Every key is a string, so "type": "string" beside an "enum" adds nothing.
        if (rule is AllOfRule { Parts: [TypeRule, EnumRule names] })
        {
            rule = names;
        }

        // A list of names is a closed object, whose report can say which name was probably meant.
        return rule switch
        {
            TypeRule { Format: null } => null,
            AbsentRule noKey => AllowKeys(keyword.Source, names: [], others: noKey),
            EnumRule listed => AllowKeys(keyword.Source, StringsOf(listed), others: new AbsentRule(keyword.Source)),
            _ => new PropertyNamesRule(keyword.Source, rule),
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

        return schema.Read(member, JsonTypes.Object);
    }

    private static Node[] ReadKeys(Keyword keyword) => keyword.AsTexts("a list of keys", mayBeEmpty: true);

    private static ObjectRule AllowKeys(SourcePosition source, IEnumerable<string> names, Rule others) =>
        new(source, WithAnyValue(source, names, Presence.Optional), others);

    private static Property[] WithAnyValue(SourcePosition source, IEnumerable<string> names, Presence presence) =>
        names.Distinct().Select(name => new Property(name, TypeRule.Wildcard(source), presence, source)).ToArray();
}
