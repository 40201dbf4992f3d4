using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using JsonLite.Patterns;
using JsonLite.Rules;

namespace JsonLite.Exporting.Regexes;

/// <summary>Rewrites a valid pattern in the syntax that ECMA-262 in Unicode mode and PCRE share.</summary>
/// <remarks>
/// This class follows the structure: groups, references and repeats. <see cref="PortableAtoms"/> writes the rest.
/// Whatever is not known to mean the same in the target is a <see cref="NotSupportedException"/> with the reason.
/// </remarks>
internal sealed partial class PortableRegex
{
    private const int MostRepeatsInPcre = ushort.MaxValue;

    private readonly string _pattern;
    private readonly Translation _translation;
    private readonly PortableAtoms _atoms;

    // There is an entry for each capturing group so far. It is empty if the group has no name.
    private readonly List<string> _groupNames = [];
    private readonly Stack<OpenGroup> _openGroups = [];
    private bool _hasTopLevelAlternatives;
    private bool _canRepeatLastToken;

    private PortableRegex(string pattern, Translation translation)
    {
        _pattern = pattern;
        _translation = translation;
        _atoms = new PortableAtoms(translation);
    }

    /// <summary>The pattern of a regex, a format or a <c>datetime:</c> rule, for JSON Schema's keyword.</summary>
    public static string ForJsonSchema(Rule rule)
    {
        // Such a pattern was written for this very keyword.
        if (rule is PatternRule { Pattern.Flavor: RegexFlavor.EcmaScript } regex)
        {
            return new PortableRegex(regex.Pattern.Text, Translation.WithinEcmaScript).Translate();
        }

        return ForAnyEngine(rule);
    }

    /// <summary>The pattern of a regex, a format or a <c>datetime:</c> rule, for ECMAScript and PCRE alike.</summary>
    public static string ForAnyEngine(Rule rule) => rule switch
    {
        PatternRule regex => ForAnyEngine(regex.Pattern.Text, regex.Pattern.Flavor),
        FormatRule format => ForAnyEngine(format.Format.Pattern.Text, format.Format.Pattern.Flavor),
        DateTimeRule date => ForAnyEngine(DateTimePattern.Of(date.Format), RegexFlavor.Python),
        _ => throw new InvalidOperationException($"No pattern is known for {rule.GetType().Name}."),
    };

    private static string ForAnyEngine(string pattern, RegexFlavor flavor)
    {
        var translation = flavor switch
        {
            RegexFlavor.Python => Translation.FromPython,
            RegexFlavor.EcmaScript => Translation.FromEcmaScript,
            _ => throw new InvalidOperationException($"No translation is known for the flavor {flavor}."),
        };
        return new PortableRegex(pattern, translation).Translate();
    }

    // A token is a set in square brackets, a backreference, the opening of a group, a repeat, the start of any other
    // "(?" construct, or an atom.
    [GeneratedRegex(
        """
        (?<set>\[\^?\]?(?:\\.|[^\]\\])*\])
        | (?<reference>\\(?<number>[1-9])(?![0-9]) | \\k<(?<name>\w+)> | \(\?P=(?<name>\w+)\))
        | (?<group>\((?:\?(?:[:=!] | <[=!] | P?<(?<name>\w+)>) | (?!\?)))
        | (?<repeat>(?:[*+?] | \{[0-9]+\} | \{[0-9]*,[0-9]*\})[?+]?)
        | \(\?. |
        """ + PortableAtoms.AtomSyntax,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.Singleline)]
    private static partial Regex Token();

    // This is a lookbehind of plain characters and sets. PCRE takes none whose length can vary.
    [GeneratedRegex(@"\G\(\?<[=!](?:\[(?:\\.|[^\]\\])+\]|\\[^1-9k]|[^\\()\[*+?{])*\)")]
    private static partial Regex FixedLookbehind();

    // Only an alternative, an optional or counted group, or a negative lookaround can leave a group unmatched.
    [GeneratedRegex(@"\||\)[?*{]|\(\?<?!")]
    private static partial Regex WayToSkipGroup();

    private static bool IsAnchor(string token) => token is "^" or "$" or @"\A" or @"\Z" or @"\z" or @"\b" or @"\B";

    private static bool IsTooManyForPcre(string count) =>
        double.TryParse(count, CultureInfo.InvariantCulture, out var times) && times > MostRepeatsInPcre;

    private string Translate()
    {
        var result = new StringBuilder();
        foreach (Match token in Token().Matches(_pattern))
        {
            result.Append(TranslateToken(token));
            Track(token.Value);
        }

        if (_translation == Translation.FromPython)
        {
            return AnchoredAtStart(result.ToString());
        }

        return result.ToString();
    }

