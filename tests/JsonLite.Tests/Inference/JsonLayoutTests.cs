using JsonLite.Documents;
using JsonLite.Text;

namespace JsonLite.Tests.Inference;

public class JsonLayoutTests
{
    [Theory]
    [InlineData("""["str","..."]""", """["str", "..."]""")]
    [InlineData("[1.50,1E3,-0,[],{}]", "[1.50, 1E3, -0, [], {}]")]
    [InlineData("""{"gr\u00f6\u00dfe":"\u65e5\n\u001b"}""", """{ "größe": "日\n\u001b" }""")]
    [InlineData("""{"!items":{"!type":["str","null"]}}""", """{ "!items": { "!type": ["str", "null"] } }""")]
    [InlineData("""{"a":1,"b":{"c":2,"d":[3]}}""", "{\n  \"a\": 1,\n  \"b\": { \"c\": 2, \"d\": [3] }\n}")]
    [InlineData("""[{"a":1,"b":{"c":2}},"..."]""", "[\n  {\n    \"a\": 1,\n    \"b\": { \"c\": 2 }\n  },\n  \"...\"\n]")]
    public void What_is_short_and_flat_stays_on_one_line(string json, string expected) =>
        Assert.Equal(expected, JsonLayout.Write(Node.Parse(json)));

    [Fact]
    public void What_is_too_wide_gets_a_line_for_each_item()
    {
        var item = $"\"{new string('x', 120)}\"";

        Assert.Equal($"[\n  {item},\n  1\n]", JsonLayout.Write(Node.Parse($"[{item},1]")));
    }
}
