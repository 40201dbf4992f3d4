using JsonLite.Documents;
using JsonLite.Rules;
using JsonLite.Text;

namespace JsonLite.Reporting;

/// <summary>Says what a rule asks for, in words that follow "expected".</summary>
internal sealed class RuleWording(ValuePrinter values)
{
    /// <summary>The most characters to print of a regex or a custom rule.</summary>
    public const int LongestCode = 120;

    private const int MostListed = 10;
    private const int MostLevels = 5;

    /// <param name="rule">The rule.</param>
    /// <param name="found">The value that it was held against, if there is one.</param>
    public string Describe(Rule rule, Node? found = null) =>
        Describe(rule, new Scope(found, Level: 0, ListsKeys: false));

    private string Describe(Rule rule, Scope scope) => rule switch
    {
        TypeRule => TypeWording.Describe(rule.Types),
        AbsentRule => "nothing",
        EnumRule list => DescribeValues(list, scope.Found),
        RangeRule range => DescribeRange(range),
        MultipleOfRule { IsWhole: true } => TypeWording.Describe(JsonTypes.Integer),
        MultipleOfRule multiple => $"a multiple of {values.Cut(multiple.Divisor.ToString())}",
        SizeRule size => DescribeSize(size, scope.Found),
        PatternRule pattern => DescribePattern(pattern),
        FormatRule format => format.Format.Description,
        DateTimeRule date => $"a date or time in the format {JsonText.Quote(values.Cut(date.Format.Text))}",
        CustomRule custom => DescribeCustom(custom),
        ClaimRule claim => ClaimWording.Describe(claim, scope.Found, values),
        UniqueRule => "an array with no repeated item",
        UnorderedRule unordered => $"an array of {Prose.Count(unordered.Items.Length, "item")} in any order",
        _ => DescribeComposite(rule, scope),
    };

    // These rules are made of other rules, which can refer back to them without end.
    private string DescribeComposite(Rule rule, Scope scope)
    {
        if (scope.Level >= MostLevels)
        {
            return PointAtSource(rule);
        }

        var inner = scope with { Level = scope.Level + 1 };
        return rule switch
        {
            ObjectRule keys => DescribeObject(keys, scope),
            ArrayRule { Head.Length: 0, Rest: AbsentRule } => "an empty array",
            ArrayRule => "an array",
            ContainsRule contains => DescribeContains(contains, inner),
            PropertyNamesRule names => $"an object whose keys are each {DescribeNames(names, inner)}",
            AllOfRule all => DescribeAllOf(all, inner),
            AnyOfRule any => DescribeAnyOf(any, inner),
            NotRule not => DescribeNot(not, inner),
            IfRule conditional => DescribeIf(conditional, inner),
            RefRule reference => Describe(reference.Target, inner),

            // The sampler has rules of its own, which have no words but do have the line that they came from.
            _ => PointAtSource(rule),
        };
    }

    private static string PointAtSource(Rule rule) => $"a value that matches {rule.Source}";

    private string DescribeValues(EnumRule rule, Node? found)
    {
        var printed = rule.Values.Take(MostListed).Select(value => values.Print(value, found));
        return ListWithRest(printed, rule.Values.Length, "or");
    }

    private string DescribeRange(RangeRule rule)
    {
        var types = rule.IsWhole ? JsonTypes.Integer : rule.Types;
        return $"{TypeWording.Describe(types)} {DescribeBounds(rule.Min, rule.Max)}";
    }

    private string DescribeBounds(Bound? min, Bound? max)
    {
        if (min is { IsExclusive: false } && max is { IsExclusive: false })
        {
            return $"from {values.Cut(min.Text)} to {values.Cut(max.Text)}";
        }

        List<string> ends = [];
        if (min is not null)
        {
            ends.Add($"{LowerLimit(min)} {values.Cut(min.Text)}");
        }

        if (max is not null)
        {
            ends.Add($"{UpperLimit(max, isOnlyLimit: min is null)} {values.Cut(max.Text)}");
        }

        return Prose.List(ends, "and");
    }

    private static string LowerLimit(Bound min)
    {
        if (min.IsExclusive)
        {
            return "above";
        }

        return "of at least";
    }

    private static string UpperLimit(Bound max, bool isOnlyLimit)
    {
        if (max.IsExclusive)
        {
            return "below";
        }

        if (isOnlyLimit)
        {
            return "of at most";
        }

        return "at most";
    }

    private static string DescribeSize(SizeRule rule, Node? found)
    {
        // A rule can take several types. The value's own type says whether characters, items or keys are meant.
        var types = rule.Types;
        if (found is not null && found.Value.Is(types))
        {
            types = found.Value.Type;
        }

        var (limit, count) = SizeLimit(rule);
        var hasOneUnit = types is JsonTypes.String or JsonTypes.Array or JsonTypes.Object;
        if (!hasOneUnit)
        {
            return $"{TypeWording.Describe(types)} of length {limit}{count}";
        }

        if (rule.Max == 0)
        {
            return $"an empty {TypeWording.Noun(types)}";
        }

        var size = Prose.Count(count, TypeWording.Unit(types));
        return $"{TypeWording.Describe(types)} of {limit}{size}";
    }

    private static (string Limit, int Count) SizeLimit(SizeRule rule)
    {
        if (rule.Max == SizeRule.Unbounded)
        {
            return ("at least ", rule.Min);
        }

        if (rule.Min == rule.Max)
        {
            return ("", rule.Max);
        }

        return ("at most ", rule.Max);
    }

