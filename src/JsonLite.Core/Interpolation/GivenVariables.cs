using JsonLite.Documents;
using JsonLite.Text;

namespace JsonLite.Interpolation;

/// <summary>The variables that a unit test or a command line gives for a baseline.</summary>
internal static class GivenVariables
{
    /// <returns>The variables, or null if there are none, so that the baseline stays literal.</returns>
    public static Variables? Of(IReadOnlyDictionary<string, Node> values)
    {
        if (values.Count == 0)
        {
            return null;
        }

        return new Variables(name => ValueOf(name, values));
    }

    private static Node ValueOf(string name, IReadOnlyDictionary<string, Node> values)
    {
        if (values.TryGetValue(name, out var value))
        {
            return value;
        }

        var suggestion = Spelling.SuggestOrList(name, [.. values.Keys]);
        throw new JsonLiteException($"Unknown variable {JsonText.Quote(name)}.{suggestion}");
    }
}
