using JsonLite.Documents;
using JsonLite.Findings;
using JsonLite.Masking;
using JsonLite.Paths;
using JsonLite.Rules;
using JsonLite.Text;

namespace JsonLite.Reporting;

/// <summary>Turns a finding into words.</summary>
internal sealed class FindingWording(ValuePrinter values)
{
    private const int LongestCustomMessage = 300;
    private const int MostAlternativesToList = 10;
    private const int MostTextsToCompare = 100;
    private const JsonTypes TextOrNumber = JsonTypes.String | JsonTypes.Number;

    private readonly RuleWording _rules = new(values);

    /// <summary>Where the words will stand, which decides whether they have to repeat the value.</summary>
    private enum Placement
    {
        BesideValue,
        Alone,
    }

    public ValuePrinter Values => values;

    /// <summary>What is wrong, for a reader who does not see the value.</summary>
    public string Message(Finding finding) => Describe(finding, Placement.Alone);

    /// <summary>What is wrong, to stand beside the value.</summary>
    public string Note(Finding finding) => Describe(finding, Placement.BesideValue);

    /// <summary>What should be there, in words or as the baseline's value.</summary>
    public string Expected(Finding finding) => finding.Fault switch
    {
        FaultKind.BrokenRule
            or FaultKind.WrongType
            or FaultKind.Missing
            or FaultKind.RepeatedItem
            or FaultKind.RejectedByCustomRule
            or FaultKind.SeveralAlternativesMatch
            or FaultKind.NothingSelected => ExpectedByRule(finding),
        FaultKind.ChangedValue or FaultKind.ChangedType or FaultKind.Removed => ExpectedByBaseline(finding),
        FaultKind.NotAllowed or FaultKind.Added => "nothing",
        FaultKind.Unchanged => "a difference",
        _ => throw NoWordsFor(finding),
    };

    /// <summary>The value that was found. A long one shows the part that differs from what was expected.</summary>
    public string Actual(Finding finding) => values.Print(finding.At, against: ExpectedValue(finding));

    private string Describe(Finding finding, Placement placement) => finding.Fault switch
    {
        FaultKind.BrokenRule or FaultKind.ChangedValue => DescribeWrongValue(finding, placement),
        FaultKind.WrongType or FaultKind.ChangedType => DescribeWrongType(finding, placement),
        FaultKind.NotAllowed or FaultKind.Added => DescribeUnexpected(finding, placement),
        FaultKind.Missing or FaultKind.Removed => DescribeMissing(finding, placement),
        FaultKind.RepeatedItem => DescribeRepeat(finding, placement),
        FaultKind.RejectedByCustomRule => DescribeRejection(finding, placement),
        FaultKind.SeveralAlternativesMatch => DescribeSeveralMatches(finding, placement),
        FaultKind.NothingSelected => $"the path {values.Key(finding.Query!.Text)} selects nothing here",
        FaultKind.Unchanged => $"expected {values.Key(finding.Query!.Text)} to differ, but it does not",
        _ => throw NoWordsFor(finding),
    };

    private static InvalidOperationException NoWordsFor(Finding finding) =>
        new($"There are no words for the fault {finding.Fault}.");

    private string ExpectedByRule(Finding finding)
    {
        var rule = finding.Rule!;
        if (WouldRevealSecret(finding, rule))
        {
            return "another value (masked)";
        }

        if (finding.IsAbsence)
        {
            return _rules.Describe(rule);
        }

        return _rules.Describe(rule, found: finding.At);
    }

    private bool WouldRevealSecret(Finding finding, Rule rule)
    {
        if (IsAtMaskedPath(finding))
        {
            return CouldRevealValue(rule);
        }

        // A name is only a guess, so here it hides a literal and leaves a rule such as a regex to be read.
        return HasSecretName(finding) && (rule is OtherValueRule or PartRule || ListsTextOrNumber(rule));
    }

    private static bool ListsTextOrNumber(Rule rule) =>
        rule.SelfAndOperands().Any(part => part is EnumRule && (part.Types & TextOrNumber) != JsonTypes.None);

    private bool HasSecretName(Finding finding)
    {
        var name = finding.KeyName;
        return name is not null && values.Masks.Named?.IsSecretName(name) == true;
    }

