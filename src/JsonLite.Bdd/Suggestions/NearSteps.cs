using System.Collections.Concurrent;
using JsonLite.Bdd.Lookup;
using JsonLite.Documents;
using Reqnroll.Bindings;

namespace JsonLite.Bdd.Suggestions;

/// <summary>Finds which of our steps an undefined step was probably meant to be, from our bindings alone.</summary>
internal sealed class NearSteps(BindingSearch search)
{
    private const int MostSuggestions = 3;

    /// <summary>A longer text is no slip of one of our steps, and would take long to compare.</summary>
    private const int MostWords = 60;

    private static readonly ConcurrentDictionary<string, List<Wording>> WordingsByPattern = new();

    /// <summary>The error that says "Did you mean", or null if the step is not nearly one of ours.</summary>
    public JsonLiteException? Suggest(StepInstance step)
    {
        var texts = Nearest(step);
        if (texts.Count == 0)
        {
            return null;
        }

        var lines = texts.Select(text => "  " + JsonText.Printable(step.Keyword + text));
        var headline = $"No step is defined as: {JsonText.Printable(step.Text)}";
        return new JsonLiteException(string.Join(Environment.NewLine, [headline, "Did you mean:", .. lines]));
    }

    private static string WithoutGrammar(string text)
    {
        var words = text.Replace(" an ", " a ", StringComparison.Ordinal).Split(' ');
        return string.Join(' ', words.Select(word => word.TrimEnd('s')));
    }

    private static List<Wording> WordingsOf(string pattern) => Wordings.Of(pattern)
        .Select(text => new Wording(StepPart.ListOf(text), text.EndsWith(':') ? ":" : ""))
        .DistinctBy(wording => string.Concat(wording.Parts) + wording.Ending)
        .ToList();

    // The step may have a slip and be written with "should", and the slip may be in that word.
    private static IEnumerable<string> CheckWordingsOf(string text)
    {
        var words = WrittenWord.ListOf(text).Select(word => word.IsSlipOf("should") ? "should" : word.Text);
        return ShouldForms.Rewordings(string.Join(' ', words));
    }

    private static IEnumerable<Suggestion> Suggestions(string text, List<IStepDefinitionBinding> bindings)
    {
        var written = WrittenWord.ListOf(text);
        if (written.Count > MostWords)
        {
            return [];
        }

        return bindings.SelectMany(binding => Suggestions(written, binding));
    }

    private static IEnumerable<Suggestion> Suggestions(List<WrittenWord> written, IStepDefinitionBinding binding)
    {
        foreach (var wording in WordingsByPattern.GetOrAdd(binding.SourceExpression, WordingsOf))
        {
            foreach (var repair in new RepairSearch(wording.Parts, written).All())
            {
                var text = string.Join(' ', repair.Words) + wording.Ending;
                if (binding.Regex.IsMatch(text))
                {
                    yield return new Suggestion(text, repair.Cost);
                }
            }
        }
    }

    private List<string> Nearest(StepInstance step)
    {
        var block = StepBlock.Under(step);
        var bindings = search.OurBindings(step.StepDefinitionType)
            .Where(binding => StepBlock.TakenBy(binding) == block)
            .ToList();

        var asWritten = Suggestions(step.Text, bindings);
        var asChecks = CheckWordingsOf(step.Text)
            .SelectMany(text => Suggestions(text, bindings))
            .Where(suggestion => suggestion.IsCheck);

        // Of 'the request header' and 'the response header', a Then step means the second and any other the first.
        var isThen = step.StepDefinitionType == StepDefinitionType.Then;
        var best = asWritten.Concat(asChecks)
            .GroupBy(suggestion => (suggestion.Cost, IsOutOfPlace: suggestion.IsCheck != isThen))
            .MinBy(equallyNear => equallyNear.Key);
        if (best is null)
        {
            return [];
        }

        // The one that starts most like the step comes first. Of two that differ only in grammar, one will do.
        return best.Select(suggestion => suggestion.Text)
            .OrderByDescending(text => text.AsSpan().CommonPrefixLength(step.Text))
            .ThenBy(text => text.Contains(" an ", StringComparison.Ordinal))
            .ThenByDescending(text => text.Length)
            .DistinctBy(WithoutGrammar)
            .Take(MostSuggestions)
            .ToList();
    }

    private sealed record Wording(List<StepPart> Parts, string Ending);

    private sealed record Suggestion(string Text, int Cost)
    {
        public bool IsCheck => ShouldForms.IsCheck(Text);
    }
}
