using JsonLite.Dialects.Dsl;
using JsonLite.Documents;
using JsonLite.Interpolation;
using JsonLite.Patterns;
using JsonLite.Rules;

namespace JsonLite.Dialects.Lite;

/// <summary>
/// Joins all that one object of a lite or DSL schema says about keys into one rule: its plain keys,
/// <c>!properties</c>, <c>!patternProperties</c>, <c>!required</c>, and the rule for the other keys.
/// </summary>
internal sealed class LiteKeysReader(LiteReader reader, Node node, Dictionary<string, Keyword> keywords)
{
    private static readonly string[] KeywordsOnKeys =
        ["!properties", "!patternProperties", "!required", "!additionalProperties"];

    private readonly Dictionary<string, Property> _properties = [];

    /// <summary>The result is null if the object says nothing about keys.</summary>
    public ObjectRule? Read()
    {
        var plainKeys = node.Children.Where(member => !keywords.ContainsKey(member.Name)).ToList();
        var hasNoRules = keywords.Keys.All(name => name == "!defs");
        var looksLikeItsDocument = plainKeys.Count > 0 || hasNoRules;
        if (!looksLikeItsDocument && !KeywordsOnKeys.Any(keywords.ContainsKey))
        {
            return null;
        }

        AddPlainKeys(plainKeys);
        AddOptionalKeys();

        var patterns = ReadPatterns();
        var others = ReadOthers();
        var isClosedByDefault = reader.IsDsl && looksLikeItsDocument && others is null;
        AddRequiredKeys(patterns, others, isClosedByDefault);
        if (isClosedByDefault)
        {
            others = new AbsentRule(node.Source);
        }

        return new ObjectRule(node.Source, [.. _properties.Values], others) { Patterns = patterns };
    }

    private void AddPlainKeys(List<Node> members)
    {
        foreach (var member in members)
        {
            var standsForOtherKeys = reader.IsDsl && member.Name == DslNames.Dots;
            if (!standsForOtherKeys)
            {
                Add(Unescape(member.Name), member, Presence.ByRule);
            }
        }
    }

    // "!!name" is how a schema writes the plain key "!name".
    private static string Unescape(string key) => key.StartsWith('!') ? key[1..] : key;

    private void AddOptionalKeys()
    {
        if (!keywords.TryGetValue("!properties", out var optional))
        {
            return;
        }

        foreach (var member in optional.AsMembers("an object that maps keys to schemas"))
        {
            Add(member.Name, member, Presence.Optional);
        }
    }

    private PatternProperty[] ReadPatterns()
    {
        var keyword = keywords.GetValueOrDefault("!patternProperties");
        var members = keyword?.AsMembers("an object that maps regexes to schemas");
        return Array.ConvertAll(members ?? [], ReadPattern);
    }

    private PatternProperty ReadPattern(Node member)
    {
        var regex = reader.FillText(member.Name, Escapes.Regex);
        var keys = CheckedRules.Pattern(member.KeySource, regex, RegexFlavor.EcmaScript);
        return new PatternProperty(keys, reader.Read(member));
    }

    private void AddRequiredKeys(PatternProperty[] patterns, Rule? others, bool isClosedByDefault)
    {
        if (!keywords.TryGetValue("!required", out var required))
        {
            return;
        }

        foreach (var key in required.AsTexts("a list of keys", mayBeEmpty: true))
        {
            var listed = _properties.GetValueOrDefault(key.Text);
            var matchesPattern = Array.Exists(patterns, pattern => pattern.Covers(key.Utf8));
            if (listed is null && !matchesPattern && isClosedByDefault)
            {
                throw new SchemaException(
                    key.Source,
                    $"{JsonText.Quote(key.Text)} is required, but this object rejects the keys that it does not list. "
                    + "Give it a rule.");
            }

            var rule = listed?.Rule ?? PatternProperty.RuleForUnlisted(key, patterns, others);
            _properties[key.Text] = new Property(key.Text, rule, Presence.Required, key.Source);
        }
    }

    private void Add(string key, Node member, Presence presence)
    {
        var name = reader.FillText(key);
        var rule = reader.Read(member);
        var source = member.KeySource;
        if (!_properties.TryGetValue(name, out var earlier))
        {
            _properties[name] = new Property(name, rule, presence, source);
            return;
        }

        // Both rules hold, and the earlier one says whether the key may be left out.
        var laterIfPresent = new AnyOfRule(source, [rule, new AbsentRule(source)]);
        var both = new AllOfRule(source, [earlier.Rule, laterIfPresent]);
        _properties[name] = new Property(name, both, earlier.Presence, earlier.Source);
    }

    // The result is null if the object gives no rule for the keys that it does not list.
    private Rule? ReadOthers()
    {
        var additional = keywords.GetValueOrDefault("!additionalProperties");
        var dots = node.Find(DslNames.Dots);
        if (reader.IsDsl && dots is not null)
        {
            if (additional is not null)
            {
                throw new SchemaException(
                    additional.Source,
                    "\"!additionalProperties\" and \"...\" both give the rule for the other keys. Keep one.");
            }

            return reader.Read(dots.Value);
        }

        if (additional is null)
        {
            return null;
        }

        if (additional.Value.Type != JsonTypes.Boolean)
        {
            return reader.Read(additional.Value);
        }

        if (additional.AsFlag())
        {
            return new TypeRule(additional.Source, JsonTypes.All);
        }

        return new AbsentRule(additional.Source);
    }
}
