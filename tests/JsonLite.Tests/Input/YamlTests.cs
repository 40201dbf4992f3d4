using System.Text;
using JsonLite.Documents;
using JsonLite.Documents.Yaml;

namespace JsonLite.Tests.Input;

public class YamlTests
{
    [Theory]
    [InlineData("[NO, yes, on, Off, 2030-01-31, 1_000, 12:30, 1.2.3]", """["NO","yes","on","Off","2030-01-31","1_000","12:30","1.2.3"]""")]
    [InlineData("[~, null, NULL, True, FALSE, tRUE]", """[null,null,null,true,false,"tRUE"]""")]
    [InlineData("['1', \"true\", !!str 2, !!int '3', ! 4, !Ref 5]", """["1","true","2",3,"4","5"]""")]
    [InlineData("[+1, 017, -00, .5, -1., +1.e3, 0o17, 0xFF, ., +, .inf]", """[1,17,-0,0.5,-1.0,1.0e3,15,255,".","+",".inf"]""")]
    [InlineData("[9007199254740993, 0.10000000000000000001, 1E400]", "[9007199254740993,0.10000000000000000001,1E400]")]
    [InlineData("0xFFFFFFFFFFFFFFFFF", "295147905179352825855")]
    [InlineData("200: a\n1.10: b\nnull: c\nd:", """{"200":"a","1.10":"b","null":"c","d":null}""")]
    [InlineData("a: |\n  1\n  \"2\"\nb: >-\n  3\n  4\n", """{"a":"1\n\"2\"\n","b":"3 4"}""")]
    [InlineData("a: \"\\u00e9 \\uD83D\\uDE00 \\/\"", """{"a":"é 😀 /"}""")]
    [InlineData("%YAML 1.2\n---\na: 1 # one\n...\n", """{"a":1}""")]
    [InlineData("\uFEFFa: 1\r\n---\r\n", """{"a":1}""")]
    [InlineData("a: &x [1]\nb: *x\nc: &x 2\nd: *x", """{"a":[1],"b":[1],"c":2,"d":2}""")]
    [InlineData("- &x {a: 1, b: 1}\n- {<<: *x, a: 2}", """[{"a":1,"b":1},{"a":2,"b":1}]""")]
    [InlineData("<<: [{a: 1}, {a: 2, b: 2}]", """{"a":1,"b":2}""")]
    [InlineData("a: b\u2028c\nd: '\u0085'", """{"a":"b\u2028c","d":"\u0085"}""")]
    [InlineData("a:\n\t\n  \t\r\n\t# one\n  b: 1\n\t", """{"a":{"b":1}}""")]
    [InlineData("a: |\n  1\n  \t\n  2", """{"a":"1\n\t\n2"}""")]
    [InlineData("'<<': 1", """{"<<":1}""")]
    public void YamlIsReadAsTheSameDataInJson(string yaml, string json)
    {
        Assert.Equal(json, Read(yaml).RawText);
    }

    [Fact]
    public void ValuesAndKeysKeepTheirLinesAndColumns()
    {
        var root = Read("# A comment\nfirst: &shared\n  é:   [1, two]\n\nsecond: *shared\n");

        var list = root.Find("second")!.Value.Find("é")!.Value;

        Assert.Equal("api.yaml:5:1", root.Find("second")!.Value.KeySource.WithColumn());
        Assert.Equal("api.yaml:3:3", list.KeySource.WithColumn());
        Assert.Equal("api.yaml:3:12", list.Children.Last().Source.WithColumn());
    }

    [Theory]
    [InlineData("a: 1\n  b: 2", "is not valid YAML at line 2")]
    [InlineData("a:\n\tb: 2", "is not valid YAML at line 2")]
    [InlineData("a:\n  b: 1\n\tc: 2", "at line 3, column 1: a tab cannot indent")]
    [InlineData("a: 1\nb: [1, 2\nc: 3", "is not valid YAML at line")]
    [InlineData("a: 1\nb: 'open", "is not valid YAML at line 2")]
    [InlineData("200: a\n'200': b", "has the repeated key \"200\" at line 2, column 1")]
    [InlineData("a: 1\nb: *c", "line 2, column 4: the alias *c needs a value with the anchor &c")]
    [InlineData("a: &a 1\nb: &a [*a]", "line 2, column 8: the alias *a")]
    [InlineData("a: 1\n<<: 2", "line 2, column 1: the merge key << needs a mapping")]
    [InlineData("a: {{b}}", "line 1, column 5: this key is a list or a mapping")]
    [InlineData("a: !!int x", "\"x\" does not have the type that its tag names")]
    [InlineData("a: 1\n---\nb: 2", "line 3, column 1: a second document")]
    [InlineData("# Nothing\n", "is empty")]
    public void BadYamlGetsTheCauseAndTheLine(string yaml, string words)
    {
        var error = Assert.Throws<JsonLiteException>(() => Read(yaml));

        Assert.True(error.Message.Contains(words), error.Message);
    }

    [Fact]
    public void AliasesCountAgainstTheSizeLimit()
    {
        var levels = Enumerable.Range(1, 40).Select(level => $"- &a{level} [*a{level - 1}, *a{level - 1}]\n");
        var yaml = "- &a0 laugh\n" + string.Concat(levels);

        var error = Assert.Throws<JsonLiteException>(() => Read(yaml));

        Assert.Contains("grows past the limit of 256 MiB at line 25", error.Message);
    }

    [Theory]
    [InlineData("- &a [[1]]\n- [*a]", "line 2, column 4")]
    [InlineData("[[[[1]]]]", "line 1, column 4")]
    public void NestingCountsAgainstTheDepthLimit(string yaml, string place)
    {
        var error = Assert.Throws<JsonLiteException>(() => Read(yaml, new JsonLimits { MaxDepth = 3 }));

        Assert.Contains($"deeper than the limit of 3 levels at {place}", error.Message);
    }

    [Fact]
    public void DamagedYamlIsReadOrRefusedWithOurOwnError()
    {
        const string Yaml = "%YAML 1.2\n---\na: &x\n  - {b: 'c', \"d\\n\": !!int 1}\n  - |\n    e\n? f\n: *x\n<<: {g: [h]}\n";
        const string Damage = "[]{}:,-?&*!|>'\"%@`#\\\t\n \0";
        var random = new Random(1);
        for (var run = 0; run < 3000; run++)
        {
            var damaged = Yaml.ToCharArray();
            damaged[random.Next(damaged.Length)] = Damage[random.Next(Damage.Length)];
            damaged[random.Next(damaged.Length)] = Damage[random.Next(Damage.Length)];
            var text = new string(damaged, 0, random.Next(damaged.Length / 2, damaged.Length));

            var error = Record.Exception(() => Read(text));

            Assert.True(error is null or JsonLiteException, $"{text}\n{error}");
        }
    }

    [Theory]
    [InlineData("api.YML", "{a: 1}")]
    [InlineData("api", "a: 1")]
    [InlineData("api", " {\"a\":1}")]
    public void TheExtensionOrElseTheTextDecidesTheLanguage(string file, string text)
    {
        var document = JsonOrYaml.Read(Encoding.UTF8.GetBytes(text), new Origin("description", file), new JsonLimits());

        Assert.Equal("{\"a\":1}", document.Root.RawText);
    }

    private static Node Read(string yaml, JsonLimits limits = null)
    {
        var origin = new Origin("description", "api.yaml");
        return YamlReader.Read(Encoding.UTF8.GetBytes(yaml), origin, limits ?? new JsonLimits()).Root;
    }
}
