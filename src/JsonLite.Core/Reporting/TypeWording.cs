using JsonLite.Documents;
using JsonLite.Text;

namespace JsonLite.Reporting;

/// <summary>The words for JSON's types.</summary>
internal static class TypeWording
{
    // This is the order in which types are listed. A number comes before its two halves, so that it stands for both.
    private static readonly (JsonTypes Type, string Words)[] Phrases =
    [
        (JsonTypes.String, "a string"),
        (JsonTypes.Number, "a number"),
        (JsonTypes.Integer, "an integer"),
        (JsonTypes.Float, "a float"),
        (JsonTypes.Boolean, "a boolean"),
        (JsonTypes.Array, "an array"),
        (JsonTypes.Object, "an object"),
        (JsonTypes.Null, "null"),
    ];

    /// <summary>One or more types, such as "a string or null".</summary>
    public static string Describe(JsonTypes types)
    {
        if (types == JsonTypes.All)
        {
            return "any value";
        }

        if (types == (JsonTypes.All & ~JsonTypes.Null))
        {
            return "any value but null";
        }

        List<string> phrases = [];
        var unnamed = types;
        foreach (var (type, words) in Phrases)
        {
            if ((unnamed & type) == type)
            {
                phrases.Add(words);
                unnamed &= ~type;
            }
        }

        return Prose.List(phrases, "or");
    }

    /// <summary>One type without its article, such as "string".</summary>
    public static string Noun(JsonTypes type)
    {
        var words = Describe(type);
        var afterArticle = words.IndexOf(' ', StringComparison.Ordinal) + 1;
        return words[afterArticle..];
    }

    /// <summary>What the size of a string, array or object is counted in.</summary>
    public static string Unit(JsonTypes type) => type switch
    {
        JsonTypes.String => "character",
        JsonTypes.Array => "item",
        JsonTypes.Object => "key",
        _ => throw new InvalidOperationException($"A value of the type {type} has no size."),
    };
}
