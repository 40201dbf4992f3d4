using JsonLite.Tests.Steps;

namespace JsonLite.Tests.Docs;

public class ReadmeTests : StepTest
{
    [Fact]
    public async Task The_scenario_fails_as_shown()
    {
        const string Items = """[{"sku": "SKU-00017", "quantity": 1}, {"sku": "SKU-00412", "quantity": "2"}]""";
        var server = Keep(new Server($$"""{"id": 7, "status": "payed", "items": {{Items}}, "totl": 31.5}"""));
        var feature = Page.Read("tests/JsonLite.Tests/Docs/orders.feature").Replace("http://localhost:5080", server.Url);

        var report = await Fails(feature);

        await Verify(report);
    }

    [Fact]
    public void The_library_works_as_shown()
    {
        #region match
        var schema = LiteSchema.Parse("""{ "id": "int", "tags": ["str", "..."] }""", Dialect.Dsl);
        MatchResult result = schema.Check("""{ "id": 7, "tags": ["new", 2] }""");

        Assert.False(result.IsMatch);
        Assert.Equal("$.tags[1]", result.Mismatches[0].Path);
        Assert.Equal("expected a string, found the number 2", result.Mismatches[0].Message);
        Assert.Equal("""{"id":true,"tags":[true,"expected a string, found the number 2"]}""", result.ToKeyMap().ToJsonString());
        #endregion

        #region diff
        var options = new DiffOptions { OnlyIn = ["id"], PairBy = { ["items"] = "sku" }, Tolerance = 0.01m };
        JsonDiff.Compare(
            baseline: """{ "id": 1, "items": [{ "sku": "a", "price": 9.5 }, { "sku": "b", "price": 2 }] }""",
            actual: """{ "id": 2, "items": [{ "sku": "b", "price": 2 }, { "sku": "a", "price": 9.51 }] }""",
            options).ThrowIfFailed();
        #endregion
    }

    [Fact]
    public void Python_works_as_shown()
    {
        #region python
        var options = new SchemaOptions().WithPython();
        var schema = LiteSchema.Parse("""{ "name": "python:value.title() == value" }""", Dialect.Dsl, options);

        Assert.True(schema.IsMatch("""{ "name": "Ada" }"""));
        Assert.False(schema.IsMatch("""{ "name": "ada" }"""));
        #endregion
    }
}
