using System.Text.Json;
using JsonLite.Tests.Conversions;

namespace JsonLite.Tests.Sampling;

public class ImportedSampleTests
{
    [Fact]
    public void A_schema_without_types_gets_the_types_that_its_keywords_are_about()
    {
        var schema = LiteSchema.Parse(
            """
            {
              "allOf": [
                {"$ref": "#/$defs/entity"},
                {"properties": {"tags": {"items": {"pattern": "^#[a-z]+$"}, "minItems": 1}}, "required": ["tags"]}
              ],
              "$defs": {"entity": {"properties": {"id": {"type": "integer", "minimum": 1}}, "required": ["id"]}}
            }
            """,
            Dialect.JsonSchema);

        Assert.All(Samples.Of(schema).Select(sample => JsonElement.Parse(sample)), sample =>
        {
            Assert.Matches("^[0-9]+$", sample.GetProperty("id").GetRawText());
            Assert.StartsWith("#", sample.GetProperty("tags")[0].GetString());
        });
    }

    [Fact]
    public void Nearly_every_satisfiable_JSON_Schema_has_a_sample()
    {
        var values = new RandomValues(new Random(8));
        var schemas = new RandomJsonSchemas(values);
        var satisfiable = 0;
        var missed = new List<string>();
        for (var seed = 0; seed < 500; seed++)
        {
            var text = schemas.Next();
            var schema = ImportUnlessRefused(text);
            if (schema is null)
            {
                continue;
            }

            var documents = values.Several(20, 20, () => values.Value());
            if (!documents.Any(json => schema.IsMatch(json)))
            {
                continue;
            }

            satisfiable++;
            try
            {
                Assert.True(schema.IsMatch(schema.Sample(seed)), text);
            }
            catch (SchemaException error)
            {
                missed.Add($"{text}\n  {error.Message}");
            }
        }

        var summary = $"{missed.Count} of {satisfiable}:\n{string.Join('\n', missed)}";
        Assert.True(satisfiable > 250, summary);
        Assert.True(missed.Count <= satisfiable / 200, summary);
    }

    private static LiteSchema ImportUnlessRefused(string text)
    {
        try
        {
            return LiteSchema.Parse(text, Dialect.JsonSchema);
        }
        catch (SchemaException)
        {
            return null;
        }
    }
}
