using JsonLite.Bdd.Arguments;
using JsonLite.Bdd.Running;
using JsonLite.Text;

namespace JsonLite.Bdd.Checking;

/// <summary>Explains a step that ends in a bare word where a value belongs, such as <c>is absnet</c>.</summary>
internal static class BareWords
{
    private static readonly string[] JsonWords = ["true", "false", "null"];
    private static readonly string[] WordsAfterIs = ["present", "absent", "empty", "sorted"];

    public static void Refuse(Claim claim, RunningStep running)
    {
        var word = claim.Argument;
        var isBareWord = word != "" && char.IsAsciiLetter(word[0]) && !word.Contains(' ', StringComparison.Ordinal);
        if (!isBareWord || claim.Phrase == "is sorted" || JsonWords.Contains(word))
        {
            return;
        }

        var start = running.Keyword + running.Info.Text[..^word.Length];
        var steps = Meanings(claim).Select(meaning => $"  {start}{meaning}");
        throw new JsonLiteException($"The word {word} is no value: texts need double quotes.")
        {
            Details = ["Did you mean:", .. steps],
        };
    }

    private static IEnumerable<string> Meanings(Claim claim)
    {
        var known = claim.Phrase == "is" ? WordsAfterIs.Concat(JsonWords) : JsonWords;
        var nearest = Spelling.Nearest(claim.Argument, known);
        if (nearest is not null)
        {
            yield return nearest;
        }

        yield return $"\"{claim.Argument}\"";
    }
}
