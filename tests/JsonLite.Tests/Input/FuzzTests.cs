using System.Text;
using JsonLite.Bdd.Arguments;
using JsonLite.Documents;
using JsonLite.Http.Projects;
using JsonLite.Interpolation;
using JsonLite.Paths;
using JsonLite.Tests.Cases;

namespace JsonLite.Tests.Input;

/// <summary>
/// Damages valid input for each parser of our own. Only our own errors may come out. FUZZ_RUNS sets a longer run.
/// </summary>
public class FuzzTests
{
    private const string Document = """{"a": [1, {"b": "2024-02-29", "c": null}, [2.5]], "x-y": "é😀", "id": 1e400}""";

    private static readonly int Runs = int.Parse(Environment.GetEnvironmentVariable("FUZZ_RUNS") ?? "3000");

    private static readonly string[] Splinters =
    [
        .. "\"'\\|:,.[]{}()<>$@*?!#%&=~/^+-_ 019eE\0\n\té".Select(unit => $"{unit}"),
        "😀", "\ud800", "${", "${a}", "$${", "..", "\"...\"", "null", "[]", "{}", "-1", "1e999999999", "99999999999999999999",
        "\\u", "(?", "%Y", " and ", "\"!ref\"", "\"#\"",
    ];

    private static readonly string[] Paths =
    [
        "$.a[*].b",
        "a[1:-1:2]",
        "$..['x-y', 0]",
        "/a/1/~0b",
        "$.a[?@.b == 'x' && !(@.c < 1) || match(@.b, '2.*')]",
        "$[?length(@) > $.id]",
        "x-y",
        "a[-1]",
    ];

    private static readonly Variables Variables = new(name => name switch
    {
        "a" => Node.FromText("x'\"\\|*"),
        "n" => Node.Parse("[1]"),
        _ => throw new JsonLiteException("Unknown."),
    });

    [Fact]
    public void Dsl_rules()
    {
        string[] rules =
        [
            "int:1:99|null",
            "str:a\\|b",
            "regex:(?P<n>[a-z\\d]+)(?P=n){1,2}\\Z|absent",
            "enum:a,b\\,c",
            "number::1e3",
            "bool:True|empty:list",
            "regex:^[^\\w-]*?\\b(?i:x)$",
        ];

        Fuzz(rules, text => Use(LiteSchema.Parse(JsonText.Quote(text), Dialect.Dsl)));
    }

    [Fact]
    public void Datetime_formats()
    {
        string[] formats = ["%Y-%m-%d %H:%M", "%a %b %d %I:%M:%S %p %Z %y", "%G-W%V-%u %j %U %w %f%z %%", "%c|%x %X"];

        Fuzz(formats, text => Use(LiteSchema.Parse(JsonText.Quote($"datetime:{text}"), Dialect.Dsl)));
    }

    [Theory]
    [InlineData(Dialect.Lite)]
    [InlineData(Dialect.Dsl)]
    [InlineData(Dialect.Fields)]
    public void Dialect_readers(Dialect dialect)
    {
        var file = $"{dialect}".ToLowerInvariant();
        var schemas = CaseFile.All(file).Select(entry => entry.Raw("schema"));

        Fuzz(schemas, text => Use(LiteSchema.Parse(text, dialect)));
    }

    [Fact]
    public void The_json_schema_reader()
    {
        const string WithReferences = """{"type": ["object", "null"], "properties": {"a": {"$ref": "#/$defs/a~1b"}},"""
            + """ "$defs": {"a/b": {"items": {"$ref": "#"}, "minItems": 1}}, "required": ["id"]}""";
        const string WithCondition = """{"if": {"const": 1}, "then": {"multipleOf": 2},"""
            + """ "else": {"pattern": "^a+$", "enum": [1, "a"]}, "additionalProperties": false}""";

        Fuzz([WithReferences, WithCondition], text => Use(LiteSchema.Parse(text, Dialect.JsonSchema)));
    }

    [Fact]
    public void Paths_in_a_diff() => Fuzz(Paths, text =>
    {
        PathQuery.Parse(text).Select(Node.Parse(Document));

        var options = new DiffOptions { ExactlyIn = [text], Unordered = [text] };
        _ = JsonDiff.Compare(Document, Document.Replace("1,", ""), options).ToString();
    });

    [Fact]
    public void Path_lists()
    {
        string[] lists = [PathList.Join(Paths), string.Join(", ", Paths), "a.${a}, b[${n}] and /c/${a}"];

        Fuzz(lists, text => PathList.Split(text).ForEach(path => PathTemplate.Parse(path, Variables)));
    }

    [Fact]
    public void Variables_wherever_they_land()
    {
        string[] templates = ["""{"${a}": ${n}, "b": ["regex:${a}|int:${n}", "$${a}"]} // ${a}""", "\"str:${a}\"", "[${a}]"];

        Fuzz(templates, text =>
        {
            Variables.FillJson(text);
            Variables.FillCode(text);
            UrlTemplate.Fill(text, Variables);

            var document = DocumentReader.Read(Variables.QuoteBare(text), Dialects.SchemaFile.OriginOf(null), new JsonLimits());
            var file = new Dialects.SchemaFile(document, Dialect.Dsl, Path.GetFullPath) { Variables = Variables };
            Use(LiteSchema.Compile(file, new SchemaOptions()));
        });
    }

    [Fact]
    public void Settings()
    {
        const string Example = """{"baseUrl": "a", "headers": {"A": 1}, "timeoutSeconds": 1.5,"""
            + """ "folders": ["a"], "maskedPaths": ["$..a"], "seed": 1, "maxBytes": 10}""";

        Fuzz([Example], text => SettingsReader.Read(Node.Parse(text)));
    }

    [Fact]
    public void Documents_as_bytes() => Fuzz([Document], text =>
    {
        JsonDiff.Compare(Encoding.UTF8.GetBytes(text), Document).ToKeyMap();
        JsonDiff.Compare(Document, Encoding.Unicode.GetBytes(text));
    });

    private static void Fuzz(IEnumerable<string> examples, Action<string> parse)
    {
        var seeds = examples.ToArray();
        var random = new Random(1);
        var accepted = 0;
        for (var run = 0; run < Runs; run++)
        {
            var text = Pick(random, seeds);
            var edits = random.Next(1, 4);
            for (var edit = 0; edit < edits; edit++)
            {
                text = Damage(random, text, seeds);
            }

            var error = Record.Exception(() => parse(text));

            Assert.True(error is null or JsonLiteException, $"{JsonText.Quote(text)}\n{error}");
            if (error is null)
            {
                accepted++;
            }
        }

        // The run shows little if the parser takes nearly everything or nearly nothing.
        var onePercent = Runs / 100;
        Assert.InRange(accepted, onePercent, Runs - onePercent);
    }

    /// <summary>Replaces up to two characters with nothing, with the end of an example or with a splinter.</summary>
    private static string Damage(Random random, string text, string[] examples)
    {
        var start = random.Next(text.Length + 1);
        var other = Pick(random, examples);
        var inserted = random.Next(4) switch
        {
            0 => "",
            1 => other[random.Next(other.Length)..],
            _ => Pick(random, Splinters),
        };
        var end = Math.Min(start + random.Next(3), text.Length);
        return text[..start] + inserted + text[end..];
    }

    private static string Pick(Random random, string[] choices) => choices[random.Next(choices.Length)];

    private static void Use(LiteSchema schema)
    {
        foreach (var json in new[] { Document, "\"2024-02-29 10:00\"", "1.5", "[]" })
        {
            _ = schema.Check(json).ToString();
        }
    }
}
