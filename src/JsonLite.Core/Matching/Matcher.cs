using System.Text.RegularExpressions;
using JsonLite.Documents;
using JsonLite.Findings;
using JsonLite.Paths;
using JsonLite.Rules;

namespace JsonLite.Matching;

/// <summary>
/// Applies rules to one document. Each method takes the list to add findings to; without one it wants only the
/// verdict, and stops at the first fault.
/// </summary>
internal sealed partial class Matcher(Document document)
{
    // Only references can make the same work come up again. Once there have been more of them than the document
    // explains, results are remembered: empty for a pass, and null for a failure that nobody has asked about yet.
    private Dictionary<(Rule, int), Finding[]?>? _known;
    private long _spareReferences = (2L * document.Root.Size) + 64;

    public bool IsMatch(Rule rule, Node node) => Match(rule, node, null);

    public List<Finding> Explain(Rule rule, Node node)
    {
        List<Finding> findings = [];
        Match(rule, node, findings);
        return findings;
    }

    public bool Match(Rule rule, Node node, List<Finding>? findings)
    {
        if (!node.Is(rule.Types))
        {
            return findings is not null && WrongType(rule, node, findings);
        }

        return rule switch
        {
            TypeRule => true,
            RangeRule range => MatchRange(range, node, findings),
            SizeRule size => HasSize(size, node) || Fail(rule, node, findings),
            EnumRule values => IsListed(values, node) || Fail(rule, node, findings),
            ObjectRule keys => MatchObject(keys, node, findings),
            AllOfRule all => MatchAll(all, node, findings),
            ArrayRule items => MatchArray(items, node, findings),
            PatternRule or FormatRule or DateTimeRule => HasForm(rule, node) || Fail(rule, node, findings),
            _ => MatchRare(rule, node, findings),
        };
    }

    private bool MatchRare(Rule rule, Node node, List<Finding>? findings)
    {
        CallStack.EnsureRoom();
        return rule switch
        {
            AnyOfRule any => MatchAny(any, node, findings),
            RefRule reference => MatchReference(reference.Target, node, findings),
            NotRule not => !IsMatch(not.Negated, node) || Fail(rule, node, findings),
            IfRule test => (IsMatch(test.Condition, node) ? test.Then : test.Else) is not { } branch || Match(branch, node, findings),
            MultipleOfRule { IsWhole: true } when node.Type == JsonTypes.Integer => true,
            MultipleOfRule multiple => node.Number.IsMultipleOf(multiple.Divisor) || Fail(rule, node, findings),
            ContainsRule contains => Contains(contains.Item, node) || Fail(rule, node, findings),
            UniqueRule unique => MatchUnique(unique, node, findings),
            UnorderedRule unordered => MatchUnordered(unordered, node, findings),
            CustomRule custom => MatchCustom(custom, node, findings),
            _ => throw new InvalidOperationException($"The matcher does not know {rule.GetType().Name}."),
        };
    }

    private static bool Fail(Rule rule, Node node, List<Finding>? findings, SourcePosition? source = null)
    {
        findings?.Add(new Finding(MismatchKind.WrongValue, node, source ?? rule.Source) { Rule = rule });
        return false;
    }

    private static bool WrongType(Rule rule, Node node, List<Finding> findings)
    {
        var cause = rule is AllOfRule all ? all.Parts.First(part => !node.Is(part.Types)) : rule;
        findings.Add(new Finding(cause is AbsentRule ? MismatchKind.Unexpected : MismatchKind.WrongType, node, cause.Source) { Rule = rule });
        return false;
    }

    private static bool MatchRange(RangeRule rule, Node node, List<Finding>? findings)
    {
        var value = node.Number;
        var broken = rule.Min is { } min && value.CompareTo(min.Value) < (min.IsExclusive ? 1 : 0) ? min
            : rule.Max is { } max && value.CompareTo(max.Value) > (max.IsExclusive ? -1 : 0) ? max
            : null;
        return broken is null || Fail(rule, node, findings, broken.Source);
    }

    private static bool HasSize(SizeRule rule, Node node)
    {
        // A code point takes at least one byte, so a string with few bytes needs no counting.
        var size = node.Type != JsonTypes.String ? node.Count : rule.Min == 0 && node.Utf8.Length <= rule.Max ? 0 : CodePoints.Count(node.Utf8);
        return size >= rule.Min && size <= rule.Max;
    }

    private static bool IsListed(EnumRule rule, Node node)
    {
        if (rule.Lookup is { } lookup)
        {
            return lookup.Contains(node);
        }

        foreach (var value in rule.Values)
        {
            if (ValueComparer.Instance.Equals(value, node))
            {
                return true;
            }
        }

        return false;
    }

    private static bool HasForm(Rule rule, Node node)
    {
        try
        {
            return rule switch
            {
                PatternRule pattern => pattern.Pattern.IsMatch(node.Utf8),
                FormatRule format => format.Format.Pattern.IsMatch(node.Utf8),
                _ => ((DateTimeRule)rule).Format.IsMatch(node.Text),
            };
        }
        catch (RegexMatchTimeoutException error)
        {
            throw new JsonLiteException(
                $"The regex at {rule.Source} gave no answer for {PathText.Of(node)} in {error.MatchTimeout.TotalSeconds:0} seconds. "
                + "It backtracks too much: look for nested repeats such as (a+)+.");
        }
        catch (OutOfMemoryException)
        {
            throw new JsonLiteException($"The regex at {rule.Source} ran out of memory on {PathText.Of(node)}. Look for a huge count of repeats.");
        }
    }

    private bool MatchCustom(CustomRule rule, Node node, List<Finding>? findings)
    {
        if (rule.Basis is { } basis && !Match(basis, node, findings))
        {
            return false;
        }

        string? message;
        try
        {
            message = rule.Check(node);
        }
        catch (Exception error)
        {
            throw new JsonLiteException($"The custom rule \"{rule.Text}\" ({rule.Source}) threw {error.GetType().Name} at {PathText.Of(node)}: {error.Message}", error);
        }

        if (message is not null)
        {
            findings?.Add(new Finding(MismatchKind.WrongValue, node, rule.Source) { Rule = rule, Message = message });
        }

        return message is null;
    }

    private bool MatchAll(AllOfRule rule, Node node, List<Finding>? findings)
    {
        CallStack.EnsureRoom();
        var ok = true;
        foreach (var part in rule.Parts)
        {
            ok &= Match(part, node, findings);
            if (!ok && findings is null)
            {
                break;
            }
        }

        return ok;
    }

    private bool MatchAny(AnyOfRule rule, Node node, List<Finding>? findings)
    {
        var matches = 0;
        foreach (var alternative in rule.Alternatives)
        {
            if (IsMatch(alternative, node) && ++matches == (rule.IsExclusive ? 2 : 1))
            {
                break;
            }
        }

        if (matches != 1)
        {
            findings?.AddRange(Alternatives.Explain(this, rule, node, tooMany: matches > 1));
        }

        return matches == 1;
    }

    private bool MatchReference(Rule target, Node node, List<Finding>? findings)
    {
        if (--_spareReferences > 0)
        {
            return Match(target, node, findings);
        }

        _known ??= [];
        if (!_known.TryGetValue((target, node.Index), out var found) || (found is null && findings is not null))
        {
            _known[(target, node.Index)] = found = findings is not null ? [.. Explain(target, node).Distinct()] : IsMatch(target, node) ? [] : null;
        }

        findings?.AddRange(found!);
        return found is [];
    }
}
