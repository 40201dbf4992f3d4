using System.Text.RegularExpressions;

namespace JsonLite.Tests.Steps;

/// <summary>What a failed comparison offers to paste. The JSON here has single quotes, to keep it readable.</summary>
public class OfferTests : StepTest
{
    private const string Step = "Then the response equals \"order.json\"";
    private const string Heading = "To accept these differences:\n";
    private const string OldUuid = "0b6f1c1e-8a55-4f0e-9d3a-2f1d5c7e9a10";
    private const string NewUuid = "7d1e4b52-63c0-4a8f-b1de-90a3c6f2e845";

    [Fact]
    public Task A_changed_order() => VerifyReport(
        "{'items': [{'sku': 'A', 'qty': 1}, {'sku': 'B', 'qty': 2}], 'steps': ['pack', 'send']}",
        "{'items': [{'sku': 'B', 'qty': 2}, {'sku': 'A', 'qty': 1}], 'steps': ['pack', 'send']}");

    [Fact]
    public Task Rounding_noise() => VerifyReport("{'total': 0.3}", "{'total': 0.30000000000000004}");

    [Fact]
    public Task Another_zone() => VerifyReport("{'at': '2030-01-02T03:04:05Z'}", "{'at': '2030-01-02T04:04:05+01:00'}");

    [Fact]
    public Task Linked_ids() => VerifyReport(
        "{'customer': {'id': 1}, 'orders': [{'id': 2, 'customerId': 1}, {'id': 3, 'customerId': 1}]}",
        "{'customer': {'id': 7}, 'orders': [{'id': 8, 'customerId': 7}, {'id': 9, 'customerId': 7}]}");

    [Fact]
    public Task Values_that_keep_their_form() => VerifyReport(
        $"{{'traceId': '{OldUuid}', 'at': '2030-01-02T03:04:05Z'}}",
        $"{{'traceId': '{NewUuid}', 'at': '2030-01-02T09:00:00Z'}}");

    [Fact]
    public Task A_changed_price() => VerifyReport("{'sku': 'A', 'unitPrice': 10.5}", "{'sku': 'A', 'unitPrice': 11.5}");

    [Fact]
    public Task All_at_once() => VerifyReport(
        $$"""
        {'status': 'paid', 'etag': 'a', 'traceId': '{{OldUuid}}', 'at': '2030-01-02T03:04:05Z', 'total': 0.3,
         'id': 1, 'lines': [{'sku': 'A', 'orderId': 1}, {'sku': 'B', 'orderId': 1}]}
        """,
        $$"""
        {'status': 'open', 'etag': 'b', 'traceId': '{{NewUuid}}', 'at': '2030-01-02T04:04:05+01:00', 'total': 0.30000000000000004,
         'id': 2, 'lines': [{'sku': 'B', 'orderId': 2}, {'sku': 'A', 'orderId': 2}]}
        """);

    [Theory]
    [InlineData("[[1, 2], [3, 4]]", "[[1, 2], [4, 3]]", "arrays at \"$[1]\" are")]
    [InlineData("[[1, 2], [3, 4]]", "[[2, 1], [4, 3]]", "arrays at \"$[*]\" are")]
    [InlineData("[[1, 2], [3, 4]]", "[[3, 4], [1, 2]]", "arrays at \"$\" are")]
    [InlineData("[{'a': [1, 2]}, {'b': [3, 4]}]", "[{'b': [4, 3]}, {'a': [1, 2]}]", "arrays at \"$\" and \"$[0].b\" are")]
    [InlineData("[0.3, 0.6]", "[0.6000000000000001, 0.30000000000000004]", "any order\n  And numbers")]
    [InlineData("{'a': 1234.56}", "{'a': 1234.56005859375}", "within 0.0001\n")]
    [InlineData("{'a': 0}", "{'a': 5.5e-17}", "within 0.000000001\n")]
    [InlineData("{'by': {'a': {'id': 'a'}}}", "{'by': {'x': {'id': 'x'}}}", "ids at \"$.by\" and \"$.by.*.id\" may")]
    [InlineData("{'ownerId': 5, 'by': {'5': 1}}", "{'ownerId': 6, 'by': {'6': 1}}", "ids at \"$.by\" and \"$.ownerId\" may")]
    [InlineData("{'id': 1, 'tagIds': [1]}", "{'id': 2, 'tagIds': [2]}", "ids at \"$.id\" and \"$.tagIds[*]\" may")]
    public async Task This_is_offered_and_ignores_nothing(string old, string now, string expected)
    {
        var offer = await Offer(old, now);

        Assert.Contains(expected, offer);
        Assert.EndsWith(Step, offer);
    }

    [Theory]
    [InlineData("{'a': 10.5}", "{'a': 10.51}")]
    [InlineData("{'a': 10000000.01}", "{'a': 10000000.02}")]
    [InlineData("{'a': 1234567890123}", "{'a': 1234567890124}")]
    [InlineData("{'a': 1e-11, 'b': 0.3}", "{'a': 2e-11, 'b': 0.30000000000000004}")]
    [InlineData("{'a': 1e400}", "{'a': 2e400}")]
    [InlineData("{'at': '2030-01-02T03:04:05'}", "{'at': '2030-01-02T03:04:05.0'}")]
    [InlineData("{'id': 1, 'etag': 2}", "{'id': 3, 'etag': 4}")]
    [InlineData("{'name': 'Ada', 'nick': 'Ada'}", "{'name': 'Bo', 'nick': 'Bo'}")]
    [InlineData("{'id': 1, 'page': 1, 'itemCount': 1}", "{'id': 2, 'page': 2, 'itemCount': 2}")]
    [InlineData("{'price': 5, 'total': 5}", "{'price': 6, 'total': 6}")]
    [InlineData("[{'sku': 'A', 'price': 1}, {'sku': 'B', 'price': 2}]", "[{'sku': 'A', 'price': 2}, {'sku': 'B', 'price': 1}]")]
    [InlineData("[{'price': 1}, {'price': 2}]", "[{'price': 3}, {'price': 4}]")]
    public async Task Nothing_looser_is_offered_for_this(string old, string now) =>
        Assert.StartsWith("  Then the response differs", await Offer(old, now));

