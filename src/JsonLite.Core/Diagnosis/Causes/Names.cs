namespace JsonLite.Diagnosis.Causes;

/// <summary>Compares names apart from their style, and tells that style.</summary>
internal static class Names
{
    private const int ShortestContraction = 3;

    private static readonly char[] Separators = ['_', '-'];

    /// <summary>What a name shares with its other styles. <c>_id</c> is no style of <c>id</c>.</summary>
    public static string WithoutStyle(string name)
    {
        if (name.Trim(Separators) != name)
        {
            return name;
        }

        return string.Concat(name.Split(Separators)).ToUpperInvariant();
    }

    /// <summary>The style that the names share. Single words in lower case count as camelCase.</summary>
    public static string StyleOf(IReadOnlyCollection<string> names)
    {
        var isUpperCase = !names.Any(name => name.Any(char.IsLower));
        if (names.Any(name => name.Contains('_', StringComparison.Ordinal)))
        {
            return isUpperCase ? "upper SNAKE_CASE" : "snake_case";
        }

        if (names.Any(name => name.Contains('-', StringComparison.Ordinal)))
        {
            return "kebab-case";
        }

        if (isUpperCase)
        {
            return "UPPER CASE";
        }

        if (names.All(name => char.IsUpper(name.FirstOrDefault())))
        {
            return "PascalCase";
        }

        return "camelCase";
    }

    /// <summary>Whether the text could be the name of an enum's member.</summary>
    public static bool IsIdentifier(string text)
    {
        if (!char.IsAsciiLetter(text.FirstOrDefault()))
        {
            return false;
        }

        return text.All(letter => char.IsAsciiLetter(letter) || Separators.Contains(letter));
    }

    /// <summary>Whether the name's last words, as capitals or separators mark them, are these letters.</summary>
    /// <param name="name">A name in any style.</param>
    /// <param name="ending">What <see cref="WithoutStyle"/> gives for those words.</param>
    public static bool EndsWithWords(string name, string ending)
    {
        // The words may have a separator after each letter, but can be no longer than that.
        var earliest = Math.Max(1, name.Length - (2 * ending.Length));
        for (var at = earliest; at < name.Length; at++)
        {
            var startsWord = char.IsUpper(name[at]) || Separators.Contains(name[at - 1]);
            if (startsWord && WithoutStyle(name[at..]) == ending)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether a name is another with its vowels and more left out, as QTY is of QUANTITY.</summary>
    /// <param name="part">What <see cref="WithoutStyle"/> gives for the short name.</param>
    /// <param name="whole">The same for the long name.</param>
    public static bool IsContraction(string part, string whole)
    {
        if (part.Length < ShortestContraction || !whole.StartsWith(part[0]) || part.AsSpan(1).ContainsAny("AEIOU"))
        {
            return false;
        }

        var found = 0;
        foreach (var letter in whole)
        {
            if (found < part.Length && letter == part[found])
            {
                found++;
            }
        }

        return found == part.Length;
    }

    public static bool EndsWithAny(string? name, string[] endings) =>
        name is not null && endings.Any(ending => name.EndsWith(ending, StringComparison.OrdinalIgnoreCase));
}
