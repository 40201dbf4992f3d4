using static JsonLite.Tests.Schemas.Schema;

namespace JsonLite.Tests.Schemas;

public class AlternativeTests
{
    private static readonly LiteSchema Payments = Dsl("""
        {
          "payment": {"!oneOf": [{"!ref": "#card"}, {"!ref": "#transfer"}, {"kind": "str:cash"}, "null"]},
          "!defs": {
            "card": {"kind": "str:card", "last4": "regex:[0-9]{4}$", "expires": "datetime:%m/%y", "state": "enum:held,paid"},
            "transfer": {"kind": "str:transfer", "iban": "str:34", "state": "enum:sent,paid"}
          }
        }
        """);

    [Fact]
    public Task The_tag_picks_the_branch_even_when_another_has_fewer_faults() =>
        Verify(Payments.Check("""{"payment": {"kind": "card", "iban": "DE02", "state": "sent"}}""").ToString());

    [Fact]
    public Task An_unknown_tag_is_the_only_fault() =>
        Verify(Payments.Check("""{"payment": {"kind": "crad", "last4": "1234"}}""").ToString());

    [Fact]
    public Task A_missing_tag_is_the_only_fault() => Verify(Payments.Check("""{"payment": {"last4": "1234"}}""").ToString());

    [Fact]
    public Task A_value_of_another_type_gets_the_types_of_the_alternatives() =>
        Verify(Payments.Check("""{"payment": "card"}""").ToString());

    [Fact]
    public Task Without_a_tag_the_branch_with_the_fewest_faults_is_shown()
    {
        var schema = Dsl("""
            {"!anyOf": [
              {"error": "str", "code": "int"},
              {"items": ["int", "..."], "page": "int"}
            ]}
            """);

        var result = schema.Check("""{"items": [1, "2", "3", "4"], "page": 1}""");

        return Verify(result.ToString());
    }

    [Theory]
    [InlineData("\"int:1:5|null\"", "7", "$: expected an integer from 1 to 5 or null, found 7")]
    [InlineData("""{"!anyOf": [{"id": "int"}, "null"]}""", """{"id": "1"}""", "$.id: expected an integer, found the string \"1\"")]
    [InlineData("""{"!oneOf": ["int", "str", "number"]}""", "7", "$: matches alternatives 1 and 3; expected exactly one, found 7")]
    [InlineData("""{"!anyOf": [{"!oneOf": [{"a": "int"}, {"a": "number"}]}, "null"]}""", """{"a": 1}""", """$: matches alternatives 1 and 2; expected exactly one, found { "a": 1 }""")]
    public void Few_alternatives_need_few_words(string schema, string json, string fault) =>
        Assert.Equal([fault], Dsl(schema).Faults(json));

    [Fact]
    public void Another_listed_key_does_not_hide_the_branch_whose_tag_fits()
    {
        var schema = Dsl("""{"!anyOf": [{"state": "enum:a,b", "kind": 1, "n": "int"}, {"state": "enum:a,c", "kind": 2}]}""");

        var withUnknownState = schema.Faults("""{"state": "x", "kind": 1}""");
        var withOthersState = schema.Faults("""{"state": "c", "kind": 1}""");

        Assert.Equal(["$.state: expected \"a\" or \"b\", found \"x\"", "$.n: missing; expected an integer"], withUnknownState);
        Assert.Equal(["$.state: expected \"a\" or \"b\", found \"c\"", "$.n: missing; expected an integer"], withOthersState);
    }

    [Fact]
    public void A_union_inside_a_union_offers_its_own_tags()
    {
        var schema = Dsl("""
            {
              "!anyOf": [{"kind": 1}, {"!ref": "#more"}],
              "!defs": {"more": {"!oneOf": [{"kind": 2, "a": "int", "b": "int"}, {"kind": 3}]}}
            }
            """);

        Assert.Equal(["$.a: missing; expected an integer", "$.b: missing; expected an integer"], schema.Faults("""{"kind": 2}"""));
        Assert.Equal(["$.kind: expected 1, 2 or 3, found 4"], schema.Faults("""{"kind": 4}"""));
    }

    [Fact]
    public void A_tag_is_found_beside_a_shared_base()
    {
        var schema = Lite("""
            {
              "!anyOf": [{"!ref": "#base", "kind": 1}, {"!ref": "#base", "kind": 2, "a": 0, "b": 0}],
              "!defs": {"base": {"kind": {"!enum": [1, 2]}}}
            }
            """);

        Assert.Equal(["$.a: missing; expected 0", "$.b: missing; expected 0"], schema.Faults("""{"kind": 2}"""));
    }
}
