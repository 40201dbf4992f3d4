using JsonLite.Documents;

namespace JsonLite.Exporting.Mongo;

/// <summary>One member of a filter. A filter selects the documents for which all its clauses hold.</summary>
/// <param name="Key">The name of a field, or an operator such as <c>$or</c>.</param>
/// <param name="Json">The member's value.</param>
internal sealed record Clause(string Key, string Json)
{
    private const string ExpressionKey = "$expr";

    private bool IsExpression => Key == ExpressionKey;

    public static Clause Field(MongoPlace value, Members operators) => new(value.FieldName, operators.ToString());

    public static Clause Missing(MongoPlace value) => Field(value, Members.Of("$exists", "false"));

    public static Clause Expression(string expression) => new(ExpressionKey, expression);

    public static Clause Or(params IEnumerable<string> filters) => new("$or", CompactJson.Array(filters));

    // MongoDB's $not applies only to a field, so a whole filter is negated with $nor.
    public static Clause Not(string filter) => new("$nor", CompactJson.Array(filter));

    /// <summary>
    /// The filter in which all the clauses hold. The expressions become one, and where two other clauses have the same
    /// key, the later one goes under <c>$and</c>.
    /// </summary>
    public static string ToFilter(params IEnumerable<Clause> clauses)
    {
        List<Members> members = [];
        List<string> expressions = [];
        foreach (var clause in clauses.Distinct())
        {
            if (clause.IsExpression)
            {
                expressions.Add(clause.Json);
            }
            else
            {
                members.Add(Members.Of(clause.Key, clause.Json));
            }
        }

        if (expressions.Count > 0)
        {
            members.Add(Members.Of(ExpressionKey, Aggregation.And(expressions)));
        }

        return Members.Merge(members, groupOf: key => key, "$and").ToString();
    }
}
