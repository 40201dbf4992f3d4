using JsonLite.Documents;
using JsonLite.Documents.Yaml;
using JsonLite.Loading;
using JsonLite.Tests.Schemas;

namespace JsonLite.Tests.JsonSchemas;

public sealed class DescriptionSchemaTests : IDisposable
{
    private const string Shop = """
        openapi: 3.0.3
        components:
          schemas:
            Order:
              type: object
              required: [id, pin]
              properties:
                id: { type: integer, minimum: 0, exclusiveMinimum: true }
                pin: { $ref: "#/components/schemas/Pin" }
                country: { type: string, enum: [NO, SE], nullable: true }
                parent: { nullable: true, allOf: [{ $ref: "#/components/schemas/Order" }] }
                total: { $ref: "types.yaml#/Money" }
            Pin: { type: string, writeOnly: true }
            Signed:
              allOf: [{ $ref: "#/components/schemas/Order" }, { required: [pin, country] }]
            Broken: { $ref: "#/components/schemas/Nowhere" }
            Payment:
              oneOf: [{ $ref: "#/components/schemas/Card" }, { $ref: "#/components/schemas/Transfer" }]
              discriminator: { propertyName: kind, mapping: { card: Card, "7": "#/components/schemas/Transfer" } }
            Card: { type: object, properties: { last4: { type: string } } }
            Transfer: { type: object, properties: { iban: { type: string } } }
            Pet:
              type: object
              required: [kind]
              discriminator: { propertyName: kind }
            Cat:
              allOf: [{ $ref: "#/components/schemas/Pet" }, { properties: { lives: { type: integer } } }]
            Dog:
              allOf: [{ $ref: "#/components/schemas/Pet" }, { properties: { barks: { type: boolean } } }]
            Puppy:
              allOf: [{ $ref: "#/components/schemas/Dog" }, { required: [weeks] }]
            CatOrDog:
              oneOf: [{ $ref: "#/components/schemas/Cat" }, { $ref: "#/components/schemas/Dog" }]
            Shape:
              oneOf: [{ $ref: "#/components/schemas/Circle" }, { $ref: "#/components/schemas/Square" }]
              discriminator: { propertyName: kind }
            Circle:
              allOf: [{ $ref: "#/components/schemas/Shape" }]
              properties: { kind: { enum: [round] } }
              required: [radius]
            Square:
              allOf: [{ $ref: "#/components/schemas/Shape" }, { required: [side] }]
            MaybeShape: { nullable: true, allOf: [{ $ref: "#/components/schemas/Shape" }] }
        """;

    private readonly TempFolder _folder = new();
    private readonly string _path;

