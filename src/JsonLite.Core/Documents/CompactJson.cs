namespace JsonLite.Documents;

/// <summary>Puts pieces of JSON text together, without white space.</summary>
internal static class CompactJson
{
    /// <summary>Makes an array of items that are JSON text already.</summary>
    public static string Array(params IEnumerable<string> items) => "[" + string.Join(',', items) + "]";

    /// <summary>Makes an object. Each key is plain text, and each value is JSON text already.</summary>
    public static string Object(params IEnumerable<(string Key, string Json)> members)
    {
        var written = members.Select(member => JsonText.Quote(member.Key) + ":" + member.Json);
        return "{" + string.Join(',', written) + "}";
    }
}
