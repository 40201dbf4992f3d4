namespace JsonLite.Patterns;

// This part has the regex of each StatedFormat. They follow the RFCs that JSON Schema names. Where a regex cannot say
// all of an RFC, it takes too much and never too little, since a false warning fails a strict run.
internal static partial class FormatRegexes
{
    public const string Rfc3339DateTime = $"^{CalendarDate}[Tt]{TimeWithOffset}$";
    public const string Rfc3339Time = $"^{TimeWithOffset}$";
    public const string Duration = $"^P(?!$)(?:[0-9]+W|{DurationOfDays}(?:T(?!$){DurationOfHours})?)$";
    public const string Mailbox = $"^(?:{EmailUser}|{QuotedUser})@(?:{AsciiHost}|{AddressLiteral})$";
    public const string InternationalMailbox = $"^(?:[^{Blank}@]+|{QuotedUser})@(?:{AnyHost}|{AddressLiteral})$";
    public const string Hostname = $@"^(?!.{{255}}){AsciiHost}\.?$";
    public const string InternationalHostname = $@"^{AnyHost}\.?$";
    public const string OnlyIpV4 = $"^{IpV4}$";
    public const string OnlyIpV6 = $"^{IpV6}$";
    public const string Uri = $"^{AnyScheme}{UriText}(?:#{UriText})?$";
    public const string UriReference = $"^{UriText}(?:#{UriText})?$";
    public const string Iri = $"^{AnyScheme}{IriText}(?:#{IriText})?$";
    public const string IriReference = $"^{IriText}(?:#{IriText})?$";
    public const string UriTemplate = @"^(?:[^\x00-\x20""<>\\^`{|}]|\{[^\x00-\x20{}]+\})*$";
    public const string JsonPointer = $"^{PointerSteps}$";
    public const string RelativeJsonPointer = $"^(?:0|[1-9][0-9]*)(?:[+-][1-9][0-9]*)?(?:#|{PointerSteps})$";
    public const string Base64 = $"^(?:{Base64Digit}{{4}})*(?:{Base64Digit}{{2}}==|{Base64Digit}{{3}}=)?$";

    // RFC 3339 allows a leap second, and letters in lower case.
    private const string TimeWithOffset = $@"{HourAndMinute}:(?:[0-5][0-9]|60)(?:\.[0-9]+)?(?:z|{Offset})";
    private const string DurationOfDays = "(?:[0-9]+Y)?(?:[0-9]+M)?(?:[0-9]+D)?";
    private const string DurationOfHours = "(?:[0-9]+H)?(?:[0-9]+M)?(?:[0-9]+(?:[.,][0-9]+)?S)?";

    private const string QuotedUser = @"""(?:[^""\\]|\\.)*""";
    private const string AsciiHost = $@"{EmailLabel}(?:\.{EmailLabel})*";
    private const string AnyHost = $@"{HostLabel}(?:\.{HostLabel})*";
    private const string AddressLiteral = $@"\[(?:{IpV4}|IPv6:{IpV6})\]";

    private const string AnyScheme = "[A-Za-z][0-9A-Za-z+.-]*:";
    private const string PercentEscape = $"%{Hex}{Hex}";
    private const string UriText = $@"(?:[0-9A-Za-z._~:/?@!$&'()*+,;=\[\]-]|{PercentEscape})*";
    private const string IriText = $@"(?:[^\x00-\x20\x7F""#%<>\\^`{{|}}]|{PercentEscape})*";

    private const string PointerSteps = "(?:/(?:[^~/]|~[01])*)*";
    private const string Base64Digit = "[0-9A-Za-z+/]";
}
