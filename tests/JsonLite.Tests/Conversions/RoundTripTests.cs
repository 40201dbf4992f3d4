using JsonLite.Tests.Cases;

namespace JsonLite.Tests.Conversions;

public class RoundTripTests
{
    public static IEnumerable<object[]> ValidCases =>
        SchemaCaseTests.Cases.Where(row => !CaseFile.Find((string)row[0], (string)row[1]).Has("invalid"));

    [Fact]
    public void Lite_gives_the_verdicts_of_the_schema_that_it_was_written_from()
    {
        foreach (var entry in RandomSchemas.Cases(seed: 2, count: 600))
        {
            var schema = entry.Load();
            var lite = schema.ToLite();
            var again = LiteSchema.Parse(lite);
            Agree(entry, lite, schema, document => again.IsMatch(document));
        }
    }

    [Theory]
    [MemberData(nameof(ValidCases))]
    public void Lite_gives_the_expected_verdicts_of_every_dialect(string file, string name)
    {
        var entry = CaseFile.Find(file, name);
        var options = entry.Has("python") ? new SchemaOptions().WithPython() : new SchemaOptions();
        var original = LiteSchema.Parse(entry.Raw("schema"), Enum.Parse<Dialect>(file, ignoreCase: true), options);

        var lite = LiteSchema.Parse(original.ToLite(), Dialect.Lite, options);

        Assert.All(entry.List("match"), json => Assert.True(lite.IsMatch(json)));
        Assert.All(entry.List("mismatch"), json => Assert.False(lite.IsMatch(json)));
    }

    [Fact]
    public void JsonSchemaNet_gives_our_verdict_on_every_export_without_a_warning()
    {
        List<bool> verdicts = [];
        var exports = ExactExports(seed: 3, count: 600).ToList();
        foreach (var (entry, schema, export) in exports)
        {
            verdicts.AddRange(Agree(entry, export, schema, new Peer(export).IsValid));
        }

        Assert.InRange(exports.Count, 360, 599);
        Assert.InRange(verdicts.Count(isMatch => isMatch), verdicts.Count * 0.3, verdicts.Count * 0.7);
    }

    [Fact]
    public void An_export_without_a_warning_keeps_its_verdicts_through_import_lite_and_export()
    {
        var exports = ExactExports(seed: 4, count: 300).Where(one => !one.Export.Contains("minContains"));
        foreach (var (entry, schema, export) in exports)
        {
            var imported = LiteSchema.Parse(export, Dialect.JsonSchema);
            Agree(entry, export, schema, document => imported.IsMatch(document));

            var lite = LiteSchema.Parse(imported.ToLite());
            var again = LiteSchema.Parse(lite.ToJsonSchema(out var warnings), Dialect.JsonSchema);
            Assert.Empty(warnings);
            Agree(entry, export, schema, document => again.IsMatch(document));
        }
    }

    [Theory]
    [InlineData("""{"!items": """, "}", 160)]
    [InlineData("""{"!unordered": [null, {"!type": "array"}, """, "]}", 60)]
    [InlineData("""{"!minItems": 1, "!anyOf": [1, """, "]}", 160)]
    public void Deep_nesting_does_not_multiply_the_output(string opening, string closing, int levels)
    {
        var nested = string.Concat([.. Enumerable.Repeat(opening, levels), "[]", .. Enumerable.Repeat(closing, levels)]);
        var schema = LiteSchema.Parse(nested);

        Assert.All([schema.ToLite(), schema.ToJsonSchema()], text =>
        {
            var objects = text.Count(letter => letter == '{');
            Assert.InRange(objects, levels, levels * 20);
        });
    }

    private static IEnumerable<(RandomCase Entry, LiteSchema Schema, string Export)> ExactExports(int seed, int count)
    {
        foreach (var entry in RandomSchemas.Cases(seed, count))
        {
            var schema = entry.Load();
            var export = schema.ToJsonSchema(out var warnings);
            if (warnings is [])
            {
                yield return (entry, schema, export);
            }
        }
    }

    /// <summary>Asserts that the schema and its conversion agree on each document, and returns the verdicts.</summary>
    private static bool[] Agree(RandomCase entry, string converted, LiteSchema schema, Func<string, bool> other)
    {
        List<bool> verdicts = [];
        foreach (var document in entry.Documents)
        {
            var isMatch = schema.IsMatch(document);
            Assert.True(isMatch == other(document), $"{entry}\nsays {isMatch} of {document}, unlike\n{converted}");
            verdicts.Add(isMatch);
        }

        return [.. verdicts];
    }
}
