using JsonLite.Documents;
using JsonLite.Rules;

namespace JsonLite.Dialects.Lite;

/// <summary>Joins what one object of a lite or DSL schema says about keys: its plain keys, <c>!properties</c>, <c>!required</c> and the other keys.</summary>
internal sealed class LiteKeysReader(LiteReader reader, Node node, Dictionary<string, Keyword> keywords)
{
    private readonly Dictionary<string, Property> _properties = [];

    /// <summary>Null if the object says nothing about keys.</summary>
    public ObjectRule? Read()
    {
        var plain = node.Children.Where(member => !keywords.ContainsKey(member.Name)).ToList();
        var (optional, required, additional) = (Find("!properties"), Find("!required"), Find("!additionalProperties"));
        var isPlain = plain.Count > 0 || keywords.Keys.All(name => name == "!defs");
        if (!isPlain && (optional ?? required ?? additional) is null)
        {
            return null;
        }

        foreach (var member in plain.Where(member => !IsDots(member)))
        {
            Add(member.Name is ['!', .. var escaped] ? escaped : member.Name, member, Presence.ByRule);
        }

        foreach (var member in optional?.AsMembers("an object that maps keys to schemas") ?? [])
        {
            Add(member.Name, member, Presence.Optional);
        }

        var others = ReadOthers(additional);
        var isClosedByDefault = others is null && isPlain && reader.IsDsl;
        foreach (var key in required?.AsTexts("a list of keys", mayBeEmpty: true) ?? [])
        {
            var rule = _properties.GetValueOrDefault(key.Text)?.Rule ?? others;
            if (rule is null && isClosedByDefault)
            {
                throw new SchemaException(key.Source, $"{JsonText.Quote(key.Text)} is required, but this object rejects the keys that it does not list. Give it a rule.");
            }

            _properties[key.Text] = new Property(key.Text, rule ?? new TypeRule(key.Source, JsonTypes.All), Presence.Required, key.Source);
        }

        return new ObjectRule(node.Source, [.. _properties.Values], isClosedByDefault ? new AbsentRule(node.Source) : others);
    }

    private Keyword? Find(string name) => keywords.GetValueOrDefault(name);

    private bool IsDots(Node member) => reader.IsDsl && member.Name == LiteReader.Dots;

    private void Add(string key, Node member, Presence presence)
    {
        var (name, rule, source) = (reader.Text(key), reader.Read(member), member.KeySource);
        if (_properties.TryGetValue(name, out var known))
        {
            // Both rules hold, and the first says whether the key may be left out.
            var both = new AllOfRule(source, [known.Rule, new AnyOfRule(source, [rule, new AbsentRule(source)])]);
            _properties[name] = new Property(name, both, known.Presence, known.Source);
        }
        else
        {
            _properties[name] = new Property(name, rule, presence, source);
        }
    }

    private Rule? ReadOthers(Keyword? additional) => (additional, reader.IsDsl ? node.Find(LiteReader.Dots) : null) switch
    {
        (null, null) => null,
        (null, { } dots) => reader.Read(dots),
        ({ } both, not null) => throw new SchemaException(both.Source, "\"!additionalProperties\" and \"...\" both give the rule for the other keys. Keep one."),
        ({ Value.Type: JsonTypes.Boolean } flag, _) => flag.AsFlag() ? new TypeRule(flag.Source, JsonTypes.All) : new AbsentRule(flag.Source),
        ({ } schema, _) => reader.Read(schema.Value),
    };
}
