using System.Runtime.CompilerServices;
using JsonLite.Documents;
using JsonLite.Paths;

namespace JsonLite.Tests.JsonPaths;

public class PathTests
{
    private const string Texts = """["a", "ax", "xb", "a\n", "b", [1, 2], "it's"]""";
    private const string Keys = """{"a": 1, "a\u00a0": 2, "$": {"a": 3}, "match(": 4, "$id": 5, "x-y": {"0": 6}}""";
    private const string Items = """[{"a": 1}, {"a": "1"}, {"a": null}, {}]""";

    [Theory]
    [InlineData(Keys, "['match(']", "4")]
    [InlineData(Keys, "$ .a", "1")]
    [InlineData(Keys, "$\t.a", "1")]
    [InlineData(Keys, "$\n['a']", "1")]
    [InlineData(Keys, "$\r\n..a", "1 3")]
    [InlineData(Keys, "$.a\u00A0", "2")]
    [InlineData(Keys, "$[ \"\\u0061\" ,\n'$id' ]", "1 5")]
    [InlineData(Texts, "[-1]", "\"it's\"")]
    [InlineData(Texts, "[:4:2]", "\"a\" \"xb\"")]
    [InlineData(Texts, "[1,0,0]", "\"ax\" \"a\" \"a\"")]
    [InlineData(Texts, "[2::-1]", "\"xb\" \"ax\" \"a\"")]
    [InlineData(Texts, "[::0]", "")]
    [InlineData(Texts, "[6:9007199254740991]", "\"it's\"")]
    [InlineData(Texts, "[4294967296]", "")]
    [InlineData(Texts, "/5/1", "2")]
    public void A_segment_selects_what_the_standard_says(string json, string path, string values) =>
        Assert.Equal(values, Select(json, path));

    [Theory]
    [InlineData("$id", "5")]
    [InlineData(" a ", "1")]
    [InlineData("x-y.0", "6")]
    [InlineData("..a", "1 3")]
    [InlineData("*.a", "3")]
    [InlineData("[?@['0'] && !@.a == 3].*", "6")]
    public void A_short_form_selects_what_its_long_form_does(string path, string values) =>
        Assert.Equal(values, Select(Keys, path));

    [Theory]
    [InlineData(Items, "@.a == 1.0", "{\"a\":1}")]
    [InlineData(Items, "@.a == null", "{\"a\":null}")]
    [InlineData(Items, "!@.a", "{}")]
    [InlineData(Items, "@.a == @.b", "{}")]
    [InlineData(Items, "@.a >= @.b", "{}")]
    [InlineData(Items, "@.a != 1 && (@.a < '2' || @.a <= null)", "{\"a\":\"1\"} {\"a\":null}")]
    [InlineData(Items, "@.a == 1 || @.a == '1' && @.b", "{\"a\":1}")]
    [InlineData(Items, "@[?@ == $[0].a]", "{\"a\":1}")]
    [InlineData("[1e400, 0.1]", "@ > 1e399 || @ == 0.100000000000000000000000000000001", "1e400")]
    [InlineData("[\"😀\", \"a\"]", "@ > '\\uFFFD'", "\"😀\"")]
    [InlineData("[\"😀\", \"ab\", 1]", "length(@) == 1", "\"😀\"")]
    [InlineData(Texts, "count(@[0,0,*]) == 4 && value(@[1]) == 2", "[1,2]")]
    [InlineData(Texts, "value(@.*) == 1", "")]
    [InlineData(Texts, "@ == 'it\\'s' || @ == \"a\\n\"", "\"a\\n\" \"it's\"")]
    [InlineData(Texts, "match(@, 'a|b')", "\"a\" \"b\"")]
    [InlineData(Texts, "search(@, 'x')", "\"ax\" \"xb\"")]
    [InlineData("[\"(\", \"a\"]", "match(@, @)", "\"a\"")]
    public void A_filter_holds_where_the_standard_says(string json, string condition, string values) =>
        Assert.Equal(values, Select(json, $"$[?{condition}]"));