    public DescriptionSchemaTests()
    {
        _path = _folder.Write("api.yaml", Shop);
        _folder.Write("types.yaml", "Money: { type: number, nullable: true }");
    }

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("Order", """{"id": 1}""", """{"id": 0}""")]
    [InlineData("Order", """{"id": 1, "country": null, "parent": null, "total": null}""", """{"id": null}""")]
    [InlineData("Order", """{"id": 1, "country": "NO"}""", """{"id": 1, "pin": "1234"}""")]
    [InlineData("Order", """{"id": 1, "parent": {"id": 2}}""", """{"id": 1, "parent": {"id": "2"}}""")]
    [InlineData("Signed", """{"id": 1, "country": "NO"}""", """{"id": 1}""")]
    [InlineData("Payment", """{"kind": "card", "iban": 1}""", """{"kind": "card", "last4": 1}""")]
    [InlineData("Payment", """{"kind": "Transfer"}""", """{"kind": "cash"}""")]
    [InlineData("Payment", """{"kind": 7}""", "{}")]
    [InlineData("Pet", """{"kind": "Cat", "barks": 1}""", """{"kind": "Cat", "lives": "9"}""")]
    [InlineData("Pet", """{"kind": "Pet"}""", """{"kind": "Fish"}""")]
    [InlineData("Pet", """{"kind": "Puppy", "weeks": 1}""", """{"kind": "Puppy"}""")]
    [InlineData("Cat", """{"kind": "Cat"}""", """{"lives": 9}""")]
    [InlineData("CatOrDog", """{"kind": "Cat"}""", """{"kind": "Dog", "barks": 1}""")]
    [InlineData("CatOrDog", """{"kind": "Puppy", "weeks": 1}""", """{"kind": "Pet"}""")]
    [InlineData("Shape", """{"kind": "round", "radius": 1}""", """{"kind": "Square", "radius": 1}""")]
    [InlineData("Square", """{"kind": "Square", "side": 1}""", """{"kind": "Square"}""")]
    [InlineData("MaybeShape", "null", """{"kind": "round"}""")]
    public void A_schema_of_a_description_is_read_as_that_of_a_response(string name, string valid, string invalid)
    {
        var schema = LiteSchema.Load($"{_path}#/components/schemas/{name}");

        schema.AssertTellsApart(valid, invalid);
        Assert.Empty(schema.Warnings);
        Assert.True(schema.IsMatch(schema.Sample(seed: 1)));
    }

    [Theory]
    [InlineData("swagger: 2.0", "x-nullable", true)]
    [InlineData("swagger: '2.0'", "nullable", false)]
    [InlineData("openapi: 3.0.0", "nullable", true)]
    [InlineData("openapi: 3.0.0", "x-nullable", false)]
    [InlineData("openapi: 3.1.0", "nullable", false)]
    [InlineData("title: no description", "nullable", false)]
    public void Each_version_has_its_own_word_for_null(string version, string flag, bool takesNull)
    {
        var path = _folder.Write("other.yaml", $"{version}\nname: {{ type: string, {flag}: true }}");

        Assert.Equal(takesNull, LiteSchema.Load($"{path}#/name").IsMatch("null"));
    }

    [Theory]
    [InlineData("3.0.3", true)]
    [InlineData("3.1.0", false)]
    public void Keywords_beside_a_reference_count_from_3_1(string version, bool isMatch)
    {
        var path = _folder.Write("other.yaml", $"openapi: {version}\na: {{ $ref: '#/b', maximum: 1 }}\nb: {{}}");

        Assert.Equal(isMatch, LiteSchema.Load($"{path}#/a").IsMatch("2"));
    }

    [Fact]
    public void A_file_is_any_value()
    {
        var path = _folder.Write("other.json", """{"swagger": "2.0", "definitions": {"Report": {"type": "file"}}}""");

        Assert.True(LiteSchema.Load($"{path}#/definitions/Report").IsMatch("[]"));
    }

    [Fact]
    public void A_misspelt_pointer_gets_a_suggestion()
    {
        var outcome = Shell.JsonLite(_folder, ["check", "api.yaml#/components/schemas/Ordr"]);

        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains("there is no key \"Ordr\". Did you mean \"Order\"?", outcome.Error);
    }

    [Fact]
    public Task A_report_has_the_lines_of_the_description()
    {
        _folder.Write("all.jsl", """
            {
              "order": {"!ref": "api.yaml#/components/schemas/Order"},
              "payments": {"!items": {"!ref": "api.yaml#Payment"}},
              "pets": {"!items": {"!ref": "api.yaml#Pet"}}
            }
            """);
        const string Body = """
            {
              "order": {"id": 0, "pin": "1", "country": "DK", "total": "1"},
              "payments": [{"kind": "cash"}, {"kind": "card", "last4": 1}, {}, "a"],
              "pets": [{"kind": "Fish"}, {"kind": "Cat", "lives": "9"}, {}]
            }
            """;

        return Verify(Shell.JsonLite(_folder, ["match", "all.jsl", "-"], Body).Out);
    }

    [Fact]
    public void The_parts_of_a_file_share_its_text_until_it_changes()
    {
        var card = LiteSchema.Load($"{_path}#/components/schemas/Card");
        var transfer = LiteSchema.Load($"{_path}#/components/schemas/Transfer");
        Assert.Same(card.Root.Source.Document, transfer.Root.Source.Document);

        _folder.Write("api.yaml", "components: { schemas: { Card: { const: 1 }, Pet: { const: 2 } } }");

        LiteSchema.Load($"{_path}#/components/schemas/Pet").AssertTellsApart("2", "1");
        LiteSchema.Load($"{_path}#/components/schemas/Card").AssertTellsApart("1", "2");
    }

    [Fact]
    public void A_path_with_a_hash_of_its_own_is_still_a_path()
    {
        var path = _folder.Write("C#/a.b#c.jsl", "1");

        LiteSchema.Load(path).AssertTellsApart("1", "2");
    }

    [Fact]
    public void Threads_share_a_description_and_a_fault_blocks_only_what_needs_it()
    {
        var root = YamlReader.Read(File.ReadAllBytes(_path), new Origin("description"), new JsonLimits()).Root;
        var named = root.Find("components").Value.Find("schemas").Value.Children.ToList();
        var schemas = new DescriptionSchemas(root.Document, _path, new SchemaOptions());

        var failed = named.Concat(named).AsParallel().Where(schema => Record.Exception(() => schemas.At(schema)) is not null);

        Assert.Equal(["Broken", "Broken"], failed.Select(schema => schema.Name).ToList());
        Assert.Same(schemas.At(named[0]), schemas.At(named[0]));
        Assert.EndsWith("types.yaml", Assert.Single(schemas.Sources).FullPath);
    }
}
