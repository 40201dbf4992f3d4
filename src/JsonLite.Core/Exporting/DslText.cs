using JsonLite.Dialects.Dsl;
using JsonLite.Documents;
using JsonLite.Patterns;
using JsonLite.Rules;

namespace JsonLite.Exporting;

/// <summary>Writes a rule as one DSL string, where there is one that means exactly the same.</summary>
internal sealed class DslText(SchemaOptions options)
{
    private static readonly TypeNames Types = new(
        (JsonTypes.All & ~JsonTypes.Null, "any"), (JsonTypes.String, "str"), (JsonTypes.Number, "number"), (JsonTypes.Integer, "int"), (JsonTypes.Float, "float"),
        (JsonTypes.Boolean, "bool"), (JsonTypes.Null, "null"));

    /// <summary>Whether naming a custom rule brings its basis along. A <c>#validator</c> has its field's type as a basis too.</summary>
    public bool KeepsBasis(CustomRule rule) => options.FindRule(DslNames.Split(rule.Text).Name)?.Basis == rule.Basis;

    /// <summary>The parts that say something: "an integer from 1 to 99" needs no "an integer" beside it.</summary>
    public List<Rule> PartsOf(Rule rule)
    {
        var parts = Conjunction.PartsOf(rule, KeepsBasis);
        var implied = parts.FindAll(part => part is not TypeRule && !part.AllowsAbsence);
        return parts.FindAll(part => part is not TypeRule || implied is [] || !part.Types.HasFlag(Conjunction.TypesOf(implied)));
    }

    public string? Of(Rule rule)
    {
        if (Alternatives(rule) is not { } alternatives)
        {
            return null;
        }

        // A bar inside a regex or an argument may split it, and a custom rule may hide a built-in one, so the text is read back.
        string[] candidates =
        [
            string.Join('|', alternatives.Select(one => one.Text)),
            string.Join('|', alternatives.Select(one => one.IsCustom ? one.Text.Replace("|", "\\|", StringComparison.Ordinal) : one.Text)),
        ];
        return Array.Find(candidates, text => ReadBack(text)?.SequenceEqual(alternatives) == true);
    }

    private static bool IsPlainWord(Node value) =>
        value is { Type: JsonTypes.String, Text: [_, ..] text } && text == text.Trim() && !text.AsSpan().ContainsAny(@",|\");

    private static string? Single(Rule rule) => rule switch
    {
        AbsentRule => "absent",
        EnumRule listed when listed.Values.All(IsPlainWord) => $"enum:{string.Join(',', listed.Values.Select(value => value.Text))}",
        EnumRule { Values: [{ Type: JsonTypes.Boolean } flag] } => flag.IsTrue ? "bool:True" : "bool:False",
        RangeRule { Min: null or { IsExclusive: false }, Max: null or { IsExclusive: false } } range =>
            $"{Types.Of(range.Types)![0]}:{range.Min?.Text}:{range.Max?.Text}",
        SizeRule { Types: JsonTypes.String, Min: 0, Max: < SizeRule.Unbounded } size => $"str:{size.Max}",
        SizeRule { Types: JsonTypes.Array, Min: 0, Max: 0 } => "empty:list",
        SizeRule { Types: JsonTypes.Object, Min: 0, Max: 0 } => "empty:dict",
        PatternRule { Pattern: { Flavor: RegexFlavor.Python } pattern } => $"regex:{pattern.Text}",
        FormatRule format => format.Format.Name,
        DateTimeRule date => $"datetime:{date.Format.Text.Replace("|", "\\|", StringComparison.Ordinal)}",
        CustomRule custom => custom.Text,
        _ => null,
    };

    private List<(string Text, bool IsCustom)>? ReadBack(string text)
    {
        try
        {
            return Alternatives(new DslRuleReader(options).ReadAlone(text, "the converted rule"));
        }
        catch (SchemaException)
        {
            return null;
        }
    }

    private List<(string Text, bool IsCustom)>? Alternatives(Rule rule)
    {
        CallStack.EnsureRoom();
        return PartsOf(rule) switch
        {
            [TypeRule type] => Types.Of(type.Types)?.ConvertAll(name => (name, false)),
            [AnyOfRule { IsExclusive: false } any] when any.Alternatives.Select(Alternatives).ToList() is var all && !all.Contains(null) =>
                [.. all.SelectMany(some => some!)],
            [var only] when Single(only) is { } text => [(text, only is CustomRule)],
            _ => null,
        };
    }
}
