using JsonLite.Tests.Steps;

namespace JsonLite.Tests.JsonSchemas;

public class YamlSchemaTests : StepTest
{
    private const string Order = "type: object\nproperties:\n  id: { type: integer }";

    public YamlSchemaTests() => Respond("""{"id": "seven"}""");

    [Theory]
    [InlineData("order.schema.yaml")]
    [InlineData("order.schema.yml")]
    public async Task The_extension_says_that_it_is_a_JSON_Schema(string name)
    {
        Folder.Write(name, Order);

        Assert.Contains($"$.id  {name}:3", await Fails($"Then the response matches schema \"{name}\""));
    }

    [Fact]
    public async Task Another_name_is_told_what_to_be()
    {
        Folder.Write("order.yaml", Order);

        Assert.Contains("End its name in .schema.yaml", await Refuses("Then the response matches schema \"order.yaml\""));
    }

    [Fact]
    public async Task A_lite_schema_may_have_any_name()
    {
        Folder.Write("order.yaml", """{"id": "seven"}""");

        await Passes("Then the response matches schema \"order.yaml\"");
    }

    [Fact]
    public void Of_two_types_only_the_narrower_is_worded()
    {
        var schema = LiteSchema.Parse("""{"allOf": [{"type": ["object", "null"]}, {"type": "object"}]}""", Dialect.JsonSchema);

        Assert.Equal("expected an object, found the number 1", schema.Check("1").Mismatches[0].Message);
    }
}
