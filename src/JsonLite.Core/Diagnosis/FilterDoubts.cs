using JsonLite.Documents;
using JsonLite.Paths;

namespace JsonLite.Diagnosis;

/// <summary>Notices a filter that finds nothing only because of the case of a key, or the type of a value.</summary>
internal static class FilterDoubts
{
    /// <param name="filter">A filter that selected none of the items.</param>
    /// <param name="items">What it looked at.</param>
    /// <returns>Null if the filter rightly finds nothing.</returns>
    public static Doubt? Find(Selector.Filter filter, IReadOnlyList<Node> items)
    {
        var doubts = filter.Condition.Terms.Select(term => OfOtherCase(term, items) ?? OfOtherType(term, items));
        return doubts.FirstOrDefault(doubt => doubt is not null);
    }

    private static Doubt? OfOtherCase(Condition term, IReadOnlyList<Node> items)
    {
        var keys = items.SelectMany(item => item.Children).Where(child => child.HasKey).ToList();
        foreach (var name in term.Queries.Select(query => query.FirstKey).OfType<string>())
        {
            var alike = keys.FindAll(key => key.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
            if (alike.Count > 0 && !alike.Exists(key => key.Name == name))
            {
                return new Doubt(
                    $"the key {JsonText.Quote(name)} in its filter differs in case from {PathText.Of(alike[0])}.",
                    $"Did you mean {JsonText.Quote(alike[0].Name)}?");
            }
        }

        return null;
    }

    private static Doubt? OfOtherType(Condition term, IReadOnlyList<Node> items)
    {
        if (term is not Condition.Equal equal || items.Any(item => equal.Holds(item, item.Document)))
        {
            return null;
        }

        foreach (var item in items)
        {
            var (left, right) = equal.Evaluate(item, item.Document);
            if (Spells(left, right) || Spells(right, left))
            {
                return new Doubt(
                    $"its filter compares text with a number or boolean, and at {PathText.Of(item)} they read alike.",
                    "Add or remove the quotes. A variable in quotes, such as '${id}', finds both.");
            }
        }

        return null;
    }

    private static bool Spells(Node? text, Node? value)
    {
        if (text?.Type != JsonTypes.String || value?.Is(JsonTypes.Number | JsonTypes.Boolean) != true)
        {
            return false;
        }

        return text.Value.Utf8.SequenceEqual(value.Value.Raw);
    }

    /// <param name="Cause">The end of a sentence, after "Nothing is at the path, but".</param>
    /// <param name="Remedy">What to write instead.</param>
    internal sealed record Doubt(string Cause, string Remedy);
}
