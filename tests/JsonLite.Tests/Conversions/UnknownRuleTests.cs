using JsonLite.Dialects;
using JsonLite.Documents;
using JsonLite.Exporting;
using JsonLite.Exporting.Mongo;
using JsonLite.Rules;

namespace JsonLite.Tests.Conversions;

public class UnknownRuleTests
{
    private static readonly SourcePosition Source = Node.Parse("{}").Source;

    [Fact]
    public void The_lite_export_fails_on_a_rule_that_it_does_not_know()
    {
        var writer = new LiteWriter(FileWithNewRule(), new SchemaOptions());

        var error = Assert.Throws<InvalidOperationException>(() => writer.WriteFile());

        Assert.Equal("The lite export does not know NewRule.", error.Message);
    }

    [Fact]
    public void The_JSON_Schema_export_fails_on_a_rule_that_it_does_not_know()
    {
        var writer = new JsonSchemaWriter(FileWithNewRule());

        var error = Assert.Throws<InvalidOperationException>(() => writer.WriteFile(commentsOnWarnings: true));

        Assert.Equal("The JSON Schema export does not know NewRule.", error.Message);
    }

    [Fact]
    public void The_MongoDB_export_fails_on_a_rule_that_it_does_not_know()
    {
        var writer = new MongoFilterWriter();

        var error = Assert.Throws<InvalidOperationException>(() => writer.Write(ObjectWithNewRule()));

        Assert.Equal("The MongoDB export does not know NewRule.", error.Message);
    }

    private static SchemaFile FileWithNewRule() =>
        new(Source.Document, Dialect.Lite, locate: name => name) { Root = ObjectWithNewRule() };

    private static ObjectRule ObjectWithNewRule()
    {
        var property = new Property("a", new NewRule(), Presence.Required, Source);
        return new ObjectRule(Source, [property], others: null);
    }

    private sealed class NewRule() : Rule(UnknownRuleTests.Source, JsonTypes.String);
}
