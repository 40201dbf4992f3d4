using System.Collections.Specialized;
using System.Dynamic;
using System.Net;
using System.Numerics;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using JsonLite.Objects;
using Microsoft.AspNetCore.Mvc;

namespace JsonLite.Tests.Objects;

public class ObjectJsonTests
{
    private const string CardJson = """{"last4":"1111"}""";

    private static readonly Card Card = new("1111");

    private static readonly Dictionary<string, (object Value, string Json)> Written = new()
    {
        ["abstract member"] = (new Sale(Card), $$"""{"pay":{{CardJson}}}"""),
        ["concrete member"] = (new Holder<Card>(new GoldCard("1", 2)), """{"item":{"points":2,"last4":"1"}}"""),
        ["interface member"] = (new Holder<IPayment>(new Coin(5)), """{"item":{"cents":5}}"""),
        ["explicit member"] = (new Holder<IPriced>(new Ticket(9)), """{"item":{"seat":"A1","price":9}}"""),
        ["member of its owner's type"] = (
            new Link { Next = new NamedLink { Name = "b" } },
            """{"next":{"name":"b","next":null}}"""),
        ["items"] = (new List<IPayment[]> { new IPayment[] { Card, null } }, $"[[{CardJson},null]]"),
        ["dictionary"] = (new Dictionary<int, Payment> { [1] = Card }, $$"""{"1":{{CardJson}}}"""),
        ["pair"] = (KeyValuePair.Create("a", (Payment)Card), $$"""{"key":"a","value":{{CardJson}}}"""),
        ["reference tuple"] = (Tuple.Create((Payment)Card), $$"""{"item1":{{CardJson}}}"""),
        ["one object twice"] = (new[] { Card, Card }, $"[{CardJson},{CardJson}]"),
        ["polymorphic"] = (new Holder<Pet>(new Dog(Card)), $$$"""{"item":{"kind":"dog","paid":{{{CardJson}}}}}"""),
        ["listed type"] = (new Holder<Dog>(new Dog(null)), """{"item":{"paid":null}}"""),
        ["below a listed type"] = (new Holder<Dog>(new Puppy(null, 8)), """{"item":{"weeks":8,"paid":null}}"""),
        ["fall-back"] = (new Holder<Vehicle>(new Taxi(4, 9)), """{"item":{"$type":"car","doors":4}}"""),
        ["big integer"] = (new Holder<BigInteger?>(BigInteger.Pow(10, 30)), """{"item":1000000000000000000000000000000}"""),
        ["enum"] = (new Holder<Enum>(DayOfWeek.Monday), """{"item":1}"""),
        ["empty anonymous"] = (new { }, "{}"),
        ["marker"] = (new Sale(new Cash()), """{"pay":{}}"""),
        ["plain object"] = (new object(), "{}"),
        ["ignored"] = (new Ignored("x"), "{}"),
        ["attributes"] = (new Annotated(), """{"n":["3"],"email":"a@b.example","included":1,"late":true}"""),
        ["converter"] = (new Holder<Sku>(new Sku("A-1")), """{"item":"A-1"}"""),
        ["computed"] = (new Cents(250), """{"amount":2.5}"""),
        ["flag and count"] = (new Toggle(on: true, uses: 2), """{"isEnabled":true,"count":2}"""),
        ["bookkeeping"] = (new Customer(), """{"tags":["new"]}"""),
        ["null of a refused type"] = (new Holder<Exception>(null), """{"item":null}"""),
        ["own list"] = (new TagList { "a" }, """["a"]"""),
        ["query"] = (new Holder<IEnumerable<int>>(Enumerable.Range(1, 2).Select(n => n * 2)), """{"item":[2,4]}"""),
        ["expando"] = (Expando(), $$"""{"Pay":{{CardJson}}}"""),
        ["node"] = (new Holder<JsonNode>(JsonNode.Parse("[1]")), """{"item":[1]}"""),
        ["uri"] = (new Uri("https://shop.example/a#b"), "\"https://shop.example/a#b\""),
        ["problem"] = (new ProblemDetails { Title = "Gone" }, """{"title":"Gone"}"""),
        ["point"] = (new System.Drawing.Point(1, 2), """{"isEmpty":false,"x":1,"y":2}"""),
        ["complex"] = (new Complex(1, 0), """{"real":1,"imaginary":0,"magnitude":1,"phase":0}"""),
    };

