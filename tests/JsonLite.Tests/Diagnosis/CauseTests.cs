using System.Text.Json;
using System.Text.RegularExpressions;

namespace JsonLite.Tests.Diagnosis;

/// <summary>The likely cause, as the library reports it. JSON is written with single quotes, to be easier to read.</summary>
public class CauseTests
{
    private const string Schema = """
        {
          'orderId': 'int',
          'status': 'enum:new,paid,inTransit',
          'note': 'str|null',
          'shipTo': { 'postCode': 'str', 'city': 'str' },
          'lineItems': [{ 'sku': 'str', 'unitPrice': 'number' }, '...']
        }
        """;

    private const string Order = """
        {'orderId': 7, 'status': 'paid', 'note': null, 'shipTo': {'postCode': 'N1', 'city': 'London'},
         'lineItems': [{'sku': 'A', 'unitPrice': 9.5}, {'sku': 'B', 'unitPrice': 12}]}
        """;

    private static readonly Dictionary<string, (string Json, string Cause)> Faults = new()
    {
        ["PascalCase"] = (WithKeys(key => char.ToUpperInvariant(key[0]) + key[1..]), "PascalCase"),
        ["snake_case"] = (WithKeys(JsonNamingPolicy.SnakeCaseLower.ConvertName), "snake_case"),
        ["kebab-case"] = (WithKeys(JsonNamingPolicy.KebabCaseLower.ConvertName), "kebab-case"),
        ["one-key"] = (Order.Replace("orderId", "OrderId"), "a key is in another naming style"),
        ["envelope"] = ($"{{'data': {Order}, 'meta': {{}}}}", "envelope, at $.data."),
        ["deep-envelope"] = ($"{{'a': {{'b': {{'c': {Order}}}}}}}", "envelope, at $.a.b.c."),
        ["page"] = (Order.Replace("[", "{'page': 1, 'items': [").Replace("]", "]}"), "at $.lineItems.items."),
        ["list"] = ($"[{Order}]", "is a list"),
        ["bare-item"] = (Order.Replace("[{'sku': 'A', 'unitPrice': 9.5}, ", "").Replace("]", ""), "is one item"),
        ["twice"] = (JsonSerializer.Serialize(Json(Order)), "serialised twice"),
        ["moved"] = (
            Order.Replace("'status': 'paid',", "").Replace("'N1'", "'N1', 'status': 'paid'"),
            "$.status has moved to $.shipTo.status."),
        ["new-parent"] = (
            Order.Replace("'status': 'paid'", "'state': {'status': 'paid'}"),
            "$.status has moved to $.state.status."),
        ["flattened"] = (
            Order.Replace("'shipTo': {", "").Replace("'London'}", "'London'"),
            "$.shipTo.postCode has moved to $.postCode."),
        ["renamed"] = (Order.Replace("unitPrice", "price"), "renamed to $.lineItems[*].price."),
        ["enum-number"] = (Order.Replace("'paid'", "1"), "JsonStringEnumConverter"),
        ["enum-style"] = (Order.Replace("'paid'", "'Paid'"), "enums are written in another naming style"),
        ["quoted-numbers"] = (Order.Replace("9.5", "'9.5'").Replace("12", "'12'"), "WriteAsString"),
        ["references"] = (
            Order.Replace("[", "{'$values': [").Replace("]", "]}").Replace("{", "{'$id': '1', "),
            "ReferenceHandler.Preserve"),
        ["omitted-null"] = (Order.Replace("'note': null,", ""), "WhenWritingNull"),
        ["two-causes"] = ($"{{'data': {Order.Replace("'paid'", "1")}}}", "envelope"),
        ["mostly"] = ($"{{'data': {Order.Replace("'paid'", "'lost'")}}}", "1 fault unexplained"),
    };

    public static TheoryData<string> Kinds => [.. Faults.Keys];

