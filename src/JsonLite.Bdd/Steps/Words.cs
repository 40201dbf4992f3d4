namespace JsonLite.Bdd.Steps;

/// <summary>
/// The pieces that step texts are made of. They are regexes, because Cucumber's {string} cannot hold a quote.
/// </summary>
internal static class Words
{
    /// <summary>The name of a file, header or variable, in quotes.</summary>
    public const string Name = "\"([^\"]*)\"";

    /// <summary>A path, URL, rule or value in quotes, which may hold quotes itself.</summary>
    public const string Quoted = "\"(.*?)\"";

    /// <summary>A variable, or anything like a number, so that a malformed number gets a message of ours.</summary>
    public const string Amount = @"([-+]?[0-9][0-9.,eE+-]*|\$\{[^}]*\})";

    /// <summary>What a status must be: 200, 2xx, several of those, or not those.</summary>
    public const string Statuses = $"((?:not )?(?:one of )?{OneStatus}(?:(?:, |,? or ){OneStatus})*)";

    private const string OneStatus = @"(?:[-+]?[0-9][0-9xX.,eE+-]*?|\$\{[^}]*\})";
}
