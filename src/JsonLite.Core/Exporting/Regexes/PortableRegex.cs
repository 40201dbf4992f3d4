using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using JsonLite.Patterns;
using JsonLite.Rules;

namespace JsonLite.Exporting.Regexes;

/// <summary>
/// Rewrites a pattern in the syntax that ECMA-262 in Unicode mode and PCRE share. What is not known to mean the same there
/// is a <see cref="NotSupportedException"/>, whose message gives the reason.
/// </summary>
/// <param name="pattern">A pattern that has been found valid.</param>
/// <param name="flavor">Whose meaning it has.</param>
/// <param name="keepsEcmaScript">Whether <c>$</c>, <c>.</c> and <c>\s</c> may stay, because the reader gives them that meaning too.</param>
internal sealed partial class PortableRegex(string pattern, RegexFlavor flavor, bool keepsEcmaScript)
{
    // Only ECMAScript's $ is the very end, and validators of JSON Schema often use their own language's engine.
    private const string End = @"$(?!\n)";

    private readonly List<string?> _groupNames = [];
    private readonly Stack<int> _openGroups = [];

    private bool IsPython => flavor == RegexFlavor.Python;

    private string Word => IsPython ? @"_\p{L}\p{N}" : @"\w";

    private string Space => IsPython ? @"\t-\r\x1C-\x1F\x85\p{Z}" : "\\t-\\r\uFEFF\\p{Z}";

    /// <summary>The pattern for a regex, a format or a <c>datetime:</c> rule.</summary>
    public static string Of(Rule rule, bool isForJsonSchema) => (rule switch
    {
        PatternRule { Pattern: var own } => new PortableRegex(own.Text, own.Flavor, isForJsonSchema && own.Flavor == RegexFlavor.EcmaScript),
        FormatRule { Format.Pattern: var format } => new PortableRegex(format.Text, format.Flavor, keepsEcmaScript: false),
        _ => new PortableRegex(DateTimePattern.Of(((DateTimeRule)rule).Format) ?? throw new NotSupportedException(DateTimePattern.Limit), RegexFlavor.Python, false),
    }).Translate();

    [GeneratedRegex("""
        (?<set>\[\^?\]?(?:\\.|[^\]\\])*\])
        | (?<reference>\\(?<number>[1-9])(?![0-9]) | \\k<(?<name>\w+)> | \(\?P=(?<name>\w+)\))
        | (?<group>\((?:\?(?:[:=!] | <[=!] | P?<(?<name>\w+)>) | (?!\?)))
        | (?<repeat>(?:[*+?] | \{[0-9]+\} | \{[0-9]*,[0-9]*\})[?+]?)
        | \(\?. |
        """ + AtomSyntax, RegexOptions.IgnorePatternWhitespace | RegexOptions.Singleline)]
    private static partial Regex Token();

    // A lookbehind of plain characters. PCRE takes none whose length can vary.
    [GeneratedRegex(@"\G\(\?<[=!](?:\[(?:\\.|[^\]\\])+\]|\\[^1-9k]|[^\\()\[*+?{])*\)")]
    private static partial Regex FixedLookbehind();

    // Without these, every group has matched by the time that a later reference needs it.
    [GeneratedRegex(@"\||\)[?*{]|\(\?<?!")]
    private static partial Regex SkipsGroups();

    private static NotSupportedException Foreign(string token) => new($"its regular expressions have nothing that means the same as {token}");

    private string Translate()
    {
        var (result, hasAlternatives, canRepeat) = (new StringBuilder(), false, false);
        foreach (Match token in Token().Matches(pattern))
        {
            var text = token.Value;
            hasAlternatives |= text == "|" && _openGroups.Count == 0;
            var closed = text == ")" && _openGroups.TryPop(out var opened) ? opened : 0;
            var written = token.Groups["set"].Success ? Set(text)
                : token.Groups["reference"].Success ? Reference(token)
                : token.Groups["group"].Success ? Group(token)
                : token.Groups["repeat"].Success ? Repeat(text, canRepeat)
                : Outside(text);
            canRepeat = closed >= 0 && text is not ("^" or "$" or @"\A" or @"\Z" or @"\z" or @"\b" or @"\B");
            result.Append(written);
        }

        // Python's match is anchored at the start.
        return !IsPython ? result.ToString() : hasAlternatives ? $"^(?:{result})" : result.Length > 0 && result[0] == '^' ? result.ToString() : $"^{result}";
    }

    // The stack holds a capturing group's number, 0 for a plain group, and -1 for a lookaround.
    private string Group(Match token)
    {
        if (token.Value is "(?<=" or "(?<!" && !keepsEcmaScript && !FixedLookbehind().IsMatch(pattern, token.Index))
        {
            throw Foreign("a lookbehind whose length can vary");
        }

        if (token.Value is [.., ':' or '=' or '!'])
        {
            _openGroups.Push(token.Value is "(?:" ? 0 : -1);
            return token.Value;
        }

        _groupNames.Add(token.Groups["name"].Value);
        _openGroups.Push(_groupNames.Count);
        return "(";
    }

    // ECMAScript alone lets a reference to a group that has not matched pass.
    private string Reference(Match token)
    {
        var number = token.Groups["number"].Success ? token.Value[1] - '0' : _groupNames.IndexOf(token.Groups["name"].Value) + 1;
        return number > 0 && number <= _groupNames.Count && !_openGroups.Contains(number) && !SkipsGroups().IsMatch(pattern)
            ? $@"(?:\{number})"
            : throw Foreign($"{token.Value} after a group that may not have matched");
    }

    private string Repeat(string text, bool canRepeat)
    {
        var isTooMany = !keepsEcmaScript
            && text.Split('{', ',', '}').Any(count => double.TryParse(count, CultureInfo.InvariantCulture, out var times) && times > ushort.MaxValue);
        return !canRepeat || isTooMany || text is [_, .., '+'] || (text is ['{', ',', ..] && !IsPython)
            ? throw Foreign(text)
            : text.Replace("{,", "{0,", StringComparison.Ordinal);
    }

    private string Outside(string atom) => atom switch
    {
        "|" or ")" or "^" => atom,
        "$" or "." or @"\s" or @"\S" when keepsEcmaScript => atom,
        @"\d" or @"\D" or @"\w" or @"\W" or @"\b" or @"\B" when !IsPython => atom,
        @"\A" => "^",
        "$" when IsPython => $@"(?=\n?{End})",
        "$" or @"\z" => End,
        @"\Z" when IsPython => End,
        "." => IsPython ? @"[^\n]" : "[^\\n\\r\u2028\u2029]",
        @"\w" or @"\W" => $"[{(atom is @"\W" ? "^" : "")}{Word}]",
        @"\s" or @"\S" => $"[{(atom is @"\S" ? "^" : "")}{Space}]",
        @"\b" => $"(?:(?<=[{Word}])(?![{Word}])|(?<![{Word}])(?=[{Word}]))",
        @"\B" => $"(?:(?<=[{Word}])(?=[{Word}])|(?<![{Word}])(?![{Word}]))",
        ['(', '?', ..] => throw Foreign($"{atom}...)"),
        _ => Atom(atom, special: @"^$\.*+?()[]{}|"),
    };
}
