namespace JsonLite.Patterns;

/// <summary>
/// A value of JSON Schema's <c>format</c> that we know. Unlike a <see cref="TextFormat"/> it never decides a verdict:
/// a string that breaks it gives a warning.
/// </summary>
internal sealed class StatedFormat(string name, string description, string regex)
{
    private static readonly Dictionary<string, StatedFormat> Known = new StatedFormat[]
    {
        new("date-time", "a date and time with an offset, like 2030-01-31T10:30:00Z", FormatRegexes.Rfc3339DateTime),
        new("date", "a date like 2030-01-31", FormatRegexes.Date),
        new("time", "a time with an offset, like 10:30:00Z", FormatRegexes.Rfc3339Time),
        new("duration", "a duration like P1DT2H", FormatRegexes.Duration),
        new("email", "an email address", FormatRegexes.Mailbox),
        new("idn-email", "an email address", FormatRegexes.InternationalMailbox),
        new("hostname", "a host name", FormatRegexes.Hostname),
        new("idn-hostname", "a host name", FormatRegexes.InternationalHostname),
        new("ipv4", "an IPv4 address", FormatRegexes.OnlyIpV4),
        new("ipv6", "an IPv6 address", FormatRegexes.OnlyIpV6),
        new("uri", "an absolute URI", FormatRegexes.Uri),
        new("uri-reference", "a URI, absolute or relative", FormatRegexes.UriReference),
        new("iri", "an absolute IRI", FormatRegexes.Iri),
        new("iri-reference", "an IRI, absolute or relative", FormatRegexes.IriReference),
        new("uri-template", "a URI template", FormatRegexes.UriTemplate),
        new("uuid", "a UUID", FormatRegexes.Uuid),
        new("json-pointer", "a JSON Pointer like /items/0", FormatRegexes.JsonPointer),
        new("relative-json-pointer", "a relative JSON Pointer like 1/name", FormatRegexes.RelativeJsonPointer),
        new("byte", "Base64 text", FormatRegexes.Base64),
    }.ToDictionary(format => format.Name);

    public static IEnumerable<StatedFormat> All => Known.Values;

    /// <summary>The format's name in a schema.</summary>
    public string Name => name;

    /// <summary>What a message calls a string of this format.</summary>
    public string Description => description;

    /// <summary>The pattern is built at its first use, so a run pays only for the formats that it checks.</summary>
    public Pattern Pattern => field ??= new Pattern(regex, RegexFlavor.EcmaScript);

    /// <summary>Gives the format with this name, or null if we do not know it.</summary>
    public static StatedFormat? Find(string name) => Known.GetValueOrDefault(name);
}
