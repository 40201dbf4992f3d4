using System.Globalization;
using System.Text.RegularExpressions;

namespace JsonLite.Http.Cookies;

/// <summary>
/// Reads the date of an Expires attribute as section 5.1.1 of RFC 6265 says. Servers write it in many ways, so each
/// part is the first word that can be one, wherever it stands.
/// </summary>
internal static partial class CookieDate
{
    private const int EarliestYear = 1601;

    /// <returns>Null if the text is not a date.</returns>
    public static DateTimeOffset? Parse(string text)
    {
        var words = Word().Matches(text).Select(word => word.Value).ToList();
        var time = TakeFirst(words, Time());
        var day = TakeFirst(words, Day());
        var month = TakeFirst(words, Month());
        var year = TakeFirst(words, Year());
        if (year == "")
        {
            return null;
        }

        var isDate = DateTimeOffset.TryParseExact(
            $"{WithCentury(year)} {month} {day} {time}",
            "yyyy MMM d H:m:s",
            CultureInfo.InvariantCulture,
            DateTimeStyles.AssumeUniversal,
            out var date);
        if (!isDate || date.Year < EarliestYear)
        {
            return null;
        }

        return date;
    }

    /// <summary>Removes the first word that starts with the part, and returns that part, or else nothing.</summary>
    private static string TakeFirst(List<string> words, Regex part)
    {
        var word = words.Find(part.IsMatch);
        if (word is null)
        {
            return "";
        }

        words.Remove(word);
        return part.Match(word).Value;
    }

    private static int WithCentury(string digits)
    {
        var year = int.Parse(digits, CultureInfo.InvariantCulture);
        return year switch
        {
            < 70 => 2000 + year,
            < 100 => 1900 + year,
            _ => year,
        };
    }

    [GeneratedRegex(@"[^\t\x20-\x2F\x3B-\x40\x5B-\x60\x7B-\x7E]+")]
    private static partial Regex Word();

    [GeneratedRegex("^[0-9]{1,2}:[0-9]{1,2}:[0-9]{1,2}(?![0-9])")]
    private static partial Regex Time();

    [GeneratedRegex("^[0-9]{1,2}(?![0-9])")]
    private static partial Regex Day();

    [GeneratedRegex(
        "^(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Month();

    [GeneratedRegex("^[0-9]{2,4}(?![0-9])")]
    private static partial Regex Year();
}