    private static readonly Dictionary<string, (object Value, string Advice)> Refused = new()
    {
        ["private state"] = (new Email("a@b.example"), "keeps \"address\" private"),
        ["private state beside a flag"] = (new Quantity(2), "keeps \"_count\" private"),
        ["private state beside properties"] = (new Money(5), "keeps \"Amount\" private"),
        ["private state of a base type"] = (new Euro(5), "keeps \"Amount\" private"),
        ["explicit member"] = (new Ticket(9), "keeps \"Price\" private"),
        ["unlisted type"] = (new List<Dog> { new Puppy(Card, 8) }, "[JsonDerivedType]"),
        ["tuple"] = ((1, 2), "public fields"),
        ["request"] = (new HttpRequestMessage { Content = new StringContent("1") }, "pass its Content"),
        ["response"] = (new HttpResponseMessage(), "by itself"),
        ["content"] = (new StringContent("1"), "by itself"),
        ["RestSharp request"] = (new RestSharp.RestRequest(), "pass its Content"),
        ["stream"] = (new MemoryStream(), "by itself"),
        ["reader"] = (new StringReader("1"), "ReadToEnd"),
        ["writer"] = (new StringWriter(), "ToString()"),
        ["file"] = (new FileInfo("a.json"), "file's text"),
        ["lazy"] = (new Lazy<int>(1), "its Value"),
        ["task"] = (Task.FromResult(1), "Await it"),
        ["value task"] = (new ValueTask<int>(1), "Await it"),
        ["configured task"] = (Task.FromResult(1).ConfigureAwait(false), "Await it"),
        ["awaiter"] = (Task.FromResult(1).GetAwaiter(), "Await it"),
        ["async sequence"] = (AsyncEnumerable.Range(1, 2), "Await its items"),
        ["dynamic"] = (new Bag(), "ExpandoObject"),
        ["Newtonsoft"] = (Newtonsoft.Json.Linq.JToken.Parse("[1]"), "Formatting.None"),
        ["delegate"] = ((Func<int>)(() => 1), "Call the delegate"),
        ["type"] = (typeof(int), "its Name"),
        ["exception"] = (new InvalidOperationException("a"), "anonymous object"),
        ["builder"] = (new StringBuilder("1"), "ToString()"),
        ["regex"] = (new Regex("a+"), "ToString()"),
        ["address"] = (IPAddress.IPv6Loopback, "ToString()"),
        ["xml"] = (XElement.Parse("<a/>"), "ToString()"),
        ["name values"] = (new NameValueCollection { ["a"] = "1" }, "Only its keys"),
        ["groups"] = (new[] { 1, 2 }.GroupBy(number => number), "its Key"),
        ["page"] = (new PageOf<int> { Total = 9 }, "Only its items"),
        ["page as a sequence"] = (new Holder<IEnumerable<int>>(new PageOf<int>()), "Only its items"),
        ["schema"] = (LiteSchema.Parse("1"), "compiled schema"),
        ["getter that throws"] = (new Broken(), "Broken.Total cannot be written as JSON, because it threw KeyNotFound"),
        ["sequence that throws"] = (new[] { 0 }.Select(zero => 1 / zero), "divide by zero"),
        ["cycle"] = (Cycle(), "The Link holds itself"),
        ["list in itself"] = (ListInItself(), "cycle"),
        ["endless"] = (new Endless(), "cannot be written as JSON"),
    };

    public static TheoryData<string> WrittenKinds => [.. Written.Keys];

    public static TheoryData<string> RefusedKinds => [.. Refused.Keys];

    [Theory]
    [MemberData(nameof(WrittenKinds))]
    public void What_an_object_holds_is_written_without_a_warning(string kind)
    {
        var written = ObjectJson.Write(Written[kind].Value);

        Assert.Equal(Written[kind].Json, Encoding.UTF8.GetString(written.Bytes));
        Assert.Empty(written.Warnings);
    }

    [Theory]
    [MemberData(nameof(RefusedKinds))]
    public void What_would_lose_data_is_refused_at_any_depth(string kind)
    {
        var (value, advice) = Refused[kind];
        var nested = new { Items = new Dictionary<string, object[]> { ["a"] = [value] } };

        Assert.Contains(advice, Assert.Throws<JsonLiteException>(() => LiteSchema.FromObject(value)).Message);
        Assert.Contains(advice, Assert.Throws<JsonLiteException>(() => LiteSchema.Parse("null").CheckObject(nested)).Message);
    }

    [Fact]
    public void Objects_that_differ_only_in_a_derived_type_fail_each_assertion()
    {
        var sale = JsonAssert.That(new Sale(Card));
        var other = new Sale(new Card("2222"));

        Assert.Contains("$.pay.last4", Assert.Throws<MismatchException>(() => sale.IsSameJsonAs(other)).Message);
        Assert.Contains("$.pay.last4", Assert.Throws<MismatchException>(() => sale.MatchesLiteSchema(other)).Message);
    }

    [Fact]
    public void A_disposed_document_is_named_as_the_cause()
    {
        var document = JsonDocument.Parse("[1]");
        var element = document.RootElement;
        document.Dispose();

        Assert.All<object>([document, element, new { element }], subject =>
        {
            var failure = Assert.Throws<MismatchException>(() => JsonAssert.That(subject).DoesNotMatchLiteSchema("2"));
            Assert.Contains("disposed", failure.Message);
        });
    }

    private static ExpandoObject Expando()
    {
        var expando = new ExpandoObject();
        expando.TryAdd("Pay", Card);
        return expando;
    }

    private static Link Cycle()
    {
        var link = new Link();
        link.Next = new Link { Next = link };
        return link;
    }

    private static List<object> ListInItself()
    {
        List<object> list = [];
        list.Add(list);
        return list;
    }
}
