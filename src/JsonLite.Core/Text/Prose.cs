namespace JsonLite.Text;

/// <summary>Small pieces of English for messages.</summary>
internal static class Prose
{
    /// <summary>Joins words as a sentence does: "a", "a or b", "a, b or c".</summary>
    public static string List(IEnumerable<string> words, string conjunction)
    {
        var all = words.ToArray();
        if (all.Length < 2)
        {
            return string.Concat(all);
        }

        var allButLast = string.Join(", ", all[..^1]);
        var last = all[^1];
        return $"{allButLast} {conjunction} {last}";
    }

    /// <summary>Joins words with "and". A long list ends with a count, as in "a, b and 3 more".</summary>
    public static string ShortList(IReadOnlyList<string> words, int mostToName)
    {
        var parts = words.Take(mostToName);
        var unnamed = words.Count - mostToName;
        if (unnamed > 0)
        {
            parts = parts.Append($"{unnamed} more");
        }

        return List(parts, "and");
    }

    /// <summary>Puts a number before a noun: "1 item", "2 items", "2 mismatches".</summary>
    public static string Count(long count, string noun)
    {
        if (count == 1)
        {
            return $"1 {noun}";
        }

        if (noun.EndsWith("ch", StringComparison.Ordinal))
        {
            return $"{count} {noun}es";
        }

        return $"{count} {noun}s";
    }

    /// <summary>Cuts a text that is longer than <paramref name="length"/>, and adds three dots to it.</summary>
    public static string Shorten(string text, int length)
    {
        if (text.Length <= length)
        {
            return text;
        }

        var end = length;
        var wouldSplitCharacter = char.IsHighSurrogate(text[end - 1]);
        if (wouldSplitCharacter)
        {
            end--;
        }

        return text[..end] + "...";
    }
}
