using JsonLite.Dialects.Dsl;
using JsonLite.Documents;
using JsonLite.Patterns;
using JsonLite.Rules;

namespace JsonLite.Exporting;

/// <summary>Writes a rule as one DSL string, where there is one that means exactly the same.</summary>
internal sealed class DslText(SchemaOptions options)
{
    /// <summary>
    /// The parts of a rule that say something: "an integer from 1 to 99" needs no "an integer" beside it.
    /// </summary>
    public List<Rule> PartsOf(Rule rule)
    {
        var parts = Conjunction.PartsOf(rule, KeepsBasis);

        // A part that allows absence cannot stand in for a type, which also demands that the value is there.
        var stricterParts = parts.FindAll(part => part is not TypeRule && !part.AllowsAbsence);
        if (stricterParts.Count > 0)
        {
            var impliedTypes = Conjunction.TypesOf(stricterParts);
            parts.RemoveAll(part => part is TypeRule && part.Types.HasFlag(impliedTypes));
        }

        return parts;
    }

    /// <summary>The DSL string for a rule, or null if there is none.</summary>
    public string? Of(Rule rule)
    {
        var alternatives = AlternativesOf(rule);
        if (alternatives is null)
        {
            return null;
        }

        // A bar inside a regex or an argument may split it, and a custom rule may hide a built-in one. So a text
        // counts only if it is read back as the same alternatives.
        var plain = string.Join('|', alternatives.Select(alternative => alternative.Text));
        if (IsReadAs(plain, alternatives))
        {
            return plain;
        }

        var escaped = string.Join('|', alternatives.Select(WithCustomBarsEscaped));
        if (IsReadAs(escaped, alternatives))
        {
            return escaped;
        }

        return null;
    }

    private static string WithCustomBarsEscaped(Alternative alternative) =>
        alternative.IsCustom ? EscapeBars(alternative.Text) : alternative.Text;

    private static string EscapeBars(string text) => text.Replace("|", @"\|", StringComparison.Ordinal);

    // The DSL is only a shorter spelling. A rule that gets null here is left to lite's keywords, which know it or fail.
    private static string? SpellingOf(Rule part) => part switch
    {
        AbsentRule => "absent",
        EnumRule listed => EnumSpelling(listed.Values),
        RangeRule range => RangeSpelling(range),
        SizeRule { Types: JsonTypes.String, Min: 0, Max: < SizeRule.Unbounded } size => $"str:{size.Max}",
        SizeRule { Types: JsonTypes.Array, Min: 0, Max: 0 } => "empty:list",
        SizeRule { Types: JsonTypes.Object, Min: 0, Max: 0 } => "empty:dict",
        PatternRule { Pattern.Flavor: RegexFlavor.Python } regex => $"regex:{regex.Pattern.Text}",
        FormatRule format => format.Format.Name,
        DateTimeRule date => "datetime:" + EscapeBars(date.Format.Text),
        CustomRule custom => custom.Text,
        _ => null,
    };

    private static string? EnumSpelling(Node[] values)
    {
        if (values.All(IsPlainWord))
        {
            return "enum:" + string.Join(',', values.Select(value => value.Text));
        }

        if (values.Length == 1 && values[0].Type == JsonTypes.Boolean)
        {
            return values[0].IsTrue ? "bool:True" : "bool:False";
        }

        return null;
    }

    // Whether the value can stand between the commas of "enum:" as it is.
    private static bool IsPlainWord(Node value)
    {
        if (value.Type != JsonTypes.String)
        {
            return false;
        }

        var text = value.Text;
        var needsEscapes = text.AsSpan().ContainsAny(@",|\");
        return text.Length > 0 && text == text.Trim() && !needsEscapes;
    }

    private static string? RangeSpelling(RangeRule range)
    {
        // The DSL's bounds are always inclusive.
        if (range.Min is { IsExclusive: true } || range.Max is { IsExclusive: true })
        {
            return null;
        }

        var typeName = TypeNames.Dsl.Of(range.Types)![0];
        return $"{typeName}:{range.Min?.Text}:{range.Max?.Text}";
    }

    // Naming a custom rule brings along the basis that it was registered with. A "#validator" has its field's type in
    // its basis as well, so its basis has to be written out.
    private bool KeepsBasis(CustomRule rule)
    {
        var name = DslNames.Split(rule.Text).Name;
        return options.FindRule(name)?.Basis == rule.Basis;
    }

    private bool IsReadAs(string text, List<Alternative> expected)
    {
        try
        {
            var rule = new DslRuleReader(options).ReadAlone(text, "the converted rule");
            var actual = AlternativesOf(rule);
            return actual is not null && actual.SequenceEqual(expected);
        }
        catch (SchemaException)
        {
            return false;
        }
    }

    // The result is null if the DSL cannot say the rule.
    private List<Alternative>? AlternativesOf(Rule rule)
    {
        CallStack.EnsureRoom();
        var parts = PartsOf(rule);

        // The DSL has "or", but no "and".
        if (parts.Count != 1)
        {
            return null;
        }

        var part = parts[0];
        if (part is TypeRule)
        {
            var names = TypeNames.Dsl.Of(part.Types);
            return names?.ConvertAll(name => new Alternative(name, IsCustom: false));
        }

        if (part is AnyOfRule { IsExclusive: false } choice)
        {
            return AlternativesOfAll(choice.Alternatives);
        }

        var spelling = SpellingOf(part);
        if (spelling is null)
        {
            return null;
        }

        return [new Alternative(spelling, IsCustom: part is CustomRule)];
    }

    private List<Alternative>? AlternativesOfAll(Rule[] rules)
    {
        List<Alternative> all = [];
        foreach (var rule in rules)
        {
            var alternatives = AlternativesOf(rule);
            if (alternatives is null)
            {
                return null;
            }

            all.AddRange(alternatives);
        }

        return all;
    }

    /// <summary>What stands between two bars of a DSL string.</summary>
    private sealed record Alternative(string Text, bool IsCustom);
}
