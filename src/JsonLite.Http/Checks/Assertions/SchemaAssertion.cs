using JsonLite.Findings;

namespace JsonLite.Http.Checks.Assertions;

/// <summary>Asserts that a subject matches a schema, or that it does not.</summary>
internal sealed class SchemaAssertion : Assertion
{
    private readonly object _schema;
    private readonly Dialect _dialect;

    /// <param name="schema">Anything that <see cref="SchemaArgument"/> reads.</param>
    /// <param name="dialect">The schema's dialect, unless it is compiled or its file's extension names one.</param>
    public SchemaAssertion(object schema, Dialect dialect)
    {
        ArgumentNullException.ThrowIfNull(schema);
        _schema = schema;
        _dialect = dialect;
    }

    public bool IsNegated { get; init; }

    protected override string Expectation => IsNegated ? "not to match the schema" : "to match the schema";

    protected override Verdict Check(GivenSubject subject, CheckContext context)
    {
        if (_schema is LiteSchema compiled)
        {
            subject = subject.WithLimitsIfSet(compiled.Options.Limits);
        }

        var check = new SchemaCheck(SchemaArgument.Read(_schema, _dialect)) { IsNegated = IsNegated };
        return check.Run(subject, context);
    }
}
