using System.Text;
using System.Text.RegularExpressions;
using JsonLite.Patterns;

namespace JsonLite.Exporting.Regexes;

/// <summary>Writes a <c>datetime:</c> format as a Python regex, if it is numbers with punctuation in between.</summary>
internal static class DateTimePattern
{
    private const string Limit =
        "only formats of %Y, %m, %d, %H, %M, %S and %f, with punctuation between them, can be written as a pattern";

    private const string NumericDirectives = "YmdHMSf";
    private const string AnyYear = "(?!0000)[0-9]{4}";
    private const string LeapYear = "[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?!00)(?:[02468][048]|[13579][26])00";

    // Every day of the calendar is in one of these four.
    private static readonly Days UpTo28th = new(AnyYear, Month: "1[0-2]|0?[1-9]", Day: "2[0-8]|1[0-9]|[0 ]?[1-9]");
    private static readonly Days The29thAnd30th = new(AnyYear, Month: "1[0-2]|0?[13-9]", Day: "29|30");
    private static readonly Days The31st = new(AnyYear, Month: "1[02]|0?[13578]", Day: "31");
    private static readonly Days LeapDay = new(LeapYear, Month: "0?2", Day: "29");

    /// <exception cref="NotSupportedException">The format cannot be written as a pattern.</exception>
    public static string Of(DateTimeFormat format)
    {
        if (!HasOnlyNumbersAndPunctuation(format) || HasAdjacentDirectives(format))
        {
            throw new NotSupportedException(Limit);
        }

        var forms = PossibleDays(format).Select(days => FormFor(format, days));
        var alternatives = string.Join('|', forms);
        return $@"(?:{alternatives})\Z";
    }

    private static bool HasOnlyNumbersAndPunctuation(DateTimeFormat format)
    {
        foreach (var part in format.Parts)
        {
            var isKnown = part.IsDirective ? NumericDirectives.Contains(part.Letter) : IsPunctuation(part.Letter);
            if (!isKnown)
            {
                return false;
            }
        }

        return true;
    }

    private static bool IsPunctuation(char character) => IsIsoLetter(character) || !char.IsLetterOrDigit(character);

    private static bool IsIsoLetter(char character) => character is 'T' or 'Z';

    // Between two numbers that touch, a regex could find a border that strptime does not try.
    private static bool HasAdjacentDirectives(DateTimeFormat format)
    {
        var neighbours = format.Parts.Zip(format.Parts.Skip(1));
        return neighbours.Any(pair => pair.First.IsDirective && pair.Second.IsDirective);
    }

    private static bool HasDirective(DateTimeFormat format, char letter) =>
        format.Parts.Any(part => part.IsDirective && part.Letter == letter);

    // A format without a month means January, which is among the months of each of the first three.
    private static Days[] PossibleDays(DateTimeFormat format)
    {
        // Without a day it is the first of the month.
        if (!HasDirective(format, 'd'))
        {
            return [UpTo28th];
        }

        // Without a year it is 1900, which had no leap day.
        if (!HasDirective(format, 'Y'))
        {
            return [UpTo28th, The29thAnd30th, The31st];
        }

        return [UpTo28th, The29thAnd30th, The31st, LeapDay];
    }

    private static string FormFor(DateTimeFormat format, Days days)
    {
        var form = new StringBuilder();
        var followsSpace = false;
        foreach (var part in format.Parts)
        {
            var isSpace = char.IsWhiteSpace(part.Letter);
            if (part.IsDirective)
            {
                form.Append("(?:").Append(NumberFor(part.Letter, days)).Append(')');
            }
            else if (!isSpace)
            {
                form.Append(Literal(part.Letter));
            }
            else if (!followsSpace)
            {
                // A run of white space in the format stands for any run in the text.
                form.Append(@"\s+");
            }

            followsSpace = isSpace;
        }

        return form.ToString();
    }

    private static string NumberFor(char directive, Days days) => directive switch
    {
        'Y' => days.Year,
        'm' => days.Month,
        'd' => days.Day,
        'H' => "2[0-3]|[01]?[0-9]",
        'M' or 'S' => "[0-5]?[0-9]",
        'f' => "[0-9]{1,7}",
        _ => throw new InvalidOperationException($"No pattern is known for %{directive}."),
    };

    // A format ignores case, and a portable regex has no flag for that.
    private static string Literal(char character)
    {
        if (IsIsoLetter(character))
        {
            var lower = char.ToLowerInvariant(character);
            return $"[{character}{lower}]";
        }

        return Regex.Escape(character.ToString());
    }

    /// <summary>Patterns for a year, a month and a day, of which every combination is a real date.</summary>
    private sealed record Days(string Year, string Month, string Day);
}
