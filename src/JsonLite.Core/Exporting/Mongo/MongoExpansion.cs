using JsonLite.Documents;
using JsonLite.Rules;

namespace JsonLite.Exporting.Mongo;

/// <summary>
/// Watches a filter grow. A filter has no references, so each one is written out where it is used. This refuses
/// references that never end, and those that multiply beyond use.
/// </summary>
internal sealed class MongoExpansion
{
    // Together these keep a filter near MongoDB's limit of 16 MiB at worst.
    private const int MostRules = 50_000;
    private const int CharactersThatCountAsRule = 100;

    private readonly HashSet<Rule> _targetsBeingWritten = [];
    private int _rulesWritten;

    /// <summary>The parts of a rule that is about to be written. They count towards the limit.</summary>
    public List<Rule> PartsOf(Rule rule)
    {
        CallStack.EnsureRoom();
        var parts = Conjunction.PartsOf(rule);
        _rulesWritten += parts.Sum(WeightOf);
        if (_rulesWritten > MostRules)
        {
            const string Reason = "with its references written out, the schema is too large";
            throw MongoRefusal.Of(rule.Source, "This rule", Reason);
        }

        return parts;
    }

    /// <summary>Writes the target of a reference, unless the reference is inside that target.</summary>
    public T Follow<T>(RefRule reference, Func<Rule, T> write)
    {
        if (!_targetsBeingWritten.Add(reference.Target))
        {
            throw MongoRefusal.Of(reference, "a filter cannot recurse");
        }

        var written = write(reference.Target);
        _targetsBeingWritten.Remove(reference.Target);
        return written;
    }

    private static int WeightOf(Rule part) => 1 + (OwnTextLength(part) / CharactersThatCountAsRule);

    // The other rules have no long text of their own, and the rules inside them are counted when they are written.
    private static int OwnTextLength(Rule part) => part switch
    {
        EnumRule listed => listed.Values.Sum(value => value.Raw.Length),
        ObjectRule keys => keys.Properties.Sum(property => property.Name.Length),
        PatternRule regex => regex.Pattern.Text.Length,
        FormatRule format => format.Format.Pattern.Text.Length,
        _ => 0,
    };
}
