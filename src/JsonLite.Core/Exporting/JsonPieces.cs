using JsonLite.Documents;

namespace JsonLite.Exporting;

/// <summary>Small pieces of JSON text that all the writers need.</summary>
internal static class JsonPieces
{
    /// <summary>An object with one member, whose value is JSON text.</summary>
    public static string ObjectOf(string key, string json) => CompactJson.Object((key, json));

    public static string StringList(IEnumerable<string> texts) => CompactJson.Array(texts.Select(JsonText.Quote));

    /// <summary>One text as a string, or any other number of them as a list of strings.</summary>
    public static string StringOrList(IReadOnlyList<string> texts)
    {
        if (texts.Count == 1)
        {
            return JsonText.Quote(texts[0]);
        }

        return StringList(texts);
    }
}
