using System.Text.RegularExpressions;
using JsonLite.Patterns;

namespace JsonLite.Exporting.Regexes;

/// <summary>Writes a <c>datetime:</c> format as a Python regex, where it is numbers with punctuation between them.</summary>
internal static class DateTimePattern
{
    public const string Limit = "only formats of %Y, %m, %d, %H, %M, %S and %f, with punctuation between them, can be written as a pattern";

    private const string AnyYear = "(?!0000)[0-9]{4}";
    private const string LeapYear = "[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?!00)(?:[02468][048]|[13579][26])00";

    private static readonly Dictionary<char, string> Times =
        new() { ['H'] = "2[0-3]|[01]?[0-9]", ['M'] = "[0-5]?[0-9]", ['S'] = "[0-5]?[0-9]", ['f'] = "[0-9]{1,7}" };

    // Every day of the calendar is in one of these.
    private static readonly (string Year, string Month, string Day)[] Days =
    [
        (AnyYear, "1[0-2]|0?[1-9]", "2[0-8]|1[0-9]|[0 ]?[1-9]"), (AnyYear, "1[0-2]|0?[13-9]", "29|30"), (AnyYear, "1[02]|0?[13578]", "31"), (LeapYear, "0?2", "29"),
    ];

    public static string? Of(DateTimeFormat format)
    {
        var parts = format.Parts;
        var isSeparated = !parts.Zip(parts.Skip(1)).Any(pair => pair.First.IsDirective && pair.Second.IsDirective);
        if (!isSeparated || !parts.All(part => part.IsDirective ? "YmdHMSf".Contains(part.Letter) : part.Letter is 'T' or 'Z' || !char.IsLetterOrDigit(part.Letter)))
        {
            return null;
        }

        // Without a year it is 1900, which had no leap day, and without a month it is January.
        var days = Days[..(!parts.Contains((true, 'd')) ? 1 : parts.Contains((true, 'Y')) ? 4 : 3)];
        var forms = days.Select(day => string.Concat(parts.Select((part, index) => part switch
        {
            (true, var letter) => $"(?:{letter switch { 'Y' => day.Year, 'm' => day.Month, 'd' => day.Day, _ => Times[letter] }})",
            (_, 'T' or 'Z') => $"[{part.Letter}{char.ToLowerInvariant(part.Letter)}]",
            _ when char.IsWhiteSpace(part.Letter) => index > 0 && char.IsWhiteSpace(parts[index - 1].Letter) ? "" : @"\s+",
            _ => Regex.Escape($"{part.Letter}"),
        })));
        return $@"(?:{string.Join('|', forms)})\Z";
    }
}
