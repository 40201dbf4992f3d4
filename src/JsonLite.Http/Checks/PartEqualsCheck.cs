using JsonLite.Diffing;
using JsonLite.Documents;
using JsonLite.Findings;
using JsonLite.Matching;
using JsonLite.Paths;
using JsonLite.Rules;

namespace JsonLite.Http.Checks;

/// <summary>
/// Compares each value at a path with the expected JSON. The baseline is the subject itself, with that JSON in those
/// places, so that the plan's paths and the masks start at the root as they always do.
/// </summary>
internal sealed record PartEqualsCheck(PathQuery Path, Node Expected, DiffPlan Plan) : ICheck
{
    public Verdict Run(ISubject subject, CheckContext context)
    {
        var root = subject.ReadJson();
        var places = Path.Select(root).Found.ToHashSet();

        // Any value passes this rule, so it finds only what the path asks for and the subject lacks.
        var findings = new PathCheck(Path, TypeRule.Wildcard(Expected.Source)).Run(root);
        findings.AddRange(new Comparison(BaselineFor(root, places), root, Plan).Findings());
        findings.AddRange(CheckNestedPlaces(places));

        var expectation = $"at \"{Path.Text}\" to equal the {ExpectedJson.Role}";
        return new Verdict(expectation, findings) { Noun = "difference", IsPartial = true };
    }

    // A value inside another that the path selects has no place of its own in the baseline.
    private IEnumerable<Finding> CheckNestedPlaces(HashSet<Node> places)
    {
        var exactly = new EnumRule(Expected.Source, [Expected]);
        var nested = places.Where(place => place.SelfAndAncestors().Skip(1).Any(places.Contains));
        return nested.SelectMany(place => new Matcher(place.Document).Explain(exactly, place));
    }

    // All the rest is on one line, so a single copy of the expected JSON keeps the numbers of its lines.
    private Node BaselineFor(Node root, HashSet<Node> places)
    {
        var expected = places.Count == 1 ? Expected.RawText : JsonText.Compact(Expected);
        var json = CallStack.WithRoom(() => Replace(root, places, expected));
        var origin = Expected.Document.Origin with { FirstLine = Expected.Source.Line };
        return DocumentReader.ReadOwn(json, origin).Root;
    }

    private static string Replace(Node value, HashSet<Node> places, string replacement)
    {
        CallStack.EnsureRoom();
        if (places.Contains(value))
        {
            return replacement;
        }

        string Write(Node child) => Replace(child, places, replacement);

        return value.Type switch
        {
            JsonTypes.Array => CompactJson.Array(value.Children.Select(Write)),
            JsonTypes.Object => CompactJson.Object(value.Children.Select(member => (member.Name, Write(member)))),
            _ => value.RawText,
        };
    }
}
