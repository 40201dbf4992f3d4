namespace JsonLite.Tests.Conversions;

public class ReadableOutputTests
{
    [Fact]
    public Task A_JSON_Schema_file_gives_the_per_key_report_with_its_own_lines()
    {
        using var folder = new TempFolder();
        folder.Write("order.schema.json", OrderSchemas.JsonSchema);
        const string Order = """
            {
              "status": "payed", "note": "too long", "cupon": "ABCD", "payment": { "kind": "bank", "last4": "1234" },
              "items": [
                { "quantity": 2.0, "price": 1 },
                { "quantity": "2" },
                { "quantity": 1.5, "price": 1 },
                { "quantity": 100, "price": -1 }
              ]
            }
            """;

        var outcome = Shell.JsonLite(folder, ["match", "order.schema.json", "-"], Order);

        return Verify(outcome.ToString());
    }

    [Fact]
    public void A_union_without_types_is_explained_by_the_branch_whose_tag_fits()
    {
        const string Union = """
            {"oneOf": [
              {"properties": {"kind": {"const": "a"}}},
              {"properties": {"kind": {"const": "b"}}, "required": ["x", "y"]}
            ]}
            """;

        var result = LiteSchema.Parse(Union, Dialect.JsonSchema).Check("""{"kind": "b"}""");

        Assert.Equal(["$.x", "$.y"], result.Mismatches.Select(mismatch => mismatch.Path));
    }

    [Fact]
    public Task JSON_Schema_as_lite() => Verify(LiteSchema.Parse(OrderSchemas.JsonSchema, Dialect.JsonSchema).ToLite());

    [Fact]
    public Task DSL_as_lite() => Verify(LiteSchema.Parse(OrderSchemas.Dsl, Dialect.Dsl).ToLite());

    [Fact]
    public Task DSL_as_JSON_Schema() => Verify(LiteSchema.Parse(OrderSchemas.Dsl, Dialect.Dsl).ToJsonSchema());

    [Fact]
    public Task Lite_as_a_MongoDB_filter()
    {
        var schema = LiteSchema.Parse("""
            {
              "status": "$new",
              "note": { "!is": "null|absent" },
              "customer": { "age": { "!is": "int:18:" } },
              "price.usd": 5,
              "tags": { "!contains": "gift" }
            }
            """);

        return Verify(schema.ToMongoFilter());
    }

    [Fact]
    public Task Files_that_refer_to_each_other_become_one()
    {
        using var folder = new TempFolder();
        folder.Write("common.jsl", """{"!defs": {"id": {"!is": "uuid"}, "unused": 1}}""");
        folder.Write("customer.jsd", """{"id": {"!ref": "common.jsl#id"}, "orders": [{"!ref": "order.jsl"}, "..."]}""");
        folder.Write("order.jsl", """
            {"id": {"!ref": "#id"}, "customer": {"!ref": "customer.jsd"}, "!defs": {"id": 7, "for other files": true}}
            """);

        return Verify(Shell.JsonLite(folder, ["convert", "order.jsl", "--to", "lite"]).ToString());
    }
}
