using System.Globalization;
using System.Text;

namespace JsonLite.Reporting;

/// <summary>Names the code points in which two texts differ, where a reader would see no difference.</summary>
internal static class LookAlikes
{
    private const int LongestText = 10_000;
    private const int MostCodePoints = 3;

    // Each character of the first line is easily taken for the one below it. The letters are Cyrillic and Greek.
    private const string Twins = "аеорсухіјѕԁһԛԝАВЕКМНОРСТХУІЈЅοναρΑΒΕΖΗΙΚΜΝΟΡΤΥΧıɡ‘’ʼ′“”″−⁄I10";
    private const string Usual = "aeopcyxijsdhqwABEKMHOPCTXYlJSovapABEZHlKMNOPTYXig''''\"\"\"-/llO";

    /// <summary>Gives words such as "has U+0430 for U+0061", or null if the texts do not look alike.</summary>
    public static string? Difference(string found, string expected)
    {
        var isTooLong = Math.Max(found.Length, expected.Length) > LongestText;
        var arePlainAndUnlike = found.Length != expected.Length && Ascii.IsValid(found) && Ascii.IsValid(expected);
        if (isTooLong || arePlainAndUnlike || found == expected)
        {
            return null;
        }

        if (Appearance(found) != Appearance(expected))
        {
            return null;
        }

        var (foundPart, expectedPart) = WithoutCommonEnds([.. found.EnumerateRunes()], [.. expected.EnumerateRunes()]);
        var extra = Surplus(foundPart, expectedPart);
        var lacking = Surplus(expectedPart, foundPart);
        if (extra.Count == 0 && lacking.Count == 0)
        {
            return $"has {List(foundPart)} for {List(expectedPart)}";
        }

        if (extra.Count == 0)
        {
            return $"lacks {List(lacking)}";
        }

        if (lacking.Count == 0)
        {
            return $"also has {List(extra)}";
        }

        return $"has {List(extra)} for {List(lacking)}";
    }

    /// <summary>The <see cref="Difference"/> from the first of the expected texts that looks alike.</summary>
    public static string? FirstDifference(string found, IEnumerable<string> expected) =>
        expected.Select(text => Difference(found, text)).FirstOrDefault(words => words is not null);

    private static string Appearance(string text)
    {
        var appearance = new StringBuilder();
        foreach (var character in Normalized(text).EnumerateRunes())
        {
            appearance.Append(AppearanceOf(character));
        }

        return appearance.ToString();
    }

    private static string Normalized(string text)
    {
        try
        {
            return text.Normalize(NormalizationForm.FormKD);
        }
        catch (ArgumentException)
        {
            // Text with a non-character has no normal form.
            return text;
        }
    }

    private static string AppearanceOf(Rune character)
    {
        var twin = Twins.IndexOf(character.ToString(), StringComparison.Ordinal);
        if (twin >= 0)
        {
            return Usual[twin].ToString();
        }

        var isVariationSelector = character.Value is (>= 0xFE00 and <= 0xFE0F) or (>= 0xE0100 and <= 0xE01EF);
        if (isVariationSelector)
        {
            return "";
        }

        return Rune.GetUnicodeCategory(character) switch
        {
            UnicodeCategory.Format => "",
            UnicodeCategory.SpaceSeparator => " ",
            UnicodeCategory.DashPunctuation => "-",
            _ => character.ToString(),
        };
    }

    private static (Rune[] First, Rune[] Second) WithoutCommonEnds(Rune[] first, Rune[] second)
    {
        var start = first.AsSpan().CommonPrefixLength(second);
        var fromEnd = first[start..].AsEnumerable().Reverse().Zip(second[start..].AsEnumerable().Reverse());
        var end = fromEnd.TakeWhile(pair => pair.First == pair.Second).Count();
        return (first[start..^end], second[start..^end]);
    }

    /// <summary>The characters of which a text has more than the other.</summary>
    private static List<Rune> Surplus(Rune[] text, Rune[] other)
    {
        var inOther = other.ToLookup(character => character);
        var inText = text.GroupBy(character => character);
        return [.. inText.Where(alike => alike.Count() > inOther[alike.Key].Count()).Select(alike => alike.Key)];
    }

    private static string List(IEnumerable<Rune> characters) =>
        string.Join(' ', characters.Take(MostCodePoints).Select(character => $"U+{character.Value:X4}"));
}
