namespace JsonLite.Tests.Reports;

public class ReportTests
{
    private static string Report(string schema, string json, bool full = false)
    {
        var result = LiteSchema.Parse(schema, Dialect.Dsl).Check(json);
        return result.ToString(full).ReplaceLineEndings("\n");
    }

    private static string Join(int count, Func<int, string> item) => string.Join(',', Enumerable.Range(0, count).Select(item));

    [Fact]
    public Task Five_hundred_like_failures_are_grouped()
    {
        // One item in 26 is right, which leaves 500 of the 520.
        static string Item(int index)
        {
            var price = index % 26 == 0 ? "9.5" : "\"9.50\"";
            return $$"""{"sku": "SKU-{{index}}", "price": {{price}}}""";
        }

        const string Schema = "{\n\"total\": \"int\",\n\"items\": [{\"sku\": \"str\", \"price\": \"number\"}, \"...\"]\n}";
        var json = $$"""{"total": "520", "items": [{{Join(520, Item)}}]}""";

        return Verify(Report(Schema, json));
    }

    [Fact]
    public Task Control_characters_are_escaped_and_long_strings_show_where_they_differ()
    {
        var start = string.Concat(Enumerable.Repeat("All work and no play. ", 20));
        var schema = $$"""{"text": "str:{{start}}Jack sleeps.", "bell": "int", "price": "int", "name": "str:Zoe"}""";
        var bell = @"\u001b[2J\n" + '\u202E';
        var json = $$"""{"text": "{{start}}Jill sleeps.", "bell": "{{bell}}", "price": 1.50E+2, "name": "Zo\u00eb 😀", "a\tb": 1}""";

        return Verify(Report(schema, json));
    }

    [Fact]
    public Task Many_different_failures_are_cut_and_counted()
    {
        var members = Join(300, index => $"\"key{index}\": {index}");

        return Verify(Report("{}", "{" + members + "}"));
    }

    [Fact]
    public Task A_fault_far_down_is_reached_in_a_few_lines()
    {
        const string Schema = """{"!defs": {"n": {"a": {"!anyOf": ["int", {"!ref": "#n"}]}}}, "!ref": "#n"}""";
        var json = string.Concat(Enumerable.Repeat("{\"a\": ", 40)) + "true" + new string('}', 40);

        return Verify(Report(Schema, json));
    }

    [Fact]
    public void The_full_report_has_every_mismatch()
    {
        var numbers = Join(300, index => $"{index}");

        var report = Report("[\"str\", \"...\"]", $"[{numbers}]", full: true);

        var marks = report.Split("<- expected").Length - 1;
        Assert.Equal(300, marks);
    }

    [Fact]
    public void No_report_is_much_over_eighty_lines() => Assert.All(Enumerable.Range(0, 300), seed =>
    {
        var random = new Diffing.RandomJson(seed);
        var baseline = random.Value(depth: 6);

        var report = JsonDiff.Compare(baseline, random.Changed(baseline)).ToString(full: false);

        Assert.InRange(report.Split('\n').Length, 1, 82);
    });

    [Fact]
    public void A_failure_can_be_thrown()
    {
        var schema = LiteSchema.FromObject(new { Id = 7 });
        schema.Check("""{"id": 7}""").ThrowIfFailed();

        var error = Assert.Throws<MismatchException>(schema.Check("{}").ThrowIfFailed);

        Assert.Equal(schema.Check("{}").ToString(), error.Message);
    }
}
