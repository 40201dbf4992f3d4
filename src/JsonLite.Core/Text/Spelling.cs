namespace JsonLite.Text;

/// <summary>Finds the word that a user probably meant.</summary>
internal static class Spelling
{
    // The cost of a comparison grows with the square of the length, so a longer text gets no suggestion.
    private const int LongestWord = 100;

    private const int LettersPerEdit = 3;
    private const int MostEdits = 3;

    /// <summary>A "Did you mean" sentence to append to a message, with its leading space, or an empty text.</summary>
    public static string Suggest(string word, IEnumerable<string> known)
    {
        var nearest = Nearest(word, known);
        if (nearest is null)
        {
            return "";
        }

        return $" Did you mean \"{nearest}\"?";
    }

    /// <summary>Like <see cref="Suggest"/>, but lists the choices when none is near.</summary>
    public static string SuggestOrList(string word, IReadOnlyCollection<string> known)
    {
        var suggestion = Suggest(word, known);
        if (suggestion != "")
        {
            return suggestion;
        }

        if (known.Count == 0)
        {
            return "";
        }

        var choices = Prose.List(known, "or");
        return $" Use {choices}.";
    }

    /// <summary>
    /// The known word that is the fewest edits away, or null if none is near. A change of case is no edit, the word
    /// itself is never suggested, and of two that are equally near the first is taken.
    /// </summary>
    public static string? Nearest(string word, IEnumerable<string> known)
    {
        if (word.Length > LongestWord)
        {
            return null;
        }

        var allowedEdits = Math.Clamp(word.Length / LettersPerEdit, 1, MostEdits);
        var upperWord = word.ToUpperInvariant();

        // It starts at the word's length, since a candidate that needs every letter changed is another word.
        var editsToBeat = word.Length;
        string? nearest = null;
        foreach (var candidate in known)
        {
            var lengthDifference = Math.Abs(candidate.Length - word.Length);
            if (candidate == word || lengthDifference > allowedEdits)
            {
                continue;
            }

            var edits = CountEdits(upperWord, candidate.ToUpperInvariant());
            if (edits <= allowedEdits && edits < editsToBeat)
            {
                nearest = candidate;
                editsToBeat = edits;
            }
        }

        return nearest;
    }

    /// <summary>One edit adds, removes or replaces a letter, or swaps two that are neighbours.</summary>
    private static int CountEdits(string from, string to)
    {
        // The cell [i, j] holds the fewest edits from the first i letters of one word to the first j of the other.
        var edits = new int[from.Length + 1, to.Length + 1];
        for (var i = 0; i <= from.Length; i++)
        {
            edits[i, 0] = i;
        }

        for (var j = 0; j <= to.Length; j++)
        {
            edits[0, j] = j;
        }

        for (var i = 1; i <= from.Length; i++)
        {
            for (var j = 1; j <= to.Length; j++)
            {
                var byRemoving = edits[i - 1, j] + 1;
                var byAdding = edits[i, j - 1] + 1;
                var byReplacing = edits[i - 1, j - 1];
                if (from[i - 1] != to[j - 1])
                {
                    byReplacing++;
                }

                var fewest = Math.Min(Math.Min(byRemoving, byAdding), byReplacing);
                if (EndInSwappedLetters(from.AsSpan(0, i), to.AsSpan(0, j)))
                {
                    var bySwapping = edits[i - 2, j - 2] + 1;
                    fewest = Math.Min(fewest, bySwapping);
                }

                edits[i, j] = fewest;
            }
        }

        return edits[from.Length, to.Length];
    }

    private static bool EndInSwappedLetters(ReadOnlySpan<char> first, ReadOnlySpan<char> second)
    {
        if (first.Length < 2 || second.Length < 2)
        {
            return false;
        }

        return first[^1] == second[^2] && first[^2] == second[^1];
    }
}
