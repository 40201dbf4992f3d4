using static JsonLite.Tests.Schemas.Schema;

namespace JsonLite.Tests.Schemas;

public class FieldsTests
{
    private const string Payment = """
        {
          "pay": {"#type": "enum", "#options": {"card": {"last4": {"#type": "string", "#required": true}}, "cash": {}}},
          "card": {"#type": "placeholder"},
          "cash": {"#type": "placeholder"}
        }
        """;

    private const string Unknowns = """
        {
          "zip": {"#type": "postcode", "#required": true, "#max_length": 5, "#country": "DE"},
          "sku": {"#type": "string", "#validator": "in_stock"},
          "size": {"#type": "integer", "#max_vaule": 9}
        }
        """;

    private static readonly SchemaOptions Lenient = new() { Lenient = true };

    [Theory]
    [InlineData("{}")]
    [InlineData("""{"pay": "cash", "cash": {}, "card": 7}""")]
    [InlineData("""{"pay": "card"}""", "$.card: missing; expected an object")]
    [InlineData("""{"pay": "card", "card": null}""", "$.card: expected an object, found null")]
    [InlineData("""{"pay": "card", "card": {"last": "1"}}""", "$.card.last: unexpected key, found \"1\"; did you mean \"last4\"?", "$.card.last4: missing; expected a string")]
    [InlineData("""{"pay": "cash", "cash": {"last4": "1"}}""", "$.cash.last4: unexpected key, found \"1\"")]
    [InlineData("""{"pay": "Card"}""", "$.pay: expected \"card\" or \"cash\", found \"Card\"")]
    public void Only_the_sibling_of_the_chosen_option_is_checked(string json, params string[] faults) =>
        Assert.Equal(faults, Fields(Payment).Faults(json));

    [Fact]
    public void Options_work_in_a_fieldset_in_a_list()
    {
        var schema = Fields($$"""{"all": {"#type": "list", "#items": {"#type": "fieldset", {{Payment[1..]}} } }""");

        var faults = schema.Faults("""{"all": [{}, {"pay": "card", "card": {}}]}""");

        Assert.Equal(["$.all[1].card.last4: missing; expected a string"], faults);
    }

    [Theory]
    [InlineData("[]", "is an object that maps names to fields")]
    [InlineData("""{"#type": "string"}""", "is an object that maps names to fields")]
    [InlineData("""{"a": {"#type": "enum", "#options": {"b": "Label"}}, "b": {"#type": "placeholder"}}""", "An option is an object")]
    [InlineData("""{"a": {"#type": "enum", "#options": {"b": {"c": {"#type": "itn"}}}}, "b": {"#type": "placeholder"}}""", "Unknown type")]
    [InlineData("""{"a": {"#type": "enum", "#options": {"b": {}}}, "b": {"#type": "string"}}""", "needs a sibling")]
    public void The_root_and_each_option_must_be_valid_fields(string schema, string message) =>
        Assert.Contains(message, Refusal(() => Fields(schema)));

    [Fact]
    public void Lenient_mode_lists_all_that_it_skips()
    {
        string[] expected =
        [
            "schema:2:11: Unknown type \"postcode\"",
            "schema:2:69: Unknown attribute \"#country\"",
            "schema:3:30: Unknown validator \"in_stock\"",
            "schema:4:32: Unknown attribute \"#max_vaule\"",
        ];

        var firstSentences = Fields(Unknowns, Lenient).Warnings.Select(warning => warning.Split('.')[0]);

        Assert.Equal(expected, firstSentences);
        Assert.Empty(Fields(Payment, Lenient).Warnings);
    }

    [Theory]
    [InlineData("""{"zip": "x", "sku": "x", "size": 10}""", true)]
    [InlineData("{}", false)]
    [InlineData("""{"zip": "123456"}""", false)]
    [InlineData("""{"zip": "x", "sku": 1}""", false)]
    [InlineData("""{"zip": "x", "other": 1}""", false)]
    public void Lenient_mode_still_checks_all_that_it_knows(string json, bool matches) =>
        Assert.Equal(matches, Fields(Unknowns, Lenient).Takes(json));

    [Fact]
    public void Lenient_mode_excuses_neither_a_wrong_argument_nor_another_dialect()
    {
        Refusal(() => Fields("""{"a": {"#type": "string", "#max_length": "3"}}""", Lenient));
        Refusal(() => Lite("""{"!minimun": 1}""", Lenient));
        Refusal(() => Rule("postcode", Lenient));
    }

    [Fact]
    public void The_warnings_of_a_referenced_file_are_listed_and_the_cache_keeps_the_modes_apart()
    {
        using var folder = new TempFolder();
        folder.Write("item.jsv", Unknowns);
        var file = folder.Write("items.jsl", """{"!items": {"!ref": "item.jsv"}}""");

        Assert.Equal(4, LiteSchema.Load(file, Lenient).Warnings.Count);
        Assert.Equal(4, LiteSchema.Load(file, Lenient).Warnings.Count);
        Refusal(() => LiteSchema.Load(file));
    }

    [Fact]
    public void A_plain_object_is_checked_as_the_JSON_that_a_web_API_would_send()
    {
        var schema = Fields("""
            {"name": {"#type": "string", "#required": true}, "unitPrice": {"#type": "number", "#min_value": 0}}
            """);

        Assert.True(schema.CheckObject(new Product("Tea", 2.0)).IsMatch);
        Assert.True(schema.CheckObject(new Dictionary<string, object> { ["name"] = "Tea" }).IsMatch);
        Assert.Equal(["$.name", "$.unitPrice"], schema.CheckObject(new Product(null, -0.5)).Mismatches.Select(fault => fault.Path));
        Assert.False(schema.CheckObject(null).IsMatch);
        Assert.False(schema.CheckObject("""{"name": "Tea"}""").IsMatch);
        Assert.Throws<JsonLiteException>(() => schema.CheckObject(new Product("Tea", double.NaN)));
    }

    private sealed record Product(string Name, double UnitPrice);
}
