namespace JsonLite.Tests.OpenApi;

public class DiscriminatorTests : OpenApiTest
{
    private const string Pet = "{type: object, required: [kind], discriminator: {propertyName: kind}}";
    private const string ToPet = "{$ref: '#/components/schemas/Pet'}";
    private const string ToCat = "{$ref: '#/components/schemas/Cat'}";
    private const string HasLives = "{required: [lives]}";
    private const string NamedOrNumbered = "anyOf: [{required: [name]}, {required: [id]}]";

    [Theory]
    [InlineData("{$ref: pet.yaml}", "{$ref: pet.yaml}", "pet.yaml")]
    [InlineData(ToPet, "{$ref: pet.yaml}", "pet.yaml")]
    [InlineData(ToPet, "{$ref: pet.yaml}", "api.yaml#/components/schemas/Pet")]
    [InlineData(ToPet, Pet, "api.yaml#/components/schemas/Pet")]
    public void A_subtype_in_another_file_is_picked_by_its_name(string body, string pet, string parent)
    {
        Folder.Write("pet.yaml", Pet);
        Folder.Write("feline.yaml", $"allOf: [{{$ref: '{parent}'}}, {HasLives}]");
        DescribeBody(body, $"{{Pet: {pet}, Cat: {{$ref: feline.yaml}}, Lost: {{$ref: lost.yaml}}}}");

        ShouldPass("""{"kind": "Cat", "lives": 9}""");
        ShouldFail("""{"kind": "Cat"}""", "lives");
        ShouldFail("""{"kind": "feline", "lives": 9}""", "expected \"Pet\" or \"Cat\"");
    }

    [Fact]
    public void A_listed_file_has_the_name_that_the_description_gives_it()
    {
        Folder.Write("cat.yaml", HasLives);
        Folder.Write("dog.yaml", "required: [barks]");
        DescribeBody(
            "{oneOf: [{$ref: cat.yaml}, {$ref: dog.yaml}], discriminator: {propertyName: kind}}",
            "{Cat: {$ref: cat.yaml}}");

        ShouldPass("""{"kind": "Cat", "lives": 9}""");
        ShouldPass("""{"kind": "dog", "barks": true}""");
        ShouldFail("""{"kind": "Cat", "barks": true}""", "lives");
    }

    [Theory]
    [InlineData(ToPet)]
    [InlineData(ToCat)]
    public void A_discriminator_in_a_part_of_allOf_belongs_to_the_whole_type(string body)
    {
        DescribeBody(body, $$"""

                Pet:
                  discriminator: {propertyName: kind, mapping: {cat: Cat} }
                Cat:
                  allOf:
                    - {{ToPet}}
                    - required: [lives]
                      discriminator: {propertyName: kind, mapping: {lion: Lion} }
                Lion:
                  allOf: [{{ToCat}}, {required: [mane]}]
            """);

        ShouldPass("""{"kind": "cat", "lives": 9}""");
        ShouldPass("""{"kind": "lion", "lives": 9, "mane": true}""");
        ShouldFail("""{"kind": "lion", "lives": 9}""", "mane");
        ShouldFail("""{"kind": "lion", "mane": true}""", "lives");
        ShouldFail("""{"kind": "zebra", "lives": 9}""", "$.kind");
    }

    [Theory]
    [InlineData(NamedOrNumbered, $"{{allOf: [{ToPet}, {HasLives}]}}")]
    [InlineData($"oneOf: [{ToCat}], {NamedOrNumbered}", HasLives)]
    [InlineData($"oneOf: [{ToCat}], {NamedOrNumbered}", $"{{allOf: [{ToPet}, {HasLives}]}}")]
    [InlineData("required: [name]", HasLives)]
    public void What_a_base_demands_holds_for_each_type_that_it_picks(string demands, string cat)
    {
        const string Discriminator = "discriminator: {propertyName: kind, mapping: {cat: Cat}}";
        DescribeBody(ToPet, $"{{Pet: {{{Discriminator}, {demands}}}, Cat: {cat}}}");

        ShouldPass("""{"kind": "cat", "name": "Tom", "lives": 9}""");
        ShouldFail("""{"kind": "cat", "lives": 9}""", "name");
        ShouldFail("""{"kind": "cat", "name": "Tom"}""", "lives");
        ShouldFail("""{"kind": "zebra", "name": "Tom", "lives": 9}""", "$.kind");
    }

    [Theory]
    [InlineData("{oneOf: [{properties: {kind: {enum: [Lion]}}, required: [mane]}]}")]
    [InlineData("{oneOf: [{$ref: '#/components/schemas/Lion'}], discriminator: {propertyName: kind}}")]
    public void An_alternative_that_is_a_union_has_the_tags_of_its_members(string cat)
    {
        DescribeBody(
            $"{{oneOf: [{ToCat}, {{$ref: '#/components/schemas/Dog'}}], discriminator: {{propertyName: kind}}}}",
            $"{{Cat: {cat}, Lion: {{required: [mane]}}, Dog: {{type: object}}}}");

        ShouldPass("""{"kind": "Lion", "mane": true}""");
        ShouldFail("""{"kind": "Lion"}""", "mane");
        ShouldFail("""{"kind": "Zebra", "mane": true}""", "$.kind");
    }

    private void ShouldPass(string body) => ShouldPassSilently(Check("GET /a", 200, body, Json));

    private void ShouldFail(string body, string words) => ShouldFailWith(words, Check("GET /a", 200, body, Json));
}
