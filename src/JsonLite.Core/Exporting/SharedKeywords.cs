using JsonLite.Documents;
using JsonLite.Rules;

namespace JsonLite.Exporting;

/// <summary>Writes the keywords that lite and JSON Schema have in common.</summary>
/// <param name="prefix">What stands before each keyword: <c>!</c> in lite, and nothing in JSON Schema.</param>
/// <param name="write">Writes an inner schema.</param>
internal sealed class SharedKeywords(string prefix, Func<Rule, string> write)
{
    /// <summary>
    /// Gives the same name to keywords that may share an object only if they come from one rule. Either they change
    /// each other's meaning, or lite refuses them when they contradict each other.
    /// </summary>
    public static string GroupOf(string keyword) => keyword switch
    {
        "required" or "patternProperties" or "additionalProperties" => "properties",
        "prefixItems" => "items",
        "then" or "else" => "if",
        "minContains" or "maxContains" => "contains",
        "maximum" or "exclusiveMinimum" or "exclusiveMaximum" => "minimum",
        "maxLength" => "minLength",
        "maxItems" => "minItems",
        "maxProperties" => "minProperties",
        _ => keyword,
    };

    /// <summary>The keywords of a rule. They may leave its type unsaid.</summary>
    public Members Of(Rule rule) => rule switch
    {
        RangeRule range => Range(range),
        MultipleOfRule multiple => Keyword("multipleOf", multiple.Divisor.ToString()),
        SizeRule size => Size(size),
        ArrayRule array => Items(array),
        ContainsRule contains => Contains(contains),
        PropertyNamesRule names => Keyword("propertyNames", write(names.Names)),
        UniqueRule => Keyword("uniqueItems", "true"),
        AnyOfRule { IsExclusive: true } choice => Keyword("oneOf", WriteList(choice.Alternatives)),
        AnyOfRule choice => Keyword("anyOf", WriteList(choice.Alternatives)),
        NotRule not => Keyword("not", write(not.Negated)),
        IfRule conditional => Conditional(conditional),
        _ => throw UnknownRule.Error("The table of shared keywords", rule),
    };

    private static (string Min, string Max) SizeKeywordsOf(JsonTypes type) => type switch
    {
        JsonTypes.String => ("minLength", "maxLength"),
        JsonTypes.Array => ("minItems", "maxItems"),
        JsonTypes.Object => ("minProperties", "maxProperties"),
        _ => throw new InvalidOperationException($"A value of the type {type} has no size."),
    };

    private Members Range(RangeRule range)
    {
        var keywords = new Members();
        AddBound(keywords, range.Min, inclusive: "minimum", exclusive: "exclusiveMinimum");
        AddBound(keywords, range.Max, inclusive: "maximum", exclusive: "exclusiveMaximum");
        return keywords;
    }

    private void AddBound(Members keywords, Bound? bound, string inclusive, string exclusive)
    {
        if (bound is null)
        {
            return;
        }

        var keyword = bound.IsExclusive ? exclusive : inclusive;
        keywords.Add(prefix + keyword, bound.Text);
    }

    private Members Size(SizeRule size)
    {
        var hasMax = size.Max != SizeRule.Unbounded;

        // Without a maximum even a minimum of 0 is written, or the rule would have no keyword at all.
        var needsMin = size.Min != 0 || !hasMax;
        var keywords = new Members();
        foreach (var ofOneType in RuleShapes.SplitByType(size))
        {
            var (minKeyword, maxKeyword) = SizeKeywordsOf(ofOneType.Types);
            if (needsMin)
            {
                keywords.Add(prefix + minKeyword, $"{size.Min}");
            }

            if (hasMax)
            {
                keywords.Add(prefix + maxKeyword, $"{size.Max}");
            }
        }

        return keywords;
    }

    private Members Items(ArrayRule array)
    {
        var keywords = new Members();
        if (array.Head.Length > 0)
        {
            keywords.Add(prefix + "prefixItems", WriteList(array.Head));
        }

        if (array.Rest is not null)
        {
            keywords.Add(prefix + "items", write(array.Rest));
        }

        if (array.MinCount > 0)
        {
            keywords.Add(prefix + "minItems", $"{array.MinCount}");
        }

        return keywords;
    }

    private Members Contains(ContainsRule contains)
    {
        var keywords = Keyword("contains", write(contains.Item));
        if (contains.Min != 1)
        {
            keywords.Add(prefix + "minContains", $"{contains.Min}");
        }

        if (contains.Max != SizeRule.Unbounded)
        {
            keywords.Add(prefix + "maxContains", $"{contains.Max}");
        }

        return keywords;
    }

    private Members Conditional(IfRule conditional)
    {
        var keywords = Keyword("if", write(conditional.Condition));
        if (conditional.Then is not null)
        {
            keywords.Add(prefix + "then", write(conditional.Then));
        }

        if (conditional.Else is not null)
        {
            keywords.Add(prefix + "else", write(conditional.Else));
        }

        return keywords;
    }

    private Members Keyword(string name, string json) => Members.Of(prefix + name, json);

    private string WriteList(Rule[] rules) => CompactJson.Array(rules.Select(write));
}