    private string TranslateToken(Match token)
    {
        if (token.Groups["set"].Success)
        {
            return _atoms.Set(token.Value);
        }

        if (token.Groups["reference"].Success)
        {
            return Reference(token);
        }

        if (token.Groups["group"].Success)
        {
            return GroupOpening(token);
        }

        if (token.Groups["repeat"].Success)
        {
            return Repeat(token.Value);
        }

        // The constructs that are left include inline flags, comments and atomic groups.
        if (token.Value.StartsWith("(?", StringComparison.Ordinal))
        {
            throw NoEquivalent.For($"{token.Value}...)");
        }

        return _atoms.OutsideSet(token.Value);
    }

    // This notes what a token means for those that follow it.
    private void Track(string token)
    {
        if (token == "|" && _openGroups.Count == 0)
        {
            _hasTopLevelAlternatives = true;
        }

        // Unicode mode refuses to repeat an anchor or a lookaround.
        if (token == ")" && _openGroups.TryPop(out var closed))
        {
            _canRepeatLastToken = !closed.IsLookaround;
        }
        else
        {
            _canRepeatLastToken = !IsAnchor(token);
        }
    }

    // Python's re.match is anchored at the start, and the targets search.
    private string AnchoredAtStart(string translated)
    {
        if (_hasTopLevelAlternatives)
        {
            return $"^(?:{translated})";
        }

        if (translated.StartsWith('^'))
        {
            return translated;
        }

        return "^" + translated;
    }

    private string GroupOpening(Match token)
    {
        var opening = token.Value;
        var isLookbehind = opening is "(?<=" or "(?<!";
        if (isLookbehind && !TargetTakesLookbehind(token.Index))
        {
            throw NoEquivalent.For("a lookbehind whose length can vary");
        }

        var isLookaround = isLookbehind || opening is "(?=" or "(?!";
        if (isLookaround || opening == "(?:")
        {
            _openGroups.Push(new OpenGroup(isLookaround, Number: null));
            return opening;
        }

        // The engines spell names differently, so a named group becomes a numbered one.
        _groupNames.Add(token.Groups["name"].Value);
        _openGroups.Push(new OpenGroup(IsLookaround: false, Number: _groupNames.Count));
        return "(";
    }

    private bool TargetTakesLookbehind(int start) =>
        _translation == Translation.WithinEcmaScript || FixedLookbehind().IsMatch(_pattern, start);

    private string Reference(Match token)
    {
        // A reference to a group that has not matched passes in ECMAScript, and fails in the others.
        var number = GroupNumberOf(token);
        if (!HasSurelyMatched(number))
        {
            throw NoEquivalent.For($"{token.Value} after a group that may not have matched");
        }

        // The brackets keep a digit that follows from becoming part of the number.
        return $@"(?:\{number})";
    }

    // Groups count from 1, so a name that has not been seen gives 0.
    private int GroupNumberOf(Match reference)
    {
        var digit = reference.Groups["number"];
        if (digit.Success)
        {
            return int.Parse(digit.Value, CultureInfo.InvariantCulture);
        }

        return _groupNames.IndexOf(reference.Groups["name"].Value) + 1;
    }

    private bool HasSurelyMatched(int groupNumber)
    {
        var hasOpened = groupNumber > 0 && groupNumber <= _groupNames.Count;
        var isStillOpen = _openGroups.Any(group => group.Number == groupNumber);
        return hasOpened && !isStillOpen && !WayToSkipGroup().IsMatch(_pattern);
    }

    private string Repeat(string repeat)
    {
        var isPossessive = repeat.Length > 1 && repeat.EndsWith('+');
        if (!_canRepeatLastToken || isPossessive)
        {
            throw NoEquivalent.For(repeat);
        }

        var counts = repeat.Split('{', ',', '}');
        if (_translation != Translation.WithinEcmaScript && counts.Any(IsTooManyForPcre))
        {
            throw NoEquivalent.For(repeat);
        }

        // Only Python reads {,3} as {0,3}.
        var omitsMinimum = repeat.StartsWith("{,", StringComparison.Ordinal);
        if (omitsMinimum && _translation != Translation.FromPython)
        {
            throw NoEquivalent.For(repeat);
        }

        return repeat.Replace("{,", "{0,", StringComparison.Ordinal);
    }

    /// <summary>A group whose closing bracket is still to come. Only a capturing group has a number.</summary>
    private readonly record struct OpenGroup(bool IsLookaround, int? Number);
}
