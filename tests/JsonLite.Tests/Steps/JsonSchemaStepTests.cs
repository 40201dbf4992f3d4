using JsonLite.Documents;
using JsonLite.Http.Projects;

namespace JsonLite.Tests.Steps;

public class JsonSchemaStepTests : DoubtTest
{
    [Fact]
    public async Task A_broken_format_warns_and_fails_in_strict_mode()
    {
        Folder.Write("api.yaml", "openapi: 3.1.0\ncomponents: { schemas: { Id: { type: string, format: uuid } } }");
        Respond("""{"id": "cedar"}""");

        var warning = await Warns("""Then the response at "id" matches schema "api.yaml#/components/schemas/Id" """);

        Assert.StartsWith("warning: api.yaml:2:46: The value at $.id breaks the format \"uuid\"", warning);
    }

    [Fact]
    public async Task The_setting_maps_URLs_to_a_folder_of_the_project()
    {
        Folder.Write("jsonlite.json", """{"schemaUrls": {"https://example.com/": "vendor"}}""");
        Folder.Write("vendor/order.json", """{"required": ["id"]}""");
        Folder.Write("order.schema.json", """{"$ref": "https://example.com/order.json"}""");
        Respond("{}");

        var run = await Run("""Then the response matches schema "order.schema.json" """);

        Assert.Contains("vendor/order.json:1", Assert.IsType<MismatchException>(run.Error).Message);
    }

    [Fact]
    public void A_prefix_that_is_no_URL_is_refused_with_its_place()
    {
        var settings = Node.Parse("""{"schemaUrls": {"example.com": "vendor"}}""");

        var error = Assert.Throws<JsonLiteException>(() => SettingsReader.Read(settings));

        Assert.Contains(":1:17: \"example.com\" is not the start of a URL", error.Message);
    }
}
