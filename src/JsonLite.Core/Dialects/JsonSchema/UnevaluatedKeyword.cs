using JsonLite.Documents;
using JsonLite.Rules;

namespace JsonLite.Dialects.JsonSchema;

/// <summary>What an <c>unevaluatedProperties</c> or <c>unevaluatedItems</c> asks for.</summary>
/// <param name="Source">Where the keyword stands.</param>
/// <param name="Evaluated">The keys, or the positions of the items, that it leaves to other keywords.</param>
/// <param name="Rest">The rule for all other keys or items.</param>
internal sealed record UnevaluatedKeyword(SourcePosition Source, IReadOnlyCollection<string> Evaluated, Rule Rest)
{
    /// <summary>Reads the keyword with this name. Gives null if it is not there or has nothing to check.</summary>
    public static UnevaluatedKeyword? Read(Subschema schema, string name)
    {
        var keyword = schema.Find(name);
        if (keyword is null)
        {
            return null;
        }

        var rest = schema.Reader.Read(keyword.Value);
        if (TypeRule.IsWildcard(rest))
        {
            return null;
        }

        var evaluated = new EvaluatedPlaces(schema.Reader.Index, keyword).Find(schema.Node);
        if (evaluated is null)
        {
            return null;
        }

        return new UnevaluatedKeyword(keyword.Source, evaluated, rest);
    }
}
