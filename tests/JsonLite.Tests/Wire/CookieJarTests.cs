using System.Globalization;
using JsonLite.Http;
using JsonLite.Http.Cookies;

namespace JsonLite.Tests.Wire;

/// <summary>The URLs here are only compared. Nothing is sent to them.</summary>
public class CookieJarTests
{
    private const string Shop = "https://shop.example/";

    private readonly Clock _clock = new();
    private readonly CookieJar _jar;

    public CookieJarTests() => _jar = new CookieJar(_clock);

    [Theory]
    [InlineData("pref=a,b", "pref=a,b")]
    [InlineData("pref=a, b=c; Path=/", "pref=a, b=c")]
    [InlineData("pref=\"a b\"; Version=1", "pref=\"a b\"")]
    [InlineData("pref={\"a\":[1,2]}", "pref={\"a\":[1,2]}")]
    [InlineData("pref=YQ==%20", "pref=YQ==%20")]
    [InlineData(" $my pref\t= Zoë ;;", "$my pref=Zoë")]
    [InlineData("pref=", "pref=")]
    [InlineData("pref", null)]
    [InlineData("=a", null)]
    [InlineData("; pref=a", null)]
    public void A_value_goes_back_unchanged(string setCookie, string sent)
    {
        Set(_jar, Shop, setCookie);
        Assert.Equal(sent, SentTo(_jar, Shop));
    }

    [Theory]
    [InlineData("Max-Age=0; Expires=Fri, 01 Jan 2100 00:00:00 GMT", false)]
    [InlineData("Expires=Fri, 01 Jan 2100 00:00:00 GMT; max-age=-1", false)]
    [InlineData("Max-Age=61; Expires=Thu, 01 Jan 1970 00:00:00 GMT", true)]
    [InlineData("Max-Age=60", false)]
    [InlineData("Max-Age=99999999999999999999999", true)]
    [InlineData("Max-Age=0; Max-Age=soon", false)]
    [InlineData("Max-Age=+0", true)]
    [InlineData("Max-Age=; Expires=Thu, 01 Jan 1970 00:00:00 GMT", false)]
    [InlineData("Expires=Thu, 01 Jan 2026 00:01:01 GMT", true)]
    [InlineData("Expires=Thu, 01 Jan 2026 00:00:59 GMT", false)]
    [InlineData("Expires=never", true)]
    public void A_minute_later_a_cookie_is_sent_only_if_it_has_not_ended(string attributes, bool isSent)
    {
        Set(_jar, Shop, "a=old", $"a=1; {attributes}");
        _clock.Now += TimeSpan.FromMinutes(1);
        Assert.Equal(isSent, SentTo(_jar, Shop) is not null);
    }

    [Theory]
    [InlineData("Wed, 09 Jun 2021 10:18:14 GMT", "2021-06-09T10:18:14")]
    [InlineData("Wednesday, 09-Jun-21 10:18:14 GMT", "2021-06-09T10:18:14")]
    [InlineData("Wed Jun  9 1:2:3 2021", "2021-06-09T01:02:03")]
    [InlineData("1st JANUARY 70 00:00:01 +0200", "1970-01-01T00:00:01")]
    [InlineData("31 Dec 9999 23:59:59", "9999-12-31T23:59:59")]
    [InlineData("30 Feb 2021 10:18:14", null)]
    [InlineData("09 Jun 1600 10:18:14", null)]
    [InlineData("09 Jun 2021 24:00:00", null)]
    [InlineData("09 Jun 2021", null)]
    [InlineData("0", null)]
    public void A_date_is_read_in_any_of_its_spellings(string text, string date) =>
        Assert.Equal(date, CookieDate.Parse(text)?.ToString("s", CultureInfo.InvariantCulture));

    [Theory]
    [InlineData(Shop, "", "http://shop.example:8080/a", true)]
    [InlineData(Shop, "", "https://api.shop.example/", false)]
    [InlineData(Shop, "Domain=.SHOP.example", "https://api.shop.example/", true)]
    [InlineData(Shop, "Domain=shop.example", "https://myshop.example/", false)]
    [InlineData(Shop, "Domain=other.example", "https://other.example/", false)]
    [InlineData(Shop, "Domain=example", Shop, false)]
    [InlineData(Shop, "Domain=", Shop, true)]
    [InlineData("http://localhost/", "Domain=localhost", "http://localhost/", true)]
    [InlineData("http://127.0.0.1/", "Domain=0.0.1", "http://127.0.0.1/", false)]
    [InlineData(Shop + "api/login", "", Shop + "api", true)]
    [InlineData(Shop + "api/login", "", Shop + "apis", false)]
    [InlineData(Shop + "api/login", "Path=orders", Shop + "orders", false)]
    [InlineData(Shop + "api/login", "Path=/orders", Shop + "orders/7?a=b", true)]
    [InlineData(Shop, "Path=/orders/", Shop + "orders", false)]
    [InlineData(Shop, "Secure", "http://shop.example/", false)]
    [InlineData(Shop, "Secure", Shop, true)]
    [InlineData("http://localhost/", "secure", "http://localhost/", true)]
    [InlineData("http://api.localhost/", "Secure", "http://api.localhost/", true)]
    [InlineData("http://[::1]/", "Secure", "http://[::1]/", true)]
    public void A_cookie_goes_only_where_it_belongs(string setBy, string attributes, string url, bool isSent)
    {
        Set(_jar, setBy, $"a=1; {attributes}");
        Assert.Equal(isSent, SentTo(_jar, url) is not null);
    }

    [Fact]
    public void Longer_paths_come_first_and_then_older_cookies()
    {
        Set(_jar, Shop, "a=1", "b=1", "c=1", "a=2; Path=/api", "b=; Max-Age=0", "b=3", "a=4", "A=5");
        Assert.Equal("a=2; a=4; c=1; b=3; A=5", SentTo(_jar, Shop + "api"));
    }

    [Fact]
    public void A_cookie_set_by_hand_replaces_the_stored_ones_of_its_name()
    {
        Set(_jar, Shop, "sid=old", "sid=older; Path=/api", "theme=dark");
        Assert.Equal("x=1;sid=new; theme=dark", SentTo(_jar, Shop + "api", new Header("cookie", "x=1;sid=new")));
    }

    [Fact]
    public void The_changes_to_one_jar_can_be_merged_into_another()
    {
        Set(_jar, Shop, "own=1", "gone=1");
        var before = _jar.Copy();
        Set(_jar, Shop, "sid=new", "gone=; Max-Age=0");
        var other = new CookieJar(_clock);
        Set(other, Shop, "sid=old", "gone=2", "theme=dark");

        other.Merge(_jar.ChangesSince(before));

        Assert.Equal("sid=new; theme=dark", SentTo(other, Shop));
        Assert.Equal("own=1; gone=1", SentTo(before, Shop));
    }

    private static void Set(CookieJar jar, string url, params string[] cookies) =>
        jar.Keep(new Uri(url), cookies.Select(cookie => new Header("set-cookie", cookie)));

    private static string SentTo(CookieJar jar, string url, params Header[] headers) =>
        CookieHeader.Add(headers, jar.For(new Uri(url)).Select(cookie => cookie.Pair)).ValueOf("Cookie");

    private sealed class Clock : TimeProvider
    {
        public DateTimeOffset Now { get; set; } = new(2026, 1, 1, 0, 0, 0, TimeSpan.Zero);

        public override DateTimeOffset GetUtcNow() => Now;
    }
}
