using JsonLite.Documents;
using JsonLite.Findings;
using JsonLite.Matching;
using JsonLite.Rules;

namespace JsonLite.Diagnosis;

/// <summary>Notices a "does not contain" that holds only because a key of its object is in the wrong case.</summary>
internal static class PartDoubts
{
    public static IEnumerable<Warning> For(IEnumerable<PathCheck> checks, Node root) =>
        checks.SelectMany(check => For(check, root));

    private static IEnumerable<Warning> For(PathCheck check, Node root)
    {
        if (check.Rule is not PartRule { IsNegated: true, Part.Type: JsonTypes.Object } rule)
        {
            yield break;
        }

        var objects = check.Path.Select(root).Found.SelectMany(Candidates);
        var keys = objects.SelectMany(KeysOf).ToHashSet();
        foreach (var sought in KeysOf(rule.Part).Where(key => !keys.Contains(key)))
        {
            var other = keys.FirstOrDefault(key => key.Equals(sought, StringComparison.OrdinalIgnoreCase));
            if (other is not null)
            {
                yield return new Warning(
                    rule.Source.ToString(),
                    $"Nothing at \"{check.Path.Text}\" has the key {JsonText.Quote(sought)} in that case.",
                    $"Did you mean {JsonText.Quote(other)}?");
            }
        }
    }

    private static IEnumerable<Node> Candidates(Node value)
    {
        if (value.Type == JsonTypes.Array)
        {
            return value.Children;
        }

        return [value];
    }

    private static IEnumerable<string> KeysOf(Node value) =>
        value.Children.Where(child => child.HasKey).Select(child => child.Name);
}