    private string DescribePattern(PatternRule rule)
    {
        var regex = JsonText.Printable(values.Cut(rule.Pattern.Text, LongestCode));
        return $"a string matching /{regex}/";
    }

    private string DescribeCustom(CustomRule rule)
    {
        var code = JsonText.Quote(values.Cut(rule.Text, LongestCode));
        if (rule.Types == JsonTypes.All)
        {
            return $"a value that passes {code}";
        }

        return $"{TypeWording.Describe(rule.Types)} that passes {code}";
    }

    private string DescribeObject(ObjectRule rule, Scope scope)
    {
        if (!scope.ListsKeys || rule.Properties.Length == 0)
        {
            return "an object";
        }

        var keys = rule.Properties.Take(MostListed).Select(DescribeKey);
        return $"an object with {ListWithRest(keys, rule.Properties.Length, "and")}";
    }

    private string DescribeKey(Property property)
    {
        var key = values.Key(property.Name);
        var isLiteral = property.Rule is EnumRule { Values.Length: 1 };
        if (isLiteral)
        {
            return $"{key}: {Describe(property.Rule)}";
        }

        return key;
    }

    // No finding points inside the item that is wanted, so these words are the only place to name its keys.
    private string DescribeContains(ContainsRule rule, Scope inner)
    {
        var item = Describe(rule.Item, inner with { Found = null, ListsKeys = true });
        if (!rule.Counts)
        {
            return $"an array that contains {item}";
        }

        return $"an array that contains {item} {DescribeTimes(rule)}";
    }

    private static string DescribeTimes(ContainsRule rule)
    {
        if (rule.Max == SizeRule.Unbounded)
        {
            return $"at least {Prose.Count(rule.Min, "time")}";
        }

        var most = Prose.Count(rule.Max, "time");
        if (rule.Min == rule.Max)
        {
            return $"exactly {most}";
        }

        if (rule.Min == 0)
        {
            return $"at most {most}";
        }

        return $"from {rule.Min} to {most}";
    }

    private string DescribeNames(PropertyNamesRule rule, Scope inner) =>
        Describe(rule.Names, inner with { Found = null });

    private string DescribeAllOf(AllOfRule rule, Scope inner)
    {
        var parts = rule.Parts.Where(part => !GoesWithoutSaying(part, rule)).Take(MostListed);
        var descriptions = parts.Select(part => Describe(part, inner)).Distinct();
        return Prose.List(descriptions, "and");
    }

    // For instance, "an integer from 1 to 99" already says "an integer".
    private static bool GoesWithoutSaying(Rule part, AllOfRule whole)
    {
        if (part is IfRule or UnevaluatedRule)
        {
            return whole.Parts.Any(other => other is ObjectRule);
        }

        if (part is TypeRule)
        {
            var saysMore = whole.Parts.Where(other => other is not TypeRule || other.Types != part.Types);
            return saysMore.Any(other => TakesOnly(other, part.Types));
        }

        if (part is MultipleOfRule { IsWhole: true })
        {
            return whole.Parts.Any(other => other is RangeRule { IsWhole: true } or EnumRule);
        }

        return false;
    }

    private static bool TakesOnly(Rule rule, JsonTypes types) => (rule.Types & ~types) == JsonTypes.None;

    private string DescribeAnyOf(AnyOfRule rule, Scope inner)
    {
        var alternatives = Array.FindAll(rule.Alternatives, alternative => alternative is not AbsentRule);
        if (alternatives.Length == 0)
        {
            return "nothing";
        }

        var descriptions = alternatives.Take(MostListed).Select(alternative => Describe(alternative, inner));
        return ListWithRest(descriptions.Distinct(), alternatives.Length, "or");
    }

    private string DescribeNot(NotRule rule, Scope inner)
    {
        // The words for these leave things out, so "anything but an object" would forbid too much.
        var isOnlyOutlined = rule.Negated is RefRule or AllOfRule or AnyOfRule or IfRule or ArrayRule or ObjectRule
            or UnevaluatedRule;
        if (isOnlyOutlined)
        {
            return $"a value that does not match {rule.Negated.Source}";
        }

        return $"anything but {Describe(rule.Negated, inner)}";
    }

    // JSON Schema's "minimum" means "if it is a number, it is at least this", and only the second half needs saying.
    private string DescribeIf(IfRule rule, Scope inner)
    {
        var onlyChecksTheType = rule.Condition is TypeRule && rule.Else is null;
        if (onlyChecksTheType && rule.Then?.Types == rule.Condition.Types)
        {
            return Describe(rule.Then, inner);
        }

        return PointAtSource(rule);
    }

    // Lists the first few of a total, and counts the others: "a, b or 12 more".
    private static string ListWithRest(IEnumerable<string> first, int total, string conjunction)
    {
        if (total > MostListed)
        {
            return Prose.List(first.Append($"{total - MostListed} more"), conjunction);
        }

        return Prose.List(first, conjunction);
    }

    /// <summary>What a rule's description depends on, besides the rule.</summary>
    /// <param name="Found">The value that the rule was held against, if there is one.</param>
    /// <param name="Level">How many rules lie around this one in the description.</param>
    /// <param name="ListsKeys">Whether an object is described with its keys.</param>
    private readonly record struct Scope(Node? Found, int Level, bool ListsKeys);
}
