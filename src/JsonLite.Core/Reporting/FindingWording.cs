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
    private const int MostKeysToSuggestFrom = 200;

    private readonly RuleWording _rules = new(values);

    public ValuePrinter Values => values;

    public string Expected(Finding finding) => finding switch
    {
        { Kind: MismatchKind.Unexpected } => "nothing",
        { Rule: EnumRule or AnyOfRule or PatternRule or NotRule or AllOfRule or CustomRule or RangeRule or RefRule } when IsMasked(finding) => "another value (masked)",
        { Rule: { } rule } => _rules.Describe(rule, finding.Step is null ? finding.At : null),
        { Query: not null } => "a difference",
        _ => finding.Step is null && values.Masks.Hides(finding.At) ? JsonText.Quote(Masks.Stars) : values.Print(finding.Other!.Value, finding.At),
    };

    public string Actual(Finding finding) =>
        values.Print(finding.At, finding.Rule is EnumRule { Values: [var only] } ? only : finding.Rule is null ? finding.Other : null);

    /// <summary>What is wrong, for a reader who does not see the value.</summary>
    public string Message(Finding finding) => Describe(finding, Actual(finding));

    /// <summary>What is wrong, to stand beside the value.</summary>
    public string Note(Finding finding) => Describe(finding, null);

    private string Describe(Finding finding, string? actual)
    {
        var shown = actual is null ? "" : $", found {actual}";
        return finding switch
        {
            { Query: { } path, Rule: null } => $"expected {values.Key(path.Text)} to differ, but it does not",
            { Query: { } path } => $"the path {values.Key(path.Text)} selects nothing here",
            { Kind: MismatchKind.Missing } => Missing(finding, actual is null),
            { Kind: MismatchKind.Unexpected } => Unexpected(finding) + shown + SuggestKnownKey(finding),
            { Message: not null, Rule: CustomRule custom } when IsMasked(finding) => $"fails the rule \"{custom.Text.Split(':')[0]}\"",
            { Message: { } message, Rule: CustomRule custom } when !string.IsNullOrWhiteSpace(message) =>
                $"{JsonText.Printable(values.Cut(message, 300))}{shown} ({JsonText.Printable(values.Cut(custom.Text, 120))})",
            { Matched: { } matched } => $"matches alternatives {Prose.List(matched.Take(10).Select(index => $"{index + 1}"), "and")}; expected exactly one{shown}",
            { Rule: UniqueRule, Other: { } earlier } => $"repeats {PathText.Of(earlier)}; expected unique items{shown}",
            { Kind: MismatchKind.WrongType } => $"expected {Expected(finding)}, found {Found(finding, actual)}{SuggestNumber(finding)}",
            { Rule: SizeRule } => $"expected {Expected(finding)}, found {SizeOf(finding.At)}",
            _ => $"expected {Expected(finding)}{shown}",
        };
    }

    private bool IsMasked(Finding finding) => finding.Step is { } step ? values.Masks.Hides(finding.At, step) : values.Masks.Hides(finding.At);

    private static string Found(Finding finding, string? actual)
    {
        // Whether a number has a fraction matters only to a rule that wanted a number.
        var wantsNumber = finding.Rule is { } rule && (rule.Types & JsonTypes.Number) != 0;
        var type = RuleWording.Types(finding.At.Is(JsonTypes.Number) && !wantsNumber ? JsonTypes.Number : finding.At.Type);
        return actual is null || finding.At.Type == JsonTypes.Null ? type : $"the {type.Split(' ')[1]} {actual}";
    }

    private static string SizeOf(Node value) =>
        Prose.Count(value.Type == JsonTypes.String ? CodePoints.Count(value.Utf8) : value.Count, RuleWording.Unit(value.Type));

    private static string SuggestNumber(Finding finding) => finding.At.Type == JsonTypes.Integer && (finding.Rule?.Types & JsonTypes.Number) == JsonTypes.Float
        ? "; to take both, use the rule \"number\""
        : "";

    private static string Unexpected(Finding finding) => finding switch
    {
        { Rule: AbsentRule or AllOfRule, Owner: null, At.HasKey: true } => "expected this key to be absent",
        { At.HasKey: true } => "unexpected key",
        { At.Index: 0 } => "no value matches this schema",
        _ => "unexpected item",
    };

    private string Missing(Finding finding, bool isBesideValue)
    {
        var (parent, step) = (finding.At, finding.Step!.Value);
        var wanted = step.Name is not null ? JsonTypes.Object : step.Index is not null ? JsonTypes.Array : JsonTypes.Container;
        if (!parent.Is(wanted))
        {
            return $"has no {(step.Name is null ? "items" : $"key {values.Key(step.Name)}")}: it is {RuleWording.Types(parent.Type)}";
        }

        var others = parent.Children.Take(MostKeysToSuggestFrom).Where(member => finding.Owner?.IndexOf(member.Key) is not >= 0).Select(member => member.Name);
        var near = step.Name is null || finding.Rule is null || finding.Owner?.Others is AbsentRule ? null : Spelling.Nearest(step.Name, others);

        // A baseline's value is printed in the place where it is missing.
        var expected = isBesideValue && finding.Rule is null ? "" : $"; expected {Expected(finding)}";
        return $"missing{expected}{(near is null ? "" : $"; there is a key {values.Key(near)}")}";
    }

    private string SuggestKnownKey(Finding finding)
    {
        var unused = finding.Owner?.Properties.Take(MostKeysToSuggestFrom).Where(property => finding.At.Parent?.Find(property.Key) is null);
        return Spelling.Nearest(finding.At.Name, unused?.Select(property => property.Name) ?? []) is { } near ? $"; did you mean {values.Key(near)}?" : "";
    }
}
