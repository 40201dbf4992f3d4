namespace JsonLite.Tests.Sampling;

public static class Samples
{
    /// <summary>A sample for each of some seeds, all checked against the schema.</summary>
    public static string[] Of(LiteSchema schema, int seeds = 20, string template = null)
    {
        var samples = new string[seeds];
        for (var seed = 0; seed < seeds; seed++)
        {
            var sample = template is null ? schema.Sample(seed) : schema.Sample(seed, template);
            Assert.True(schema.IsMatch(sample), $"Seed {seed} gives {sample} for {schema}");
            samples[seed] = sample;
        }

        return samples;
    }

    public static string[] Of(string dsl, int seeds = 20, string template = null) =>
        Of(LiteSchema.Parse(dsl, Dialect.Dsl), seeds, template);
}
