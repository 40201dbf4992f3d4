using JsonLite.Tests.Schemas;
using static JsonLite.Tests.JsonSchemas.Imported;

namespace JsonLite.Tests.JsonSchemas;

public sealed class SchemaUrlTests : IDisposable
{
    private const string Prefix = "https://example.com/schemas/";

    private readonly TempFolder _folder = new();

    public SchemaUrlTests()
    {
        _folder.Write("vendor/money.json", """{"$ref": "types/numbers.json#/positive"}""");
        _folder.Write("vendor/types/numbers.json", """{"positive": {"type": "number", "minimum": 0}}""");
        _folder.Write("vendor/escape.json", """{"$ref": "../outside.json"}""");
        _folder.Write("outside.json", "true");
    }

    private SchemaOptions Mapped => new SchemaOptions().WithSchemaUrl(Prefix, _folder.PathOf("vendor"));

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("""{"$ref": "https://example.com/schemas/money.json"}""")]
    [InlineData("""{"$ref": "https://EXAMPLE.com/schemas/money#"}""")]
    [InlineData("""{"$id": "https://example.com/schemas/mine.json", "$ref": "money.json"}""")]
    [InlineData("""{"$id": "https://example.com/mine.json", "$ref": "/schemas/types/numbers.json#/positive"}""")]
    public void A_mapped_URL_leads_to_its_file(string text) => Import(text, Mapped).AssertTellsApart("1", "-1");

    [Fact]
    public void Lite_can_name_a_mapped_URL()
    {
        var schema = Schema.Lite("""{"!ref": "https://example.com/schemas/types/numbers.json#/positive"}""", Mapped);

        schema.AssertTellsApart("1", "-1");
    }

    [Fact]
    public void The_longest_prefix_wins()
    {
        _folder.Write("other/numbers.json", """{"positive": {"const": 7}}""");
        var options = new SchemaOptions()
            .WithSchemaUrl($"{Prefix}types", _folder.PathOf("other"))
            .WithSchemaUrl(Prefix, _folder.PathOf("vendor"));

        Import($$"""{"$ref": "{{Prefix}}money.json"}""", options).AssertTellsApart("7", "1");
    }

    [Theory]
    [InlineData("../outside.json")]
    [InlineData("%2e%2e/outside.json")]
    [InlineData("..%2foutside.json")]
    [InlineData("..%5coutside.json")]
    [InlineData("a%00.json")]
    [InlineData("escape.json")]
    public void No_URL_leads_out_of_the_folder(string rest) =>
        Assert.Throws<SchemaException>(() => Import($$"""{"$ref": "{{Prefix}}{{rest}}"}""", Mapped));

    [Fact]
    public void No_link_leads_out_of_the_folder()
    {
        // Windows lets only administrators make links.
        if (OperatingSystem.IsWindows())
        {
            return;
        }

        Directory.CreateSymbolicLink(_folder.PathOf("vendor/up"), _folder.Path);
        File.CreateSymbolicLink(_folder.PathOf("vendor/cash.json"), _folder.PathOf("vendor/money.json"));
        File.CreateSymbolicLink(_folder.PathOf("vendor/through.json"), "up/outside.json");
        File.CreateSymbolicLink(_folder.PathOf("vendor/circle.json"), "circle.json");

        Assert.Throws<SchemaException>(() => Import($$"""{"$ref": "{{Prefix}}up/outside.json"}""", Mapped));
        Assert.Throws<SchemaException>(() => Import($$"""{"$ref": "{{Prefix}}through.json"}""", Mapped));
        Assert.Throws<SchemaException>(() => Import($$"""{"$ref": "{{Prefix}}circle.json"}""", Mapped));
        Import($$"""{"$ref": "{{Prefix}}cash.json"}""", Mapped).AssertTellsApart("1", "-1");
    }

    [Fact]
    public void A_mapped_URL_without_a_file_names_the_folder()
    {
        var refusal = Schema.Refusal(() => Import($$"""{"$ref": "{{Prefix}}mony.json"}""", Mapped));

        Assert.EndsWith("vendor\", and there is no file \"mony.json\" in it.", refusal);
    }

    [Theory]
    [InlineData("""{"$id": "https://example.org/mine.json", "$ref": "vendor/money.json"}""")]
    [InlineData("""{"$id": "https://example.com/schemas/mine.json", "$ref": "vendor/money.json"}""")]
    [InlineData("""{"allOf": [{"$id": "https://example.org/inner/", "$ref": "vendor/money.json"}]}""")]
    public void A_relative_reference_that_nothing_else_resolves_is_a_file_beside_this_one(string text) =>
        LiteSchema.Load(_folder.Write("a.schema.json", text), Mapped).AssertTellsApart("1", "-1");

    [Fact]
    public void A_file_without_a_draft_has_that_of_the_draft_4_file_which_names_it()
    {
        _folder.Write("id.json", """{"type": "integer"}""");
        var path = _folder.Write("a.schema.json", $$"""{"$schema": "{{Four}}", "$ref": "id.json"}""");

        LiteSchema.Load(path).AssertTellsApart("1", "1.0");
    }

    [Fact]
    public void A_mapped_meta_schema_gives_the_draft_and_the_vocabularies()
    {
        _folder.Write("vendor/meta.json", $$"""
            {"$schema": "{{Of2020}}", "$vocabulary": {"https://json-schema.org/draft/2020-12/vocab/applicator": true, "urn:example:a": false} }
            """);

        var schema = Import($$"""{"$schema": "{{Prefix}}meta.json", "items": false, "minItems": 1}""", Mapped);

        schema.AssertTellsApart("[]", "[1]");
        Assert.EndsWith("\"minItems\" is ignored: the meta-schema does not have it.", Assert.Single(schema.Warnings));
    }

    [Fact]
    public void A_meta_schema_that_requires_an_unknown_vocabulary_is_refused()
    {
        _folder.Write("vendor/meta.json", $$"""{"$schema": "{{Of2020}}", "$vocabulary": {"urn:example:a": true} }""");

        var refusal = Schema.Refusal(() => Import($$"""{"$schema": "{{Prefix}}meta.json"}""", Mapped));

        Assert.EndsWith("requires the vocabulary \"urn:example:a\", which is not known.", refusal);
    }

    [Fact]
    public void JSON_Schema_can_refer_to_our_own_dialects()
    {
        _folder.Write("common.jsd", """{"!defs": {"id": "int:1:"}}""");
        var path = _folder.Write("a.schema.json", """{"items": {"$ref": "common.jsd#id"}}""");

        LiteSchema.Load(path).AssertTellsApart("[1]", "[0]");
    }

    [Theory]
    [InlineData("https://example.com/schemas/=vendor", 1, "")]
    [InlineData("https://example.com/schemas/", 2, "--schema-url takes PREFIX=FOLDER")]
    [InlineData("schemas=vendor", 2, "\"schemas\" is not the start of a URL")]
    [InlineData("https://example.com/schemas/=vendr", 2, "there is no folder \"vendr\"")]
    [InlineData("https://example.org/=vendor", 2, "--schema-url https://example.com/schemas/=FOLDER")]
    public void The_command_takes_mappings(string mapping, int exitCode, string error)
    {
        _folder.Write("a.schema.json", $$"""{"$ref": "{{Prefix}}money.json"}""");

        var outcome = Shell.JsonLite(_folder, ["match", "a.schema.json", "-", "--schema-url", mapping], "-1");

        Assert.Equal(exitCode, outcome.ExitCode);
        Assert.Contains(error, outcome.Error);
    }
}