    // The words for these rules can quote the value that was wanted, which at a masked path is a secret too.
    private static bool CouldRevealValue(Rule rule) =>
        rule is EnumRule or AnyOfRule or PatternRule or NotRule or AllOfRule or CustomRule or RangeRule or RefRule
            or OtherValueRule or PartRule or OrderRule;

    private bool IsAtMaskedPath(Finding finding)
    {
        if (finding.IsAbsence)
        {
            return values.Masks.HidesByPath(finding.At, finding.Step!.Value);
        }

        return values.Masks.HidesByPath(finding.At);
    }

    private string ExpectedByBaseline(Finding finding)
    {
        if (finding.IdClash is not null)
        {
            var which = finding.IdClash is IdClash.BrokenLink ? "the same id as" : "a different id from the one";
            return $"{which} at {PathText.Of(finding.IdClash.Place)}";
        }

        // A path with a filter can mask the new value and not the old one, which is just as secret.
        if (!finding.IsAbsence && values.Masks.HidesByPath(finding.At))
        {
            return JsonText.Quote(Masks.Stars);
        }

        return values.Print(finding.Other!.Value, against: finding.At);
    }

    // The one value that would have been right, if there is such a value.
    private static Node? ExpectedValue(Finding finding)
    {
        if (finding.IsDifference)
        {
            return finding.Other;
        }

        if (finding.Rule is EnumRule { Values.Length: 1 } literal)
        {
            return literal.Values[0];
        }

        return null;
    }

    private string FoundClause(Finding finding, Placement placement)
    {
        if (placement == Placement.BesideValue)
        {
            return "";
        }

        return $", found {Actual(finding)}";
    }

    private string DescribeWrongValue(Finding finding, Placement placement)
    {
        if (finding.Rule is SizeRule)
        {
            return $"expected {Expected(finding)}, found {SizeOf(finding.At)}";
        }

        if (finding.Rule is ContainsRule { Counts: true } && finding.Matched is not null)
        {
            return $"expected {Expected(finding)}, found it {Prose.Count(finding.Matched.Length, "time")}";
        }

        var remark = LookAlikeClause(finding) + LossClause(finding);
        return $"expected {Expected(finding)}{FoundClause(finding, placement)}{remark}";
    }

    private string LossClause(Finding finding)
    {
        if (finding.Fault != FaultKind.ChangedValue)
        {
            return "";
        }

        var old = finding.Other!.Value;
        var loss = Losses.Describe(old, finding.At);
        if (loss is null)
        {
            return "";
        }

        var isMasked = values.Masks.Replacement(old) is not null || values.Masks.Replacement(finding.At) is not null;
        return isMasked ? "" : $"; {loss}";
    }

    private string LookAlikeClause(Finding finding)
    {
        var found = finding.At;
        if (found.Type != JsonTypes.String || values.Masks.Replacement(found) is not null)
        {
            return "";
        }

        var texts = finding.ListedValues().Take(MostTextsToCompare).Where(value => value.Type == JsonTypes.String);
        var shown = texts.Where(text => values.Masks.Replacement(text) is null);
        var difference = LookAlikes.FirstDifference(found.Text, shown.Select(text => text.Text));
        if (difference is null)
        {
            return "";
        }

        return $"; it looks alike, but {difference}";
    }

    private static string SizeOf(Node value)
    {
        var size = value.Type == JsonTypes.String ? CodePoints.Count(value.Utf8) : value.Count;
        return Prose.Count(size, TypeWording.Unit(value.Type));
    }

    private string DescribeWrongType(Finding finding, Placement placement)
    {
        var words = $"expected {Expected(finding)}, found {FoundType(finding, placement)}";
        var wantsOnlyFloats = WantedNumberTypes(finding) == JsonTypes.Float;
        if (wantsOnlyFloats && finding.At.Type == JsonTypes.Integer)
        {
            return words + "; to take both, use the rule \"number\"";
        }

        return words;
    }

    private string FoundType(Finding finding, Placement placement)
    {
        // Whether a number has a fraction matters only to a rule that wanted a number.
        var type = finding.At.Type;
        if (finding.At.Is(JsonTypes.Number) && WantedNumberTypes(finding) == JsonTypes.None)
        {
            type = JsonTypes.Number;
        }

        if (placement == Placement.BesideValue || type == JsonTypes.Null)
        {
            return TypeWording.Describe(type);
        }

        return $"the {TypeWording.Noun(type)} {Actual(finding)}";
    }

