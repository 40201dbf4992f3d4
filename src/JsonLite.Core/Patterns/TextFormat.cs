namespace JsonLite.Patterns;

/// <summary>A named kind of string, such as <c>uuid</c>. Its regex is in <see cref="FormatRegexes"/>.</summary>
internal sealed class TextFormat(string name, string description, string regex)
{
    public static TextFormat Uuid { get; } = new("uuid", "a UUID", FormatRegexes.Uuid);

    public static TextFormat Date { get; } = new("date", "a date like 2030-01-31", FormatRegexes.Date);

    public static TextFormat DateTime { get; } =
        new("datetime", "a date and time like 2030-01-31T10:30:00Z", FormatRegexes.DateTime);

    public static TextFormat Email { get; } = new("email", "an email address", FormatRegexes.Email);

    public static TextFormat Ip { get; } = new("ip", "an IP address", FormatRegexes.Ip);

    public static TextFormat Url { get; } = new("url", "an absolute http or ftp URL", FormatRegexes.Url);

    public static IReadOnlyList<TextFormat> All { get; } = [Uuid, Date, DateTime, Email, Ip, Url];

    /// <summary>The format's name in the DSL.</summary>
    public string Name => name;

    /// <summary>What a message calls a string of this format.</summary>
    public string Description => description;

    /// <summary>The pattern is built at its first use, so a run pays only for the formats that it checks.</summary>
    public Pattern Pattern => field ??= new Pattern(regex, RegexFlavor.EcmaScript);
}
