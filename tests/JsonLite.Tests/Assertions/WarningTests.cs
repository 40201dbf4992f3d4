using FluentAssertions;
using JsonLite.Http.Checks.Assertions;
using JsonLite.Http.Projects;
using Xunit.Sdk;

namespace JsonLite.Tests.Assertions;

/// <summary>These tests replace standard error, which the whole process shares.</summary>
[Collection(nameof(ProcessState))]
public sealed class WarningTests : IDisposable
{
    private const string Order = """{"id": 7}""";
    private const string Misspelt = """{"type": "object", "requierd": ["id"]}""";

    private const string SkippedField = "Basket: Public fields are skipped when an object is serialised, "
        + "so nothing checks \"Total\". Use a property, or mark the field [JsonInclude] or [JsonIgnore].";

    private readonly TempFolder _folder = new();
    private readonly TextWriter _realError = Console.Error;
    private readonly StringWriter _error = new();

    public WarningTests() => Console.SetError(_error);

    private string[] Lines => _error.ToString().Split(Environment.NewLine, StringSplitOptions.RemoveEmptyEntries);

    public void Dispose()
    {
        Console.SetError(_realError);
        _folder.Dispose();
    }

    [Fact]
    public void A_files_warning_goes_to_standard_error_with_its_place()
    {
        var schema = _folder.Write("order.schema.json", Misspelt);

        Order.Should().MatchLiteSchema(schema);

        var line = Assert.Single(Lines);
        Assert.StartsWith($"warning: {schema}:1:20: ", line);
        Assert.Contains("requierd", line);
    }

    [Fact]
    public void A_compiled_schema_warns_too()
    {
        Order.Should().MatchLiteSchema(LiteSchema.Parse(Misspelt, Dialect.JsonSchema));

        Assert.Contains("requierd", Assert.Single(Lines));
    }

    [Theory]
    [InlineData("[]")]
    [InlineData("<html>")]
    public void An_assertion_that_fails_warns_too(string subject)
    {
        var schema = _folder.Write("order.schema.json", Misspelt);

        Assert.Throws<XunitException>(() => subject.Should().MatchLiteSchema(schema));

        Assert.Contains("requierd", Assert.Single(Lines));
    }

    [Fact]
    public void In_strict_mode_a_warning_fails_an_assertion_and_its_negation()
    {
        var schema = _folder.Write("order.schema.json", Misspelt);
        using var strict = new EnvironmentVariable("JSONLITE_STRICT", "1");

        var failure = Assert.Throws<XunitException>(() => Order.Should().MatchLiteSchema(schema));

        Assert.Contains(Lines[0], failure.Message);
        Assert.Throws<XunitException>(() => "[]".Should().NotMatchLiteSchema(schema));
    }

    [Fact]
    public void A_result_lists_its_warnings_and_still_matches()
    {
        var result = LiteSchema.Parse(Misspelt, Dialect.JsonSchema).Check(Order);

        Assert.True(result.IsMatch);
        Assert.Contains("requierd", Assert.Single(result.Warnings));
    }

    [Fact]
    public void Public_fields_beside_properties_warn_wherever_the_object_stands()
    {
        var basket = new Basket { Id = 7, Total = 5 };

        new[] { basket, basket }.Should().MatchLiteSchema("""[{"id": 7}, {"id": 7}]""");
        Order.Should().MatchLiteSchema(basket);
        Order.Should().BeSameJsonAs(basket);

        Assert.Equal([SkippedField, SkippedField, SkippedField], Lines.Select(line => line["warning: ".Length..]));
        Assert.Equal([SkippedField], LiteSchema.FromObject(basket).Warnings);
        Assert.Equal([SkippedField], LiteSchema.Parse(Order).CheckObject(basket).Warnings);
    }

    [Fact]
    public void In_strict_mode_a_skipped_field_is_a_failure()
    {
        using var strict = new EnvironmentVariable("JSONLITE_STRICT", "1");

        var failure = Assert.Throws<MismatchException>(() => JsonAssert.That(new Basket { Id = 7 }).IsSameJsonAs(Order));

        Assert.Contains(SkippedField, failure.Message);
    }

    [Fact]
    public void A_negation_in_the_wrong_dialect_warns()
    {
        Order.Should().NotMatchLiteSchema(new { id = "int" });

        Assert.Contains("As a DSL schema it matches.", Assert.Single(Lines));
    }

    [Fact]
    public void A_sound_schema_writes_nothing()
    {
        Order.Should().MatchLiteSchema(_folder.Write("order.schema.json", """{"required": ["id"]}"""));

        Assert.Empty(Lines);
    }

    [Fact]
    public void A_warning_masks_a_secret_that_only_the_subject_reveals()
    {
        _folder.Write("jsonlite.json", """{"maskedPaths": ["word"]}""");
        _folder.Write("order.schema.json", Misspelt);
        var assertion = new SchemaAssertion("order.schema.json", Dialect.Lite);

        var failure = assertion.Run("""{"word": "requierd"}""", new Project(_folder.Path, _folder.PathOf("bin")));

        Assert.Null(failure);
        var line = Assert.Single(Lines);
        Assert.Contains("***", line);
        Assert.DoesNotContain("requierd", line);
    }

    private sealed class Basket
    {
        public int Total;

        public int Id { get; set; }
    }
}
