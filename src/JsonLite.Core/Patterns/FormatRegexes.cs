namespace JsonLite.Patterns;

/// <summary>
/// The regex of each <see cref="TextFormat"/>. They use only what .NET, ECMAScript and PCRE read alike, so that an
/// exported schema gives the same verdict as the matcher.
/// </summary>
internal static partial class FormatRegexes
{
    public const string Uuid = "^" + Hex + "{8}-" + Hex + "{4}-" + Hex + "{4}-" + Hex + "{4}-" + Hex + "{12}$";
    public const string Date = $"^{CalendarDate}$";
    public const string DateTime = $"^{CalendarDate}T{HourAndMinute}:{Seconds}{Offset}?$";
    public const string Email = $"^{NotTooLongForEmail}{EmailUser}@{EmailDomain}$";
    public const string Ip = $"^(?:{IpV4}|{IpV6})$";
    public const string Url = $"^{Scheme}://{UserInfo}?{Host}(?::{Port})?{PathQueryAndFragment}?$";

    private const string Hex = "[0-9A-Fa-f]";

    // Dates and times. There is no year 0, and only a leap year has 29 February.
    private const string Days1To28 = "(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])";
    private const string Days29And30 = "(?:0[13-9]|1[0-2])-(?:29|30)";
    private const string Day31 = "(?:0[13578]|1[02])-31";
    private const string DateInAnyYear = "[0-9]{4}-" + $"(?:{Days1To28}|{Days29And30}|{Day31})";
    private const string LeapYear = "(?:[0-9]{2}(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)";
    private const string CalendarDate = $"(?!0000)(?:{DateInAnyYear}|{LeapYear}-02-29)";
    private const string HourAndMinute = "(?:[01][0-9]|2[0-3]):[0-5][0-9]";
    private const string Seconds = @"[0-5][0-9](?:\.[0-9]+)?";
    private const string Offset = $"(?:Z|[+-]{HourAndMinute})";

    // Email addresses. The user has at most 64 characters and the whole 254, and the last label is not a number.
    private const string NotTooLongForEmail = "(?![^@]{65}|.{255})";
    private const string EmailWord = "[0-9A-Za-z!#$%&'*+/=?^_`{|}~-]+";
    private const string EmailUser = $@"{EmailWord}(?:\.{EmailWord})*";
    private const string EmailLabel = "[0-9A-Za-z](?:[0-9A-Za-z-]{0,61}[0-9A-Za-z])?";
    private const string EmailDomain = $@"(?:{EmailLabel}\.)+(?![0-9]+$){EmailLabel}";

    // IP addresses, in the forms of RFC 3986, section 3.2.2. Each line of IPv6 has its :: in another place.
    private const string Octet = "(?:25[0-5]|2[0-4][0-9]|1[0-9]{2}|[1-9]?[0-9])";
    private const string IpV4 = $@"(?:{Octet}\.){{3}}{Octet}";
    private const string Group = Hex + "{1,4}";
    private const string GroupAndColon = $"(?:{Group}:)";
    private const string Last32Bits = $"(?:{Group}:{Group}|{IpV4})";

    private const string First96Bits =
        $"(?:{GroupAndColon}{{6}}"
        + $"|::{GroupAndColon}{{5}}"
        + $"|(?:{Group})?::{GroupAndColon}{{4}}"
        + $"|(?:{GroupAndColon}{{0,1}}{Group})?::{GroupAndColon}{{3}}"
        + $"|(?:{GroupAndColon}{{0,2}}{Group})?::{GroupAndColon}{{2}}"
        + $"|(?:{GroupAndColon}{{0,3}}{Group})?::{Group}:"
        + $"|(?:{GroupAndColon}{{0,4}}{Group})?::)";

    private const string IpV6 =
        $"(?:{First96Bits}{Last32Bits}"
        + $"|(?:{GroupAndColon}{{0,5}}{Group})?::{Group}"
        + $"|(?:{GroupAndColon}{{0,6}}{Group})?::)";

    // Controls, spaces and invisible marks. Those beyond U+00FF stand as themselves, since PCRE has no \u.
    private const string Blank = @"\x00-\x20\x7F-\xA0" + "\u1680\u2000-\u200B\u2028-\u202F\u205F\u2060\u3000\uFEFF";

    // URLs. A host's name takes letters of any script, digits and underscores, but not digits and dots alone.
    private const string Scheme = "(?:[Hh][Tt]|[Ff])[Tt][Pp][Ss]?";
    private const string UserInfo = $@"(?:[^{Blank}""<>\\/?#@\[\]]+@)";
    private const string PunctuationButUnderscore = @"!-/:-@\[-\^`{-~";
    private const string HostLetter = $"[^{Blank}{PunctuationButUnderscore}]";
    private const string HostLabel = $"{HostLetter}+(?:-+{HostLetter}+)*";
    private const string NotOnlyDigitsAndDots = "(?![0-9.]+(?:[:/?#]|$))";
    private const string HostName = $@"{NotOnlyDigitsAndDots}{HostLabel}(?:\.{HostLabel})*\.?";
    private const string Host = $@"(?:{IpV4}|\[{IpV6}\]|{HostName})";
    private const string Port = "(?:[0-9]{1,4}|[0-5][0-9]{4}|6[0-4][0-9]{3}|65[0-4][0-9]{2}|655[0-2][0-9]|6553[0-5])";
    private const string PathQueryAndFragment = $@"(?:[/?#][^{Blank}""<>\\]*)";
}
