using System.Text;

namespace JsonLite.Masking;

/// <summary>
/// Finds secrets in text, in any of their spellings and in any case. A masked path can yield thousands of secrets, so
/// the text is read once for all of them.
/// </summary>
internal sealed class SecretSearch
{
    private const int StartLength = Masks.ShortestSecret;

    private readonly HashSet<string> _spellings = new(StringComparer.OrdinalIgnoreCase);

    // The key is the hash of a spelling's first characters.
    private readonly Dictionary<int, HashSet<int>> _lengthsByStart = [];

    public SecretSearch(IEnumerable<string> secrets)
    {
        var longEnough = secrets.Where(secret => secret.Length >= Masks.ShortestSecret);
        foreach (var spelling in longEnough.SelectMany(SecretSpellings.Of))
        {
            _spellings.Add(spelling);
            var start = HashOfStart(spelling);
            _lengthsByStart.TryAdd(start, []);
            _lengthsByStart[start].Add(spelling.Length);
        }
    }

    public bool IsEmpty => _spellings.Count == 0;

    /// <summary>Puts stars in place of each secret. Secrets that overlap share their stars.</summary>
    /// <param name="text">The text to mask.</param>
    /// <param name="wholeWords">Whether to leave a secret that has a letter just before or after it.</param>
    public string Mask(string text, bool wholeWords)
    {
        if (IsEmpty)
        {
            return text;
        }

        StringBuilder? masked = null;
        var doneUpTo = 0;
        for (var at = 0; at + StartLength <= text.Length; at++)
        {
            var length = LongestAt(text, at, wholeWords);
            if (length == 0)
            {
                continue;
            }

            masked ??= new StringBuilder();
            if (at >= doneUpTo)
            {
                masked.Append(text.AsSpan(doneUpTo..at)).Append(Masks.Stars);
            }

            doneUpTo = Math.Max(doneUpTo, at + length);
        }

        if (masked is null)
        {
            return text;
        }

        return masked.Append(text.AsSpan(doneUpTo)).ToString();
    }

    private static int HashOfStart(ReadOnlySpan<char> text) =>
        string.GetHashCode(text[..StartLength], StringComparison.OrdinalIgnoreCase);

    private static bool IsPartOfWord(string text, int start, int end)
    {
        var followsLetter = start > 0 && char.IsAsciiLetter(text[start - 1]);
        var precedesLetter = end < text.Length && char.IsAsciiLetter(text[end]);
        return followsLetter || precedesLetter;
    }

    /// <returns>The length of the longest secret that starts there, or 0 if none does.</returns>
    private int LongestAt(string text, int start, bool wholeWords)
    {
        if (!_lengthsByStart.TryGetValue(HashOfStart(text.AsSpan(start)), out var lengths))
        {
            return 0;
        }

        var longest = 0;
        foreach (var length in lengths)
        {
            var end = start + length;
            if (end > text.Length || (wholeWords && IsPartOfWord(text, start, end)))
            {
                continue;
            }

            if (_spellings.Contains(text[start..end]))
            {
                longest = Math.Max(longest, length);
            }
        }

        return longest;
    }
}
