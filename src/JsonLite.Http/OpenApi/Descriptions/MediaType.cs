namespace JsonLite.Http.OpenApi.Descriptions;

/// <summary>A media type, or a range of them such as <c>text/*</c>. Letter case and the charset do not count.</summary>
internal sealed class MediaType
{
    public const string Any = "*/*";

    private const StringSplitOptions Tidy = StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries;

    private readonly string[] _parameters;

    private MediaType(string name, string[] parameters)
    {
        Name = name;
        _parameters = parameters;
    }

    /// <summary>What <see cref="FitOf"/> gives for a type that is not taken in.</summary>
    public static (int Literal, int Parameters) NoFit => (-1, 0);

    /// <summary>The type without its parameters, in lower case.</summary>
    public string Name { get; }

    public bool IsJson => HasEnd("/json") || HasEnd("+json") || HasEnd("/x-json");

    public bool IsText => Name.StartsWith("text/", StringComparison.Ordinal);

    public static MediaType Parse(string text)
    {
        var lowerCase = text.ToLowerInvariant();
        var end = lowerCase.IndexOf(';');
        if (end < 0)
        {
            return new MediaType(lowerCase.Trim(), parameters: []);
        }

        var parameters = lowerCase[end..].Replace("\"", "").Split(';', Tidy);
        return new MediaType(lowerCase[..end].Trim(), Array.FindAll(parameters, IsNotCharset));
    }

    /// <summary>
    /// How closely this type or range describes another; more is closer. A type beats a range. Parameters only choose
    /// among types of one name, as between <c>application/json; v=1</c> and <c>application/json; v=2</c>.
    /// </summary>
    public (int Literal, int Parameters) FitOf(MediaType actual)
    {
        if (!TakesIn(actual.Name))
        {
            return NoFit;
        }

        var shared = 0;
        foreach (var parameter in _parameters)
        {
            if (actual._parameters.Contains(parameter))
            {
                shared++;
            }
        }

        var unshared = _parameters.Length - shared;
        var stars = Name.AsSpan().Count('*');
        return (Literal: Name.Length - stars, Parameters: shared - unshared);
    }

    private static bool IsNotCharset(string parameter) => !parameter.StartsWith("charset", StringComparison.Ordinal);

    private bool HasEnd(string end) => Name.EndsWith(end, StringComparison.Ordinal);

    // The star can have a suffix after it, as in application/*+json.
    private bool TakesIn(string name)
    {
        if (Name == name || Name == Any)
        {
            return true;
        }

        var star = Name.IndexOf('*');
        if (star < 0)
        {
            return false;
        }

        return name.AsSpan().StartsWith(Name.AsSpan(0, star)) && name.AsSpan().EndsWith(Name.AsSpan(star + 1));
    }
}