    [Theory]
    [InlineData("{'order_status': 'a'}", "{'order_status': 'b'}", true)]
    [InlineData("{'price': {'value': 1}}", "{'price': {'value': 2}}", true)]
    [InlineData("{'totalInCents': 1}", "{}", true)]
    [InlineData("{'roles': ['a']}", "{'roles': ['a', 'b']}", true)]
    [InlineData("{'statusChangedAt': 1}", "{'statusChangedAt': 2}", false)]
    [InlineData("{'etag': 'a'}", "{'etag': 'b'}", false)]
    [InlineData("{'gift': true}", "{'gift': 'yes'}", true)]
    [InlineData("{'at': '2030-01-02T03:04:05Z'}", "{'at': 1893553445}", true)]
    [InlineData("{'at': '2030-01-02T03:04:05Z'}", "{'at': '2030-01-02T03:04:05'}", true)]
    [InlineData("{'at': '2030-01-02T03:04:05Z'}", "{'at': null}", false)]
    [InlineData("{'took': 1}", "{'took': 1.5}", false)]
    public async Task A_changed_price_status_or_type_is_called_a_regression(string old, string now, bool isRegression)
    {
        var report = await Report(old, now);

        Assert.Equal(isRegression, report.Contains("probably a regression"));
        Assert.Contains("would stop checking", report);
    }

    [Theory]
    [InlineData("{'id': 'A', 'by': 'A'}", "{'id': 'A', 'by': 'B'}", true)]
    [InlineData("{'id': 'A', 'by': 'A'}", "{'id': 'B', 'by': 'C'}", true)]
    [InlineData("[{'id': 'A'}, {'id': 'B'}]", "[{'id': 'C'}, {'id': 'C'}]", true)]
    [InlineData("[{'id': 'A'}, {'id': 'B'}]", "[{'id': 'C'}, {'id': 'D'}]", false)]
    public async Task A_broken_link_between_uuids_keeps_its_rule_and_is_called_a_regression(string old, string now, bool isBroken)
    {
        static string WithUuids(string json) => Regex.Replace(json, "[A-D]", letter => OldUuid[..^1] + letter.Value);

        var report = await Report(WithUuids(old), WithUuids(now));

        Assert.Equal(isBroken, report.Contains("probably a regression"));
        Assert.Equal(isBroken, report.Contains("would stop checking which ids are the same"));
        Assert.EndsWith("| uuid |", report);
    }

    [Fact]
    public async Task A_rule_is_not_offered_if_an_unchanged_value_breaks_it()
    {
        var old = $"[{{'by': '{OldUuid}', 'n': 1}}, {{'by': '{OldUuid[..^1]}1', 'n': 2}}, {{'by': null}}]";
        var now = $"[{{'by': '{NewUuid}', 'n': 1}}, {{'by': '{NewUuid[..^1]}1', 'n': 2}}, {{'by': null}}]";

        Assert.EndsWith("only in \"$[*].by\"", await Offer(old, now));
    }

    [Fact]
    public async Task Nothing_is_offered_that_would_leave_a_rule_broken()
    {
        Folder.Write("order.json", """{"id": 1, "etag": "a"}""");
        Respond("""{"id": "x", "etag": "b"}""");

        Assert.DoesNotContain(Heading, await Fails("Then the response differs from \"order.json\" only in:\n| id | int |"));
    }

    [Fact]
    public async Task A_step_with_a_doc_string_gets_its_rules_as_steps_before_it()
    {
        const string DocString = $"\n```\n{{\"id\": \"{OldUuid}\"}}\n```";
        Respond($"{{\"id\": \"{NewUuid}\"}}");

        var offer = (await Fails("Then the response equals:" + DocString)).Split(Heading)[1];

        Assert.StartsWith("  Then the response at \"$.id\" matches \"uuid\"\n", offer);
        await Passes(offer + DocString);
    }

    [Fact]
    public async Task A_feature_in_another_language_gets_a_keyword_that_it_has()
    {
        const string Start = "# language: de\nFunktionalität: Preise\nSzenario: Cent\n";
        Folder.Write("order.json", "[1, 2]");
        Respond("[2, 1]");

        var offer = (await Fails(Start + "Dann the response equals \"order.json\"")).Split(Heading)[1];

        Assert.StartsWith("  * arrays at", offer);
        await Passes(Start + offer);
    }

    [Fact]
    public async Task A_report_with_many_paths_keeps_to_its_lines()
    {
        static string Keys(string value) =>
            "{" + string.Join(',', Enumerable.Range(0, 39).Select(number => $"'k{number}': '{value}@example.com'")) + "}";

        var report = await Report(Keys("a"), Keys("b"));

        Assert.InRange(report.Split('\n').Length, 20, 80);
        await Passes(report.Split(Heading)[1]);
    }

    private async Task VerifyReport(string old, string now)
    {
        var report = await Report(old, now);
        await Passes(report.Split(Heading)[1]);
        await Verify(report);
    }

    private async Task<string> Offer(string old, string now)
    {
        var offer = (await Report(old, now)).Split(Heading)[1];
        await Passes(offer);
        return offer;
    }

    private Task<string> Report(string old, string now)
    {
        Folder.Write("Baselines/order.json", old.Replace('\'', '"'));
        Respond(now.Replace('\'', '"'));
        return Fails(Step);
    }
}
