using System.Diagnostics;

namespace JsonLite.Bdd.Suggestions;

/// <summary>
/// Finds the ways in which an undefined step is one wording of ours, but for slips, a missing word and quotes.
/// </summary>
/// <remarks>
/// Almost any sentence fits some step once a word is added and its other words become arguments. So an ordinary word
/// is taken for an argument only where the words on both sides of it were written.
/// </remarks>
/// <param name="parts">Our wording. In the methods, <c>part</c> is the index of the next of these.</param>
/// <param name="written">The undefined step. In the methods, <c>word</c> is the index of the next of these.</param>
internal sealed class RepairSearch(List<StepPart> parts, List<WrittenWord> written)
{
    private static readonly string[] VerbsOfClaims = ["is", "not", "equals", "matches", "contains"];

    public IEnumerable<Repair> All() => From(part: 0, word: 0, new Repair());

    private IEnumerable<Repair> From(int part, int word, Repair repair)
    {
        if (repair.IsHopeless)
        {
            return [];
        }

        if (part == parts.Count)
        {
            var isWhole = word == written.Count && repair.IsConvincing;
            return isWhole ? [repair] : [];
        }

        var moves = parts[part] switch
        {
            StepPart.Word ours => ForWord(ours.Text, word, repair),
            StepPart.QuotedArgument => ForQuotedArgument(word, repair),
            StepPart.BareArgument => ForBareArgument(word, repair),
            _ => throw new UnreachableException($"A step has no part such as {parts[part]}."),
        };
        return moves.SelectMany(move => From(part + 1, word + move.WordsUsed, move.Repair));
    }

    private static bool MayBeMissing(string ours, WrittenWord? next)
    {
        // To add a "not" would suggest the opposite of what was written.
        if (ours == "not")
        {
            return false;
        }

        // The file of a schema is not called "int".
        return !(ours == "schema" && next is { IsRule: true });
    }

    private IEnumerable<Move> ForWord(string ours, int word, Repair repair)
    {
        var theirs = written.ElementAtOrDefault(word);
        if (ours.Equals(theirs?.Text, StringComparison.OrdinalIgnoreCase))
        {
            yield return new Move(WordsUsed: 1, repair.WithWord(ours));
        }
        else if (theirs is not null && theirs.IsSlipOf(ours))
        {
            yield return new Move(WordsUsed: 1, repair.WithCorrectedWord(ours));
        }

        var isAfterExtraArticle = theirs is not null && Repair.IsArticle(theirs.Text);
        if (isAfterExtraArticle && written.ElementAtOrDefault(word + 1)?.Text == ours)
        {
            yield return new Move(WordsUsed: 2, repair.WithoutExtraWord().WithWord(ours));
        }

        if (MayBeMissing(ours, theirs) && !repair.EndsInOrdinaryArgument)
        {
            yield return new Move(WordsUsed: 0, repair.WithMissingWord(ours));
        }
    }

    private IEnumerable<Move> ForQuotedArgument(int word, Repair repair)
    {
        if (!CanBeArgument(word, repair))
        {
            yield break;
        }

        var theirs = written[word];
        if (theirs.IsQuoted)
        {
            yield return new Move(WordsUsed: 1, repair.WithArgument(theirs.Text, isOrdinary: false));
        }
        else if (!MayBeOpinion(word, repair))
        {
            var quoted = $"\"{theirs.WithoutQuotes}\"";
            yield return new Move(WordsUsed: 1, repair.WithRequotedArgument(quoted, theirs.IsOrdinary));
        }
    }

    // A list or a JSON value may be of several words. Whether they are one is left to the binding's regex.
    private IEnumerable<Move> ForBareArgument(int word, Repair repair)
    {
        if (!CanBeArgument(word, repair))
        {
            yield break;
        }

        var first = written[word];
        if (first.IsMethod)
        {
            // A method tells as much as a word of the step does.
            yield return new Move(WordsUsed: 1, repair.WithWord(first.Text));
        }
        else if (first.IsQuoted)
        {
            yield return new Move(WordsUsed: 1, repair.WithRequotedArgument(first.WithoutQuotes, isOrdinary: false));
        }

        // An ordinary word alone is no number, JSON value or method. It is text, or a path, so it needs quotes.
        var fewestWords = 1;
        if (first.IsOrdinary && !first.IsMethodInAnyCase)
        {
            fewestWords = 2;
            foreach (var move in ForQuotedArgument(word, repair))
            {
                yield return move;
            }
        }

        for (var count = fewestWords; word + count <= written.Count; count++)
        {
            var words = written.GetRange(word, count);
            var text = string.Join(' ', words.Select(one => one.Text));
            yield return new Move(count, repair.WithArgument(text, words[^1].IsOrdinary));
        }
    }

    private bool CanBeArgument(int word, Repair repair)
    {
        // To take a "not" for an argument would suggest the opposite of what was written.
        if (word == written.Count || written[word].IsNegation)
        {
            return false;
        }

        return !(repair.EndsInGuess && written[word].IsOrdinary);
    }

    // In 'the base URL is configured' the last word is no value, unless quotes are missing elsewhere too.
    private bool MayBeOpinion(int word, Repair repair)
    {
        var theirs = written[word];
        var endsClaim = word == written.Count - 1 && VerbsOfClaims.Contains(repair.Words.LastOrDefault());
        if (!endsClaim || !theirs.IsOrdinary)
        {
            return false;
        }

        if (repair.HasGuess)
        {
            return true;
        }

        return char.IsLower(theirs.Text[0]) && repair.ChangedQuotes == 0 && repair.Words[^1] != "contains";
    }

    private sealed record Move(int WordsUsed, Repair Repair);
}
