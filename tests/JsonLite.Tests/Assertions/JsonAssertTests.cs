using System.Reflection;
using FluentAssertions;
using Xunit.Sdk;

namespace JsonLite.Tests.Assertions;

public sealed class JsonAssertTests : IDisposable
{
    private const string Order = """{"id": 7, "tags": ["a"]}""";

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Every_fluent_assertion_has_a_sibling()
    {
        var fluent = typeof(JsonLiteAssertions).GetMethods(BindingFlags.Public | BindingFlags.Static);
        var ours = typeof(JsonAssert).GetMethods(BindingFlags.Public | BindingFlags.Instance | BindingFlags.DeclaredOnly);

        var wanted = fluent.Select(method => SiblingOf(method.Name)).ToHashSet();

        Assert.Equal(wanted, ours.Select(method => method.Name).ToHashSet());
    }

    [Fact]
    public void Assertions_that_hold_can_be_chained()
    {
        var baseline = _folder.Write("order.json", """{"id": 8, "tags": ["a"]}""");
        var start = JsonAssert.That(Order);

        var end = start
            .MatchesLiteSchema(new { id = 7 })
            .MatchesDslSchema("""{"id": "int", "tags": ["str", "..."]}""")
            .DoesNotMatchLiteSchema("[]")
            .MatchesBaseline(baseline, new DiffOptions { Tolerance = 1 })
            .DiffersFromBaselineOnlyIn(baseline, "id")
            .IsSameJsonAs(new { Tags = new[] { "a" }, Id = 7 });

        Assert.Same(start, end);
    }

    [Fact]
    public void The_example_in_the_docs_passes()
    {
        using var response = new HttpResponseMessage { Content = new StringContent(Order) };

        #region chain
        JsonAssert.That(response)
            .MatchesLiteSchema(new { id = 7 })
            .MatchesDslSchema("""{ "id": "int", "tags": ["str", "..."] }""");
        #endregion
    }

    [Theory]
    [InlineData(Order)]
    [InlineData("<html>")]
    public void A_failure_has_the_report_of_the_fluent_assertion(string order)
    {
        var baseline = _folder.Write("order.json", "[]");
        var options = new DiffOptions { Tolerance = 1 };

        SameReport(() => order.Should().MatchLiteSchema("1"), () => JsonAssert.That(order).MatchesLiteSchema("1"));
        SameReport(() => order.Should().MatchDslSchema("[]"), () => JsonAssert.That(order).MatchesDslSchema("[]"));
        SameReport(() => order.Should().BeSameJsonAs("1"), () => JsonAssert.That(order).IsSameJsonAs("1"));
        SameReport(
            () => order.Should().NotMatchLiteSchema("{}"),
            () => JsonAssert.That(order).DoesNotMatchLiteSchema("{}"));
        SameReport(
            () => order.Should().MatchBaseline(baseline, options),
            () => JsonAssert.That(order).MatchesBaseline(baseline, options));
    }

    [Fact]
    public void A_failed_baseline_offers_the_sibling()
    {
        var baseline = _folder.Write("order.json", """{"id": 1, "tags": ["b"]}""");

        var failure = Assert.Throws<MismatchException>(() => JsonAssert.That(Order).DiffersFromBaselineOnlyIn(baseline, "id"));

        Assert.Contains(".DiffersFromBaselineOnlyIn(", failure.Message);
    }

    [Fact]
    public void A_subject_that_is_no_variable_is_called_the_response()
    {
        var failure = Assert.Throws<MismatchException>(() => JsonAssert.That("[1]").IsSameJsonAs("[2]"));

        Assert.StartsWith("Expected response to equal", failure.Message);
    }

    [Fact]
    public void A_broken_schema_is_no_mismatch() =>
        Assert.Throws<SchemaException>(() => JsonAssert.That(Order).DoesNotMatchLiteSchema("""{"!tpye": "array"}"""));

    private static string SiblingOf(string fluentName)
    {
        (string Fluent, string Ours)[] verbs =
        [
            ("NotMatch", "DoesNotMatch"),
            ("Match", "Matches"),
            ("Differ", "Differs"),
            ("Be", "Is"),
        ];
        var verb = verbs.First(pair => fluentName.StartsWith(pair.Fluent));
        return verb.Ours + fluentName[verb.Fluent.Length..];
    }

    private static void SameReport(Action fluent, Action ours) =>
        Assert.Equal(Assert.Throws<XunitException>(fluent).Message, Assert.Throws<MismatchException>(ours).Message);
}
