using JsonLite.Documents;
using JsonLite.Findings;
using JsonLite.Matching;
using JsonLite.Paths;
using JsonLite.Rules;

namespace JsonLite.Http.Checks;

/// <summary>Checks how many values a path selects.</summary>
/// <param name="Expectation">What follows "Expected response" in a failure.</param>
/// <param name="Rule">The path and the limits.</param>
internal sealed record ValueCountCheck(string Expectation, CountRule Rule) : ICheck
{
    public Verdict Run(ISubject subject, CheckContext context)
    {
        // The keys that the path names outright must be there, or a misspelt one would have 0 values for ever.
        var root = subject.ReadJson();
        var path = Rule.Path;
        var named = new PathQuery(path.Text, [.. path.Segments.TakeWhile(segment => segment.NamesOneChild)]);
        var goesFurther = named.Segments.Length < path.Segments.Length;
        var start = new TypeRule(Rule.Source, goesFurther ? JsonTypes.Container : JsonTypes.All);
        var verdict = new PathRulesCheck(Expectation, [new PathCheck(named, start)]).Run(subject, context);
        if (!verdict.Passed)
        {
            return verdict;
        }

        return new Verdict(Expectation, new PathCheck(named, Rule).Run(root))
        {
            IsPartial = true,
            Outcome = $"found {path.ListNodes(root).Count}",
        };
    }
}
