using System.Text;
using System.Text.RegularExpressions;

namespace JsonLite.Patterns;

/// <summary>
/// A format of Python's <c>strptime</c>, with English names. It becomes a regex with a named group for each directive,
/// and <see cref="DateTimeFields"/> makes a date of what those groups matched.
/// </summary>
internal sealed class DateTimeFormat
{
    private static readonly TimeSpan MatchTimeout = TimeSpan.FromSeconds(2);

    private readonly List<char> _directives;
    private readonly Regex _regex;

    /// <exception cref="FormatException">The format is not valid.</exception>
    public DateTimeFormat(string text)
    {
        Text = text;
        Parts = Split(text);
        _directives = Parts.Where(part => part.IsDirective).Select(part => part.Letter).ToList();
        DateTimeDirectives.Validate(_directives);
        _regex = new Regex(ToRegex(Parts), RegexOptions.IgnoreCase | RegexOptions.CultureInvariant, MatchTimeout);
    }

    /// <summary>The format as it was written.</summary>
    public string Text { get; }

    /// <summary>The directives and literal characters, with <c>%c</c>, <c>%x</c> and <c>%X</c> written out.</summary>
    public IReadOnlyList<DateTimePart> Parts { get; }

    public bool IsMatch(string text) => Read(text) is not null;

    /// <summary>What the text says, or null if it does not have this format or names no real date.</summary>
    public (DateTime Time, TimeSpan? Offset)? Read(string text)
    {
        // As in Python, the first reading counts: the regex does not backtrack to use up the text.
        var match = _regex.Match(text);
        if (!match.Success || match.Length != text.Length)
        {
            return null;
        }

        var fields = new DateTimeFields();
        foreach (var directive in _directives)
        {
            var group = match.Groups[directive.ToString()];
            fields.Set(directive, group.Value);
        }

        return fields.Combine();
    }

    private static List<DateTimePart> Split(string format)
    {
        List<DateTimePart> parts = [];
        for (var at = 0; at < format.Length; at++)
        {
            if (format[at] != '%')
            {
                parts.Add(DateTimePart.Literal(format[at]));
                continue;
            }

            at++;
            if (at == format.Length)
            {
                throw new FormatException("it ends in a lone %; write %% for a percent sign");
            }

            parts.AddRange(PartsAfterPercent(format[at]));
        }

        return parts;
    }

    private static List<DateTimePart> PartsAfterPercent(char letter)
    {
        if (letter == '%')
        {
            return [DateTimePart.Literal('%')];
        }

        var expansion = DateTimeDirectives.Expand(letter);
        if (expansion is not null)
        {
            return Split(expansion);
        }

        return [DateTimePart.Directive(letter)];
    }

    private static string ToRegex(IReadOnlyList<DateTimePart> parts)
    {
        var regex = new StringBuilder(@"\A");
        for (var index = 0; index < parts.Count; index++)
        {
            var part = parts[index];

            // After the last part this is a literal NUL, which is neither a digit nor white space.
            var next = parts.ElementAtOrDefault(index + 1);
            if (part.IsDirective)
            {
                regex.Append(DirectiveRegex(part.Letter, next));
            }
            else
            {
                regex.Append(LiteralRegex(part.Letter, next));
            }
        }

        return regex.ToString();
    }

    private static string DirectiveRegex(char letter, DateTimePart next)
    {
        var content = DateTimeDirectives.RegexOf(letter);
        var group = $"(?<{letter}>{content})";

        // .NET writes seven digits of a fraction and Python takes six, so a seventh is skipped where that is safe.
        if (letter == 'f' && !MayStartWithDigit(next))
        {
            return group + "[0-9]?";
        }

        return group;
    }

    private static bool MayStartWithDigit(DateTimePart part)
    {
        if (!part.IsDirective)
        {
            return char.IsAsciiDigit(part.Letter);
        }

        var isZone = part.Letter is 'z' or 'Z';
        return !isZone;
    }

    private static string LiteralRegex(char literal, DateTimePart next)
    {
        if (!char.IsWhiteSpace(literal))
        {
            return Regex.Escape(literal.ToString());
        }

        // A run of white space in the format takes any run in the text, so only its last character is written.
        if (char.IsWhiteSpace(next.Letter))
        {
            return "";
        }

        return $"[{Shorthands.Python.Space}]+";
    }
}
