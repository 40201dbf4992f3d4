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

    /// <summary>One header for each name, with its repeats as one list, which is how a request carries them.</summary>
    public static List<Header> Joined(this IEnumerable<Header> headers) =>
        headers.GroupBy(header => header.Name, StringComparer.OrdinalIgnoreCase).Select(Join).ToList();

    private static Header Join(IEnumerable<Header> sameName)
    {
        var first = sameName.First();
        var separator = first.Is(Header.Cookie) ? "; " : ", ";
        return first with { Value = string.Join(separator, sameName.Select(header => header.Value)) };
    }
}
