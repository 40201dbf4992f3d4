using JsonLite.Documents;

namespace JsonLite.Rules;

/// <summary>
/// An object, with a rule for each key that it lists, rules for the keys that match patterns, and one rule for the
/// others.
/// </summary>
internal sealed class ObjectRule(SourcePosition source, Property[] properties, Rule? others)
    : Rule(source, JsonTypes.Object)
{
    /// <summary>What <see cref="IndexOf"/> gives for a key that has no property.</summary>
    public const int NotListed = KeyTable.NotListed;

    private readonly KeyTable _keys = new(Array.ConvertAll(properties, property => property.Key));

    public Property[] Properties => properties;

    /// <summary>Each of these applies to every key that it matches, listed or not.</summary>
    public PatternProperty[] Patterns { get; init; } = [];

    /// <summary>
    /// The rule for the keys that are not listed and match no pattern. Null leaves the object open, and an
    /// <see cref="AbsentRule"/> closes it.
    /// </summary>
    public Rule? Others => others;

    /// <summary>Which keys are required. That can depend on a reference, so it waits for first use.</summary>
    public RequiredKeys Required => field ??= new RequiredKeys(properties);

    /// <summary>Whether the rule is about one key and no other, as a condition usually is.</summary>
    public bool IsAboutOneKey => properties.Length == 1 && others is null && Patterns.Length == 0;

    // The listed keys never change, so each is held against the patterns only once.
    private PatternProperty[][] PatternsByProperty =>
        field ??= Array.ConvertAll(properties, property => PatternsFor(property.Key));

    /// <summary>Gives the index of the property with this key, or <see cref="NotListed"/>.</summary>
    /// <param name="key">The key in UTF-8.</param>
    /// <param name="likely">An index to try before searching.</param>
    public int IndexOf(ReadOnlySpan<byte> key, int likely = 0)
    {
        if (likely < properties.Length && key.SequenceEqual(properties[likely].Key))
        {
            return likely;
        }

        return _keys.IndexOf(key);
    }

    /// <summary>Whether the key is listed or matches a pattern.</summary>
    public bool Knows(ReadOnlySpan<byte> key)
    {
        if (IndexOf(key) != NotListed)
        {
            return true;
        }

        foreach (var pattern in Patterns)
        {
            if (pattern.Covers(key))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The patterns that the key of the property at this index matches.</summary>
    public PatternProperty[] PatternsOfListed(int index) => PatternsByProperty[index];

    /// <summary>All the rules for the value under a key. It allocates, so the matcher has its own way.</summary>
    /// <param name="key">The key in UTF-8.</param>
    public List<Rule> RulesFor(byte[] key)
    {
        var rules = PatternsFor(key).Select(pattern => pattern.Rule).ToList();
        var index = IndexOf(key);
        if (index != NotListed)
        {
            rules.Insert(0, properties[index].Rule);
        }
        else if (rules.Count == 0 && others is not null)
        {
            rules.Add(others);
        }

        return rules;
    }

    private PatternProperty[] PatternsFor(byte[] key) => Array.FindAll(Patterns, pattern => pattern.Covers(key));
}

/// <summary>Which of an object's properties are required, in the form that is quickest to ask.</summary>
internal sealed class RequiredKeys(Property[] properties)
{
    /// <summary>For each property, whether it is required.</summary>
    public bool[] Flags { get; } = Array.ConvertAll(properties, property => property.IsRequired);

    public int Count { get; } = properties.Count(property => property.IsRequired);
}

/// <summary>An object whose keys, taken as strings, each match a rule.</summary>
internal sealed class PropertyNamesRule(SourcePosition source, Rule names) : Rule(source, JsonTypes.Object)
{
    public Rule Names => names;
}