    [Theory]
    [MemberData(nameof(Kinds))]
    public async Task A_schema_names_the_cause(string kind)
    {
        var (json, cause) = Faults[kind];

        var report = Match(Schema, json);

        Assert.Contains(cause, report);
        await Verify(report).UseTextForParameters(kind);
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_baseline_names_the_cause_and_offers_no_paths(string kind)
    {
        var (json, cause) = Faults[kind];
        var baseline = kind == "bare-item" ? Order.Replace("{'sku': 'A', 'unitPrice': 9.5}, ", "") : Order;

        var report = Diff(baseline, json);

        Assert.Contains("Likely cause", report);
        Assert.Contains(cause, report);
        Assert.DoesNotContain("OnlyIn", report);
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_json_schema_names_the_cause(string kind)
    {
        var (json, cause) = Faults[kind];
        var jsonSchema = LiteSchema.Parse(Json(Schema), Dialect.Dsl).ToJsonSchema();

        var report = LiteSchema.Parse(jsonSchema, Dialect.JsonSchema).Check(Json(json)).ToString();

        Assert.Contains(cause, report);
    }

    [Theory]
    [InlineData("'paid'", "'lost'")]
    [InlineData("'paid'", "404")]
    [InlineData("'paid'", "1.5")]
    [InlineData("'paid'", "null")]
    [InlineData("'London'", "3")]
    [InlineData("7", "'seven'")]
    [InlineData("7", "[]")]
    [InlineData("7", "{'a': 1, 'b': 2}")]
    [InlineData("'orderId': 7,", "")]
    [InlineData("'orderId': 7,", "'count': 3,")]
    [InlineData("'orderId': 7,", "'OrderId': 'x', 'a': 1, 'b': 2,")]
    [InlineData("'orderId': 7,", "'orderId': 7, 'extra': null,")]
    [InlineData("'orderId': 7, 'status': 'paid'", "'orderId': '7', 'status': 'lost'")]
    [InlineData("{'postCode': 'N1', 'city': 'London'}", "'{not JSON'")]
    [InlineData("{'postCode': 'N1', 'city': 'London'}", "{'data': {'colour': 'red'}}")]
    [InlineData("{'postCode': 'N1', 'city': 'London'}", "[{'colour': 'red'}]")]
    public void A_plain_fault_gets_no_story(string right, string wrong)
    {
        var json = Order.Replace(right, wrong);

        Assert.DoesNotContain("Likely cause", Match(Schema, json));
        Assert.DoesNotContain("Likely cause", Diff(Order, json));
    }

    [Theory]
    [InlineData("{'id': 'int', 'total': 'number', '...': 'any'}", "{'total': 1, 'buyer': {'id': 2, 'total': 3}}")]
    [InlineData("{'id': 'int', 'buyer': {'id': 'int'}}", "{'buyer': {'id': 2}}")]
    [InlineData("{'a': 'str|null', 'b': 'str|null'}", "{'b': null}")]
    [InlineData("{'tags': []}", "{'tags': 5}")]
    public void What_only_resembles_a_cause_gets_no_story(string schema, string json) =>
        Assert.DoesNotContain("Likely cause", Match(schema, json));

    [Fact]
    public void A_list_of_items_in_another_style_is_explained_against_a_baseline()
    {
        var report = Diff("[{'a': 1, 'b': 2}, {'a': 3, 'b': 4}]", "[{'A': 1, 'B': 2}, {'A': 3, 'B': 4}]");

        Assert.Contains("Likely cause: the keys", report);
    }

    [Fact]
    public void Keys_that_may_differ_are_explained_with_the_rest()
    {
        var options = new DiffOptions { OnlyIn = ["traceId"] };

        var result = JsonDiff.Compare(Json("{'id': 1, 'traceId': 2}"), Json("{'Id': 1, 'TraceId': 3}"), options);

        Assert.Contains("PascalCase", Report(result));
        Assert.DoesNotContain("unexplained", Report(result));
    }

    [Fact]
    public async Task Digits_without_their_quotes_are_explained() =>
        await Verify(Diff("{'postcode': '10115'}", "{'postcode': 10115}"));

    [Fact]
    public void One_new_key_that_meets_the_strict_rule_of_one_missing_key_is_a_rename() =>
        Assert.Contains("$.email has been renamed to $.login", Match("{'email': 'email'}", "{'login': 'a@b.example'}"));

    [Fact]
    public void Nulls_that_a_baseline_omits_are_explained() =>
        Assert.Contains("WhenWritingNull", Diff("{'a': 1}", "{'a': 1, 'b': null, 'c': null}"));

    [Fact]
    public void A_reference_to_an_earlier_object_is_followed()
    {
        var report = Diff("{'a': {'n': 1}, 'b': {'n': 1}}", "{'$id': '1', 'a': {'$id': '2', 'n': 1}, 'b': {'$ref': '2'}}");

        Assert.Contains("ReferenceHandler.Preserve", report);
        Assert.DoesNotContain("unexplained", report);
    }

    [Theory]
    [InlineData("{'Id': 7, 'Day': 1}")]
    [InlineData("{'id': 7, 'day': 'Monday'}")]
    public void An_object_that_was_serialised_in_another_way_is_told_what_to_pass(string json)
    {
        var schema = LiteSchema.FromObject(new { Id = 7, Day = DayOfWeek.Monday });

        Assert.Contains("JsonSerializer.SerializeToNode(value, options)", schema.Check(Json(json)).ToString());
    }

    [Fact]
    public void A_custom_rule_that_throws_at_a_repair_changes_no_verdict()
    {
        var options = new SchemaOptions().WithRule("fussy", (RuleContext _) => throw new FormatException());

        var result = LiteSchema.Parse("""{"id": "fussy"}""", Dialect.Dsl, options).Check("""{"Id": 1}""");

        Assert.DoesNotContain("Likely cause", result.ToString());
    }

    [Fact]
    public void A_report_with_a_cause_keeps_to_its_lines()
    {
        var keys = Enumerable.Range(0, 200).ToList();
        var baseline = JsonSerializer.Serialize(keys.ToDictionary(number => $"key{number}"));

        var report = Diff(baseline, baseline.Replace("key", "Key"));

        Assert.Contains("PascalCase", report);
        Assert.InRange(report.Split('\n').Length, 1, 80);
    }

    [Theory]
    [InlineData("paid", "p\u0430id", "has U+0430 for U+0061")]
    [InlineData("a b", "a\u2009b", "has U+2009 for U+0020")]
    [InlineData("1-2", "1\u20132", "has U+2013 for U+002D")]
    [InlineData("caf\u00e9", "cafe\u0301", "has U+0065 U+0301 for U+00E9")]
    [InlineData("paid", "pa\u200bid", "also has U+200B")]
    [InlineData("pa\u00adid", "paid", "lacks U+00AD")]
    [InlineData("paid", "paid\U000E0041", "\"paid\\udb40\\udc41\"")]
    [InlineData("paid", "paid\U000E0041", "also has U+E0041")]
    [InlineData("A10", "A1O", "has U+004F for U+0030")]
    public void Texts_that_look_alike_show_their_code_points(string expected, string found, string words)
    {
        var json = $"{{'a': '{found}'}}";

        Assert.Contains(words, Diff($"{{'a': '{expected}'}}", json));
        Assert.Contains(words, Match($"{{'a': 'enum:other,{expected}|null'}}", json));
    }

    [Fact]
    public async Task A_key_and_a_value_that_look_alike() =>
        await Verify(Match("{'sum': 'int', 'status': 'enum:new,paid'}", "{'\u0455um': 1, 'status': 'p\u0430id'}"));

    [Theory]
    [InlineData("paid", "payd")]
    [InlineData("caf\u00e9", "cafe")]
    [InlineData("\u0434\u0430", "no")]
    public void Texts_that_differ_visibly_show_no_code_points(string expected, string found) =>
        Assert.DoesNotContain("U+", Diff($"'{expected}'", $"'{found}'"));

    [Theory]
    [InlineData("^pa.*", "regex:^pa.*")]
    [InlineData("(new|paid)", "regex:(new|paid)")]
    [InlineData(@"\d{2}:\d{2}", @"regex:\d{2}:\d{2}")]
    [InlineData("/[a-z]+/", "regex:[a-z]+\"")]
    public void A_regex_without_its_name_is_told_so(string regex, string rule)
    {
        var error = Assert.Throws<SchemaException>(() => LiteSchema.FromObject(new { a = regex }, Dialect.Dsl));

        Assert.Contains(rule, error.Message);
    }

    [Fact]
    public void A_regex_that_a_lite_schema_takes_as_text_is_told_so()
    {
        var report = LiteSchema.Parse("""{"a": "^pa.*"}""").Check("""{"a": "paid"}""").ToString();

        Assert.Contains("""{"!is": "regex:^pa.*"}""", report);
    }

    private static string Json(string text) => text.Replace('\'', '"').ReplaceLineEndings("\n");

    private static string WithKeys(Func<string, string> convert) =>
        Regex.Replace(Order, @"\w+(?=':)", key => convert(key.Value));

    private static string Match(string schema, string json) =>
        Report(LiteSchema.Parse(Json(schema), Dialect.Dsl).Check(Json(json)));

    private static string Diff(string baseline, string json) => Report(JsonDiff.Compare(Json(baseline), Json(json)));

    private static string Report(MatchResult result)
    {
        Assert.False(result.IsMatch);
        return result.ToString();
    }
}
