using System.Diagnostics;
using System.Text.RegularExpressions;
using JsonLite.Bdd.Arguments;
using JsonLite.Bdd.Running;
using JsonLite.Bdd.State;
using JsonLite.Documents;
using JsonLite.Http.Checks;
using JsonLite.Interpolation;
using JsonLite.Matching;
using JsonLite.Paths;
using JsonLite.Rules;

namespace JsonLite.Bdd.Checking;

/// <summary>Turns what a step says of a value into the rule that checks it.</summary>
internal sealed partial class StepClaims(
    Scenario scenario, StepRules rules, StepWarnings warnings, RunningStep running)
{
    private const JsonTypes HasSize = JsonTypes.String | JsonTypes.Container;

    /// <param name="pathTemplate">The path, with its variables.</param>
    /// <param name="words">The text of <see cref="Claim.AtPath"/>.</param>
    public ICheck Read(string pathTemplate, string words)
    {
        var path = PathTemplate.Parse(pathTemplate, scenario.Variables);
        var claim = Claim.Parse(words);
        BareWords.Refuse(claim, running);
        WarnIfSeveralTexts(claim);
        return new PathRulesCheck($"at \"{path.Text}\" {claim.Expectation}", [new PathCheck(path, RuleFor(claim))]);
    }

    /// <summary>The rule for a header, a cookie or a body's text, where what stands in quotes is always text.</summary>
    public Rule RuleForText(Claim claim)
    {
        if (claim.Phrase is not ("is" or "contains"))
        {
            return RuleFor(claim);
        }

        WarnIfSeveralTexts(claim);
        var text = Node.FromText(Literals.FillQuoted(claim.Unquoted, scenario.Variables));
        if (claim.Phrase == "is")
        {
            return Equality(claim, text);
        }

        if (text.Utf8.IsEmpty)
        {
            throw new JsonLiteException($"The text {claim.Argument} is empty, and every text contains that.");
        }

        return new PartRule(rules.Here, JsonTypes.String, text) { IsNegated = claim.IsNegated };
    }

    /// <summary>The value that <c>the remembered "x"</c> stands for, as a part that other JSON must contain.</summary>
    public Node ReadRememberedPart(string words)
    {
        var name = scenario.Variables.Fill(SubjectWords.RememberedName(words));
        return WarnIfEmpty(scenario.Memory.Recall(name), words);
    }

    private Rule RuleFor(Claim claim) => claim switch
    {
        { Phrase: "is present", IsNegated: false } or { Phrase: "is absent", IsNegated: true } =>
            TypeRule.Wildcard(rules.Here),
        { Phrase: "is present" or "is absent" } => new AbsentRule(rules.Here),
        { Phrase: "is empty", IsNegated: true } => new SizeRule(rules.Here, HasSize, min: 1, SizeRule.Unbounded),
        { Phrase: "is empty" } => new SizeRule(rules.Here, HasSize, min: 0, max: 0),
        { Phrase: "is" } => Equality(claim, rules.ReadValue(claim.Argument)),
        { Phrase: "is greater than" } => Order(claim, Relation.Greater, Relation.LessOrEqual),
        { Phrase: "is greater than or equal to" } => Order(claim, Relation.GreaterOrEqual, Relation.Less),
        { Phrase: "is less than" } => Order(claim, Relation.Less, Relation.GreaterOrEqual),
        { Phrase: "is less than or equal to" } => Order(claim, Relation.LessOrEqual, Relation.Greater),
        { Phrase: "is sorted", IsNegated: true } =>
            throw new JsonLiteException("No step checks that an array is not sorted, since it could be by chance."),
        { Phrase: "is sorted" } => Sorted(claim.Argument),
        { Phrase: "contains" } => Part(claim),
        { Phrase: "has" } => Items(claim.Argument),
        { Phrase: "matches" } => rules.Read(claim.Unquoted),
        _ => throw new UnreachableException($"No step says \"{claim.Phrase}\" of a value."),
    };

    private Rule Equality(Claim claim, Node value)
    {
        if (claim.IsNegated)
        {
            return new OtherValueRule(rules.Here, value);
        }

        return new EnumRule(rules.Here, [value]);
    }

    private OrderRule Order(Claim claim, Relation relation, Relation opposite)
    {
        var limit = rules.ReadValue(claim.Argument);
        if (!limit.Is(JsonTypes.Number | JsonTypes.String))
        {
            throw new JsonLiteException($"Only numbers, times and text have an order, and {claim.Argument} is none.");
        }

        // As text, "9" would be greater than "10".
        if (NumberSyntax.IsValid(limit.Text))
        {
            limit = Node.Parse(limit.Text);
        }

        return new OrderRule(rules.Here, claim.IsNegated ? opposite : relation, limit);
    }

    private SortedRule Sorted(string keyAndDirection)
    {
        var endOfKey = keyAndDirection.LastIndexOf('"');
        var isDescending = keyAndDirection[(endOfKey + 1)..].Contains("descending", StringComparison.Ordinal);
        var relation = isDescending ? Relation.LessOrEqual : Relation.GreaterOrEqual;
        if (endOfKey < 0)
        {
            return new SortedRule(rules.Here, relation);
        }

        var key = PathTemplate.Parse(keyAndDirection["by \"".Length..endOfKey], scenario.Variables);
        RequireOneValue(key);
        return new SortedRule(rules.Here, relation) { Key = key };
    }

    private static void RequireOneValue(PathQuery key)
    {
        if (!key.Segments.All(segment => segment.NamesOneChild))
        {
            throw new JsonLiteException(
                $"The path \"{key.Text}\" can select several values of an item. "
                + "Sort by one, such as \"price\" or \"user.name\".");
        }
    }

    private PartRule Part(Claim claim)
    {
        var isRemembered = SubjectWords.IsRemembered(claim.Argument);
        var part = isRemembered ? ReadRememberedPart(claim.Argument) : ReadWrittenPart(claim.Argument);

        // A number that a variable brings between quotes is an item as a number, and a part of a string as text.
        // Empty text is a part of every string, so it can be only an item.
        var isText = part.Type == JsonTypes.String || claim.Argument.StartsWith('"');
        var types = JsonTypes.Array;
        if (part.Type == JsonTypes.Object)
        {
            types |= JsonTypes.Object;
        }
        else if (isText && Variables.TextOf(part) != "")
        {
            types |= JsonTypes.String;
        }

        return new PartRule(rules.Here, types, part) { IsNegated = claim.IsNegated };
    }

    private Node ReadWrittenPart(string words) => WarnIfEmpty(rules.ReadValue(words), words);

    private Node WarnIfEmpty(Node part, string words)
    {
        if (part.Type == JsonTypes.Object && part.Count == 0)
        {
            warnings.Add(
                $"The step looks for {words}, which is an empty object, and every object contains that.",
                "Give it the keys to check.");
        }

        return part;
    }

    // Text may hold quotes, so "a" or "b" is one text. Nothing is that, so its negation always holds.
    private void WarnIfSeveralTexts(Claim claim)
    {
        if (claim.IsNegated && SeveralTexts().IsMatch(claim.Argument))
        {
            warnings.Add(
                "The step seems to list several texts, but all from its first quote to its last is one text.",
                "Write a step for each, or \\\" for a quote that is part of the text.");
        }
    }

    private SizeRule Items(string sizeAndUnit)
    {
        var size = sizeAndUnit[..sizeAndUnit.LastIndexOf(' ')];
        var (min, max) = Amounts.ParseSize(scenario.Variables.Fill(size));
        return new SizeRule(rules.Here, JsonTypes.Array, min, max);
    }

    [GeneratedRegex("""^"[^"]*"(?:, |,? (?:or|nor|and) )"[^"]*"(?:$|,| )""")]
    private static partial Regex SeveralTexts();
}
