using System.Globalization;
using System.Net;
using static JsonLite.Tests.Schemas.Schema;

namespace JsonLite.Tests.Schemas;

public class FormatTests
{
    private const string Id = "0b6f1c1e-8a55-4f0e-9d3a-2f1d5c7e9a10";

    private static readonly Dictionary<string, string[]> Good = new()
    {
        ["uuid"] = [Id, Id.ToUpperInvariant(), "00000000-0000-0000-0000-000000000000"],
        ["email"] = ["a1@shop.example", "o'neil+tag.x@mail.shop-1.example", $"{new string('a', 64)}@shop.example"],
        ["ip"] =
        [
            "10.0.0.1", "255.255.255.255",
            "::", "::1", "1::", "2001:DB8::8:800:200c:417a", "1:2:3:4:5:6:7:8", "::ffff:192.0.2.1",
        ],
        ["date"] = ["2024-02-29", "2000-02-29", "0001-01-01", "9999-12-31"],
        ["datetime"] = ["2024-02-29T23:59:59Z", "2030-01-02T03:04:05", "2030-01-02T03:04:05.123456789-03:30"],
        ["url"] =
        [
            "http://a", "HTTPS://ada:pw@shop.example:65535/a%20b?c=d|e#f", "http://bücher.example/ä",
            "http://[::1]:80", "http://my_api./", "http://a--b.example",
        ],
    };

    private static readonly Dictionary<string, string[]> Bad = new()
    {
        ["uuid"] =
        [
            Id.Replace("-", ""), $"{{{Id}}}", $"({Id})", $"urn:uuid:{Id}",
            Id[1..], Id + "0",
            "+" + Id[1..], "0x" + Id[2..], Id.Replace('e', 'g'), Id.Replace('1', '１'),
        ],
        ["email"] =
        [
            "Ada <a@shop.example>", "a@shop", "a@@shop.example",
            ".a@shop.example", "a.@shop.example", "a..b@shop.example",
            "a@shop..example", "a@-shop.example", "a@shop.example.",
            "a b@shop.example", "\"a\"@shop.example", "a(x)@shop.example",
            "a@[10.0.0.1]", "a@10.0.0.1", "a@shop.example,b@shop.example",
            $"{new string('a', 65)}@shop.example", $"a@{string.Concat(Enumerable.Repeat("shop.", 50))}example",
        ],
        ["ip"] =
        [
            "1", "10.1", "10.0.1", "010.0.0.1", "0x7f.0.0.1", "256.0.0.1",
            "10.0.0.1.", "10.0.0.1:80", "10.0.0.0/8", "١.0.0.1",
            "[::1]", "fe80::1%eth0", "1::2::3",
            "1:2:3:4:5:6:7", "1:2:3:4:5:6:7:8:9", "1:2:3:4::5:6:7:8", "12345::", ":1", "::ffff:1.2.3",
        ],
        ["date"] =
        [
            "2023-02-29", "1900-02-29", "2024-04-31", "0000-01-01",
            "2024-2-9", "20240229", "02/29/2024", "2024-02-29T00:00:00", "٢٠٢٤-02-28",
        ],
        ["datetime"] =
        [
            "2030-01-02", "2030-01-02 03:04:05", "2030-01-02T03:04",
            "2030-01-02T24:00:00", "2030-01-02T03:04:60Z", "2030-02-30T03:04:05Z",
            "2030-01-02t03:04:05z", "2030-01-02T03:04:05.Z",
            "2030-01-02T03:04:05+0200", "2030-01-02T03:04:05+02", "2030-01-02T03:04:05+24:00", "2030-01-02T03:04:0５Z",
        ],
        ["url"] =
        [
            "/orders", "//shop.example", "file:///a", "C:\\a", "javascript:alert(1)", "http:shop.example", "http:///a",
            "http://:80", "http://a:", "http://a:65536", "http://a:٨٠",
            "http://a..b", "http://-a.example", "http://a-.example", "http://256.0.0.1", "http://1.2.3", "http://[::1",
            "http://a\\b", "http://a/<b>",
            "http://<a>@b", "http://a\u3000b", "http://a/b\u2028", "http://a/\u200B", "http://{host}/",
        ],
    };

    public static TheoryData<string> Formats => [.. Good.Keys];

    [Theory]
    [MemberData(nameof(Formats))]
    public void A_format_takes_its_strict_form_and_not_what_lenient_parsers_add(string format)
    {
        var taken = Good[format].Concat(Bad[format]).Where(Rule(format).TakesText);

        Assert.Equal(Good[format], taken);
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void Nothing_may_stand_around_the_value(string format)
    {
        static string[] Padded(string text) =>
            [text + "\n", text + "\r\n", text + " ", text + "\0", " " + text, "\n" + text, $"{text}\n{text}", ""];

        var padded = Good[format].SelectMany(Padded);

        Assert.DoesNotContain(padded, Rule(format).TakesText);
    }

    [Fact]
    public void Date_knows_the_calendar()
    {
        var schema = Rule("date");
        var leapDays = Enumerable.Range(0, 10_000).Select(year => $"{year:0000}-02-29");
        var days =
            from month in Enumerable.Range(0, 14)
            from day in Enumerable.Range(0, 33)
            select $"2023-{month:00}-{day:00}";

        Assert.All(leapDays.Concat(days), text =>
        {
            var exists = DateOnly.TryParseExact(text, "yyyy-MM-dd", CultureInfo.InvariantCulture, DateTimeStyles.None, out _);
            Assert.Equal(exists, schema.IsMatch(Quoted(text)));
        });
    }

    [Fact]
    public void Ip_agrees_with_the_framework_on_every_arrangement_of_IPv6_groups()
    {
        var schema = Rule("ip");
        var texts =
            from count in Enumerable.Range(3, 7)
            from present in Enumerable.Range(0, 1 << count)
            from last in new[] { "", "f", "1.2.3.4" }
            select LeadingGroups(count - 1, present) + last;

        Assert.All(texts.Distinct(), text => Assert.Equal(IPAddress.TryParse(text, out _), schema.IsMatch(Quoted(text))));
    }

    /// <summary>Groups that each end in a colon. A group has digits if its bit is set, and is empty otherwise.</summary>
    private static string LeadingGroups(int count, int presentBits)
    {
        bool IsPresent(int index) => (presentBits & (1 << index)) != 0;

        return string.Concat(Enumerable.Range(0, count).Select(index => IsPresent(index) ? "a1:" : ":"));
    }
}
