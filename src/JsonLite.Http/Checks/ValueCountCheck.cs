using JsonLite.Diagnosis;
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
        var root = subject.ReadJson();

        // The keys that the path names outright must be there, or a misspelt one would have 0 values for ever.
        var start = StartOf(Rule.Path);
        var verdictOnStart = new PathRulesCheck(Expectation, [CheckOf(start)]).Run(subject, context);
        if (!verdictOnStart.Passed)
        {
            return verdictOnStart;
        }

        // The rule counts along the whole path by itself, and a wrong count is marked at the start.
        var findings = new PathCheck(start, Rule).Run(root);
        var count = Rule.Path.ListNodes(root).Count;
        var verdict = new Verdict(Expectation, findings) { IsPartial = true, Outcome = $"found {count}" };
        if (!verdict.Passed || count > 0)
        {
            return verdict;
        }

        var absence = new PathCheck(Rule.Path, new AbsentRule(Rule.Source));
        return verdict.WithWarnings(AbsenceDoubts.For([absence], root));
    }

    /// <summary>The path up to its first segment that can select several values.</summary>
    private static PathQuery StartOf(PathQuery path)
    {
        var segments = path.Segments.TakeWhile(segment => segment.NamesOneChild);
        return new PathQuery(path.Text, [.. segments]);
    }

    private PathCheck CheckOf(PathQuery start)
    {
        var goesFurther = start.Segments.Length < Rule.Path.Segments.Length;
        var types = goesFurther ? JsonTypes.Container : JsonTypes.All;
        return new PathCheck(start, new TypeRule(Rule.Source, types));
    }
}
