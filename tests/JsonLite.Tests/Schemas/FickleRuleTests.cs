namespace JsonLite.Tests.Schemas;

/// <summary>Explaining a failure asks a custom rule again, and it may then give another answer.</summary>
public class FickleRuleTests
{
    [Theory]
    [InlineData("""{"!unordered": ["flaky"]}""", "[1]")]
    [InlineData("""{"!unordered": [{"a": "flaky"}, "str"]}""", """["b", {"a": 1}]""")]
    [InlineData("""{"!anyOf": ["flaky", "str"]}""", "1")]
    [InlineData("""{"!oneOf": [{"a": "flaky"}, {"b": "int"}]}""", """{"a": 1}""")]
    [InlineData("""{"!contains": "flaky"}""", "[1]")]
    [InlineData("""{"!propertyNames": "flaky"}""", """{"a": 1}""")]
    public void A_failure_stays_one_whenever_the_rule_starts_to_pass(string text, string json)
    {
        for (var failures = 0; failures < 5; failures++)
        {
            var quickVerdict = Schema.Dsl(text, FailingAtFirst(failures)).IsMatch(json);

            var result = Schema.Dsl(text, FailingAtFirst(failures)).Check(json);

            Assert.Equal(quickVerdict, result.IsMatch);
            Assert.Equal(result.IsMatch, result.Mismatches.Count == 0);
        }
    }

    [Fact]
    public void An_unordered_item_that_passes_only_when_it_is_explained_is_a_mismatch()
    {
        var schema = Schema.Dsl("""{"!unordered": ["flaky"]}""", FailingAtFirst(failures: 2));

        Assert.Equal(["$[0]: expected a value that passes \"flaky\", found 1"], schema.Faults("[1]"));
    }

    private static SchemaOptions FailingAtFirst(int failures)
    {
        var calls = 0;
        return new SchemaOptions().WithRule("flaky", _ => ++calls <= failures ? "not yet" : null);
    }
}