    [Theory]
    [InlineData(".", "\u2028", true)]
    [InlineData(".", "\u2029", true)]
    [InlineData(".", "😀", true)]
    [InlineData(".", "\r", false)]
    [InlineData("a", "a\n", false)]
    [InlineData("[.]", "x", false)]
    [InlineData(@"\.", "x", false)]
    [InlineData(@"\\.", "\\\u2028", true)]
    [InlineData(@"[\].]", "x", false)]
    [InlineData(@"\p{Lu}+", "A𐐀", true)]
    [InlineData(@"\p{L}", "😀", false)]
    [InlineData(@"\P{L}", "𐐀", false)]
    [InlineData(@"\p{C}", "😀", false)]
    [InlineData(@"[^\p{So}a]", "😀", false)]
    [InlineData(@"[\P{L}a]+", "a😀1", true)]
    [InlineData(@"\d{2}", "12", true)]
    public void A_regex_means_what_it_does_as_an_i_regexp(string regex, string text, bool matches)
    {
        var found = Select($"[{JsonText.Quote(text)}]", $"$[?match(@, {JsonText.Quote(regex)})]");
        Assert.Equal(matches, found != "");
    }

    [Theory]
    [InlineData("a b", "expected a dot or a bracket before \"b\"")]
    [InlineData("a.", "expected a key or * at its end")]
    [InlineData("$...a", "expected a key or *")]
    [InlineData("a[]", "expected a key in quotes")]
    [InlineData("a[01]", "must be written 1")]
    [InlineData("a[-0]", "must be written 0")]
    [InlineData("a[9007199254740992]", "too large")]
    [InlineData("a['b", "a closing quote")]
    [InlineData("a['\t']", "needs an escape")]
    [InlineData(@"a['\d']", "no known escape")]
    [InlineData(@"a['\uD800']", "half of a surrogate pair")]
    [InlineData("a[?@.b = 1]", "compares with ==")]
    [InlineData("a[?@.b =~ /x/]", "tests a regex with match()")]
    [InlineData("a[?@.b == new]", "write text as 'new'")]
    [InlineData("a[?@.b == 01]", "is not a value")]
    [InlineData("a[?@.b.0 == 1]", "write an index as [0]")]
    [InlineData("a[?@.* == 1]", "can select several values")]
    [InlineData("a[?true]", "expected a comparison")]
    [InlineData("a[?length(@)]", "expected a comparison")]
    [InlineData("a[?count(1) == 1]", "expected a path")]
    [InlineData("a[?size(@) == 1]", "no size()")]
    [InlineData("a[?match(@, 'a') == true]", "expected \"]\"")]
    [InlineData("a[?match(@, 'a)(b')]", "not a valid regex")]
    public void What_has_no_meaning_is_refused(string path, string cause) =>
        Assert.Contains(cause, Assert.Throws<JsonLiteException>(() => PathQuery.Parse(path)).Message);

    [Theory]
    [InlineData("(")]
    [InlineData("!")]
    [InlineData("length(")]
    [InlineData("@[?")]
    public void A_filter_cannot_overflow_the_stack(string opening)
    {
        var path = "$[?" + string.Concat(Enumerable.Repeat(opening, 100_000));
        Assert.Contains("nested too deeply", Assert.Throws<JsonLiteException>(() => PathQuery.Parse(path)).Message);
    }

    [Theory]
    [InlineData("[?@.a == 1]")]
    [InlineData("[?@.a == $[0].a]")]
    [InlineData("[?match(@.a, @.a)]")]
    public void A_filter_does_not_keep_the_documents_that_it_has_seen(string text)
    {
        var path = PathQuery.Parse(text);

        var document = UseOnNewDocument(path);
        GC.Collect();

        Assert.False(document.IsAlive);
        GC.KeepAlive(path);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static WeakReference UseOnNewDocument(PathQuery path)
    {
        var root = Node.Parse(Items);
        Assert.NotEmpty(path.Select(root).Found);
        return new WeakReference(root.Document);
    }

    private static string Select(string json, string path) =>
        string.Join(' ', PathQuery.Parse(path).ListNodes(Node.Parse(json)).Select(JsonText.Compact));
}
