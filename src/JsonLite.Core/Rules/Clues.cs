using JsonLite.Documents;

namespace JsonLite.Rules;

/// <summary>What a rule demands of one key.</summary>
/// <param name="IsRequired">Whether the key must be there.</param>
/// <param name="Values">The only values that it may have, or null if they are not listed.</param>
internal sealed record KeyClue(bool IsRequired, Node[]? Values);

/// <summary>
/// Finds the demands of a rule that are quick to look up. A value that lacks one cannot match, and one that has them
/// all still may not. So to miss a clue costs only time, and to claim one wrongly would change a verdict.
/// </summary>
internal sealed class Clues
{
    // Real schemas show their tags within a few levels. The limit keeps a long chain of references cheap.
    private const int MostLevels = 16;

    private readonly Dictionary<(Rule, JsonTypes), bool> _takes = [];
    private readonly Dictionary<Rule, Node[]?> _values = [];
    private readonly Dictionary<Rule, Dictionary<string, KeyClue>> _keys = [];

    /// <summary>Whether some value of this type might match the rule.</summary>
    public bool MayTake(Rule rule, JsonTypes type, int level = 0)
    {
        if (!rule.Types.HasFlag(type))
        {
            return false;
        }

        return Remembered(_takes, (rule, type), level, unknown: true, () => rule switch
        {
            RefRule or AllOfRule => rule.Operands.All(operand => MayTake(operand, type, level + 1)),
            AnyOfRule => rule.Operands.Any(operand => MayTake(operand, type, level + 1)),
            _ => true,
        });
    }

    /// <summary>The only values that can match the rule, or null if it does not list them.</summary>
    public Node[]? ValuesOf(Rule rule, int level = 0) =>
        Remembered(_values, rule, level, unknown: null, () => rule switch
        {
            EnumRule listed => listed.Values,
            AbsentRule => [],
            RefRule or AllOfRule => Fewest(rule.Operands.Select(operand => ValuesOf(operand, level + 1))),
            AnyOfRule => Joined(rule.Operands.Select(operand => ValuesOf(operand, level + 1))),
            _ => null,
        });

    /// <summary>What an object must meet to match the rule, by key.</summary>
    public Dictionary<string, KeyClue> KeysOf(Rule rule, int level = 0) =>
        Remembered(_keys, rule, level, unknown: [], () => rule switch
        {
            ObjectRule keys => OwnKeys(keys),
            RefRule or AllOfRule => KeysOfAll(rule.Operands, level + 1),
            AnyOfRule => KeysOfAny(rule.Operands, level + 1),
            IfRule { Condition: TypeRule } guard => KeysOfBranch(guard.BranchFor(JsonTypes.Object), level + 1),
            _ => [],
        });

    private static T Remembered<TKey, T>(Dictionary<TKey, T> known, TKey key, int level, T unknown, Func<T> find)
        where TKey : notnull
    {
        if (level > MostLevels)
        {
            return unknown;
        }

        if (!known.TryGetValue(key, out var found))
        {
            found = find();
            known[key] = found;
        }

        return found;
    }

    // Where all of several rules must hold, the list of any one of them will do.
    private static Node[]? Fewest(IEnumerable<Node[]?> lists) => lists.OfType<Node[]>().MinBy(values => values.Length);

    // Where one of several rules must hold, the values are known only if each has a list.
    private static Node[]? Joined(IEnumerable<Node[]?> lists)
    {
        HashSet<Node> joined = [];
        foreach (var values in lists)
        {
            if (values is null)
            {
                return null;
            }

            joined.UnionWith(values);
        }

        return [.. joined];
    }

    private Dictionary<string, KeyClue> OwnKeys(ObjectRule rule)
    {
        Dictionary<string, KeyClue> keys = [];
        foreach (var property in rule.Properties)
        {
            var values = ValuesOf(property.Rule);
            if (property.IsRequired || values is not null)
            {
                keys[property.Name] = new KeyClue(property.IsRequired, values);
            }
        }

        return keys;
    }

    private Dictionary<string, KeyClue> KeysOfBranch(Rule? branch, int level) =>
        branch is null ? [] : KeysOf(branch, level);

    private Dictionary<string, KeyClue> KeysOfAll(IReadOnlyList<Rule> parts, int level)
    {
        var byKey = parts.SelectMany(part => KeysOf(part, level)).GroupBy(key => key.Key, key => key.Value);
        return byKey.ToDictionary(
            clues => clues.Key,
            clues => new KeyClue(clues.Any(clue => clue.IsRequired), Fewest(clues.Select(clue => clue.Values))));
    }

    // Only a key that every alternative has a clue about says anything about the whole.
    private Dictionary<string, KeyClue> KeysOfAny(IReadOnlyList<Rule> alternatives, int level)
    {
        var possible = alternatives.Where(alternative => MayTake(alternative, JsonTypes.Object)).ToList();
        var byKey = possible.SelectMany(rule => KeysOf(rule, level)).GroupBy(key => key.Key, key => key.Value);
        return byKey.Where(clues => clues.Count() == possible.Count).ToDictionary(
            clues => clues.Key,
            clues => new KeyClue(clues.All(clue => clue.IsRequired), Joined(clues.Select(clue => clue.Values))));
    }
}
