namespace JsonLite.Http.Cookies;

/// <summary>A cookie, or an attribute of one, as it is written between semicolons. Nothing is unescaped.</summary>
/// <param name="Name">What stands before the first equals sign.</param>
/// <param name="Value">What follows that sign. It is null if there is no such sign, as in <c>HttpOnly</c>.</param>
internal sealed record CookiePair(string Name, string? Value)
{
    private static readonly char[] Blanks = [' ', '\t'];

    /// <summary>Reads text such as <c>a=1; b=2</c>, which is what a request's Cookie header holds.</summary>
    public static List<CookiePair> ParseAll(string text)
    {
        var parts = text.Split(';').Where(part => part.Trim(Blanks) != "");
        return parts.Select(Parse).ToList();
    }

    public static CookiePair Parse(string text)
    {
        var nameAndValue = text.Split('=', count: 2);
        var value = nameAndValue.ElementAtOrDefault(1);
        return new CookiePair(nameAndValue[0].Trim(Blanks), value?.Trim(Blanks));
    }

    public override string ToString()
    {
        if (Value is null)
        {
            return Name;
        }

        return $"{Name}={Value}";
    }
}
