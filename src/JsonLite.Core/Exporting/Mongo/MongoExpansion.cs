using JsonLite.Documents;
using JsonLite.Rules;

namespace JsonLite.Exporting.Mongo;

/// <summary>A filter has no references, so each is written out. This refuses those that never end, or that multiply beyond use.</summary>
internal sealed class MongoExpansion
{
    // Each 100 characters of a rule count as another rule. This keeps a filter near MongoDB's 16 MiB at worst.
    private const int MostRules = 50_000;

    private readonly HashSet<Rule> _open = [];
    private int _rules;

    /// <summary>Called for each rule that is written.</summary>
    public List<Rule> PartsOf(Rule rule)
    {
        CallStack.EnsureRoom();
        var parts = Conjunction.PartsOf(rule);
        _rules += parts.Sum(part => 1 + (TextLength(part) / 100));
        return _rules <= MostRules ? parts : throw MongoValues.Refusal(rule.Source, "This rule", "with its references written out, the schema is too large");
    }

    public T Follow<T>(RefRule reference, Func<Rule, T> write)
    {
        var written = _open.Add(reference.Target) ? write(reference.Target) : throw MongoValues.Refusal(reference, "a filter cannot recurse");
        _open.Remove(reference.Target);
        return written;
    }

    private static int TextLength(Rule part) => part switch
    {
        EnumRule listed => listed.Values.Sum(value => value.Raw.Length),
        ObjectRule keys => keys.Properties.Sum(key => key.Name.Length),
        PatternRule pattern => pattern.Pattern.Text.Length,
        FormatRule format => format.Format.Pattern.Text.Length,
        _ => 0,
    };
}