    private static JsonTypes WantedNumberTypes(Finding finding)
    {
        var wanted = finding.Rule?.Types ?? JsonTypes.None;
        return wanted & JsonTypes.Number;
    }

    private string DescribeUnexpected(Finding finding, Placement placement)
    {
        var words = WhatIsUnexpected(finding) + FoundClause(finding, placement);
        var meant = MisspeltKeys.MeantByUnexpected(finding);
        if (meant is not null)
        {
            return $"{words}; did you mean {values.Key(meant)}?";
        }

        if (finding.Rule is PropertyNamesRule names)
        {
            return $"{words}; a key must be {_rules.Describe(names.Names)}";
        }

        if (finding.Owner is { Patterns.Length: > 0 })
        {
            var patterns = finding.Owner.Patterns.Select(pattern => pattern.Keys).ToArray<Rule>();
            return $"{words}; an unlisted key must be {_rules.Describe(new AnyOfRule(finding.Source, patterns))}";
        }

        return words;
    }

    private static string WhatIsUnexpected(Finding finding)
    {
        if (finding.At.HasKey)
        {
            // A key that a closed object merely does not list has that object's rule as its owner.
            var isForbiddenByName = finding is { Owner: null, Rule: AbsentRule or AllOfRule };
            if (isForbiddenByName)
            {
                return "expected this key to be absent";
            }

            return "unexpected key";
        }

        var isWholeDocument = finding.At == finding.At.Document.Root;
        if (isWholeDocument)
        {
            return "no value matches this schema";
        }

        return "unexpected item";
    }

    private string DescribeMissing(Finding finding, Placement placement)
    {
        var parent = finding.At;
        var step = finding.Step!.Value;
        if (!CouldHold(parent, step))
        {
            return DescribeWrongParent(parent, step);
        }

        // In the marked document, a baseline's value is printed in the place where it is missing.
        var showsExpectedValue = placement == Placement.BesideValue && finding.Fault == FaultKind.Removed;
        var words = "missing";
        if (!showsExpectedValue)
        {
            words += $"; expected {Expected(finding)}";
        }

        var twin = MisspeltKeys.LookAlikeOfMissing(finding);
        if (twin is not null)
        {
            return $"{words}; a key looks alike, but {twin}";
        }

        var similar = MisspeltKeys.InPlaceOfMissing(finding);
        if (similar is not null)
        {
            words += $"; there is a key {values.Key(similar)}";
        }

        return words;
    }

    private static bool CouldHold(Node parent, PathStep step)
    {
        // A wildcard takes the children of an object as well as those of an array.
        if (step == PathStep.AnyChild)
        {
            return parent.Is(JsonTypes.Container);
        }

        return parent.Is(step.ContainerType);
    }

    private string DescribeWrongParent(Node parent, PathStep step)
    {
        var type = TypeWording.Describe(parent.Type);
        if (step.IsKey)
        {
            return $"has no key {values.Key(step.Name)}: it is {type}";
        }

        return $"has no items: it is {type}";
    }

    private string DescribeRepeat(Finding finding, Placement placement)
    {
        var earlier = PathText.Of(finding.Other!.Value);
        return $"repeats {earlier}; expected unique items{FoundClause(finding, placement)}";
    }

    private string DescribeRejection(Finding finding, Placement placement)
    {
        var rule = (CustomRule)finding.Rule!;

        // The rule's argument and its message could both quote the secret, so only its name is given.
        if (values.Masks.Hides(finding.At))
        {
            var name = rule.Text.Split(':')[0];
            return $"fails the rule \"{name}\"";
        }

        if (string.IsNullOrWhiteSpace(finding.Message))
        {
            return DescribeWrongValue(finding, placement);
        }

        var message = JsonText.Printable(values.Cut(finding.Message, LongestCustomMessage));
        var code = JsonText.Printable(values.Cut(rule.Text, RuleWording.LongestCode));
        return $"{message}{FoundClause(finding, placement)} ({code})";
    }

    private string DescribeSeveralMatches(Finding finding, Placement placement)
    {
        var numbers = finding.Matched!.Take(MostAlternativesToList).Select(index => $"{index + 1}");
        var matched = Prose.List(numbers, "and");
        return $"matches alternatives {matched}; expected exactly one{FoundClause(finding, placement)}";
    }
}
