using JsonLite.Documents;
using JsonLite.Findings;
using JsonLite.Paths;

namespace JsonLite.Http.Checks;

/// <summary>Checks a subject, or the values at a path in it, against a schema.</summary>
internal sealed record SchemaCheck(SchemaSource Schema) : ICheck
{
    /// <summary>The path of the values to check. Without one, the whole subject is checked.</summary>
    public PathQuery? At { get; init; }

    /// <summary>Whether each value must fail to match.</summary>
    public bool IsNegated { get; init; }

    public Verdict Run(ISubject subject, CheckContext context)
    {
        var schema = SchemaFor(subject).Load(context);
        var root = subject.ReadJson();
        var verdict = schema.Check(root, At, IsNegated);
        if (!verdict.Passed)
        {
            return verdict;
        }

        return verdict.WithWarnings(schema.DoubtsOfPass(root, At, IsNegated));
    }

    private SchemaSource SchemaFor(ISubject subject)
    {
        // A draft that fits the subject is of no use to a check that wants the subject not to fit.
        if (Schema is NamedSchema named && !IsNegated)
        {
            return named with { Draft = new SchemaDraft(() => ValuesToCheck(subject), subject) };
        }

        return Schema;
    }

    private IReadOnlyList<Node> ValuesToCheck(ISubject subject)
    {
        var path = At ?? PathQuery.Root;
        return path.Select(subject.ReadJson()).Found;
    }
}
