using JsonLite.Tests.Cases;

namespace JsonLite.Tests.Sampling;

public class SamplePropertyTests
{
    public static IEnumerable<object[]> SatisfiableCases =>
        SchemaCaseTests.Cases.Where(row => HasMatch(file: (string)row[0], name: (string)row[1]));

    [Theory]
    [MemberData(nameof(SatisfiableCases))]
    public void A_case_that_has_a_match_has_samples(string file, string name)
    {
        var entry = CaseFile.Find(file, name);
        var options = entry.Has("python") ? new SchemaOptions().WithPython() : new SchemaOptions();
        var schema = LiteSchema.Parse(entry.Raw("schema"), Enum.Parse<Dialect>(file, ignoreCase: true), options);

        // No guess has the keys that this code reads.
        var template = name == "python on structures" ? entry.List("match")[0].GetRawText() : null;

        Samples.Of(schema, seeds: 5, template);
    }

    [Fact]
    public void Every_sample_matches_and_nearly_every_satisfiable_schema_has_one()
    {
        var seed = 0;
        var satisfiable = 0;
        var missed = new List<string>();
        foreach (var example in RandomSchemas.Cases(seed: 5, count: 1000))
        {
            var schema = example.Load();
            var witness = Array.Find(example.Documents, json => schema.IsMatch(json));
            if (witness is not null)
            {
                satisfiable++;
            }

            try
            {
                var sample = schema.Sample(seed);
                Assert.True(schema.IsMatch(sample), $"{sample} for {example}");
            }
            catch (SchemaException error)
            {
                // Without a witness, the schema may be one that nothing satisfies.
                if (witness is not null)
                {
                    missed.Add($"{example}\n  matches {witness}\n  {error.Message}");
                }
            }

            seed++;
        }

        Assert.InRange(satisfiable, 600, seed);
        Assert.True(missed.Count <= satisfiable / 200, string.Join('\n', missed));
    }

    [Fact]
    public void A_template_that_matches_is_kept_whole()
    {
        var templates = 0;
        foreach (var example in RandomSchemas.Cases(seed: 6, count: 300, documents: 3))
        {
            var schema = example.Load();
            foreach (var template in example.Documents.Where(json => schema.IsMatch(json)))
            {
                var sample = Samples.Of(schema, seeds: 1, template)[0];

                var differences = JsonDiff.Compare(template, sample).Mismatches;
                Assert.All(differences, difference => Assert.Equal(MismatchKind.Unexpected, difference.Kind));
                templates++;
            }
        }

        Assert.InRange(templates, 100, 900);
    }

    [Fact]
    public void An_inferred_schema_has_samples()
    {
        foreach (var example in RandomSchemas.Cases(seed: 7, count: 200, documents: 4))
        {
            var schema = LiteSchema.Infer(example.Documents, example.Dialect, formats: true);

            Samples.Of(schema, seeds: 2);
        }
    }

    private static bool HasMatch(string file, string name) => CaseFile.Find(file, name).List("match") is not [];
}
