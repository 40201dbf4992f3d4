using System.Text;
using JsonLite.Patterns;

namespace JsonLite.Sampling;

/// <summary>Makes text in the named formats. Hosts and addresses are those that are reserved for examples.</summary>
internal static class FormatSamples
{
    private const string HexDigits = "0123456789abcdef";
    private const string UuidVariants = "89ab";
    private const int HighestHost = 254;
    private const int HighestResourceId = 999;
    private const int MostDays = 30;

    // RFC 5737 reserves these networks for documentation.
    private static readonly string[] ExampleNetworks = ["192.0.2", "198.51.100", "203.0.113"];

    public static string Of(TextFormat format, Dice dice) => format.Name switch
    {
        "uuid" => Uuid(dice),
        "date" => DateTimeSamples.IsoDate(dice),
        "datetime" => DateTimeSamples.IsoDateTime(dice),
        "email" => Email(dice),
        "ip" => IpAddress(dice),
        "url" => Url(dice),
        _ => throw new InvalidOperationException($"The sampler does not know the format {format.Name}."),
    };

    public static string Of(StatedFormat format, Dice dice) => format.Name switch
    {
        "date-time" => DateTimeSamples.IsoDateTime(dice),
        "date" => DateTimeSamples.IsoDate(dice),
        "time" => DateTimeSamples.IsoTime(dice),
        "duration" => $"P{dice.Between(1, MostDays)}D",
        "email" or "idn-email" => Email(dice),
        "hostname" or "idn-hostname" => $"{Words.Word(dice)}.example.com",
        "ipv4" => IpAddress(dice),
        "ipv6" => $"2001:db8::{dice.Between(1, HighestHost):x}",
        "uri" or "uri-reference" or "iri" or "iri-reference" => Url(dice),
        "uri-template" => $"https://example.com/{Words.Word(dice)}/{{id}}",
        "uuid" => Uuid(dice),
        "json-pointer" => $"/{Words.Word(dice)}",
        "relative-json-pointer" => $"0/{Words.Word(dice)}",
        "byte" => Convert.ToBase64String(Encoding.UTF8.GetBytes(Words.Word(dice))),
        _ => throw new InvalidOperationException($"The sampler does not know the format {format.Name}."),
    };

    /// <summary>Makes a random UUID, which is one of version 4.</summary>
    public static string Uuid(Dice dice)
    {
        string[] groups =
        [
            dice.Text(HexDigits, length: 8),
            dice.Text(HexDigits, length: 4),
            "4" + dice.Text(HexDigits, length: 3),
            dice.Text(UuidVariants, length: 1) + dice.Text(HexDigits, length: 3),
            dice.Text(HexDigits, length: 12),
        ];
        return string.Join('-', groups);
    }

    public static string Email(Dice dice) => $"{Words.Login(dice)}@example.com";

    public static string Url(Dice dice)
    {
        var resource = Words.Word(dice);
        var id = dice.Between(1, HighestResourceId);
        return $"https://example.com/{resource}/{id}";
    }

    private static string IpAddress(Dice dice)
    {
        var network = dice.Pick(ExampleNetworks);
        var host = dice.Between(1, HighestHost);
        return $"{network}.{host}";
    }
}
