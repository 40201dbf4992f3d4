namespace JsonLite.Http;

/// <summary>Looks up headers by name.</summary>
internal static class HeaderList
{
    /// <summary>Whether there is a header of this name.</summary>
    public static bool Has(this IEnumerable<Header> headers, string name) => headers.Any(header => header.Is(name));

    /// <summary>A header's value, with repeats joined as HTTP joins them, or null if there is none.</summary>
    public static string? ValueOf(this IEnumerable<Header> headers, string name)
    {
        var values = headers.Where(header => header.Is(name)).Select(header => header.Value).ToArray();
        if (values.Length == 0)
        {
            return null;
        }

        return string.Join(", ", values);
    }
}
