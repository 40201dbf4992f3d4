using static JsonLite.Tests.Schemas.Schema;

namespace JsonLite.Tests.Schemas;

public sealed class ReferenceTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Each_file_keeps_its_own_dialect_folder_and_lines()
    {
        _folder.Write("shared/common.jsl", """
            {"!defs": {"money": {"currency": "int", "amount": {"!ref": "#amount"}},
             "amount": {"!minimum": 0}}}
            """);
        _folder.Write("shared/customer.jsd", """{"id": "int", "address": {"!ref": "../address.jsv"}}""");
        _folder.Write("address.jsv", """{"zip": {"#type": "string", "#required": true}}""");
        var schema = Load("order.jsd", """
            {
              "total": {"!ref": "shared/common.jsl#money"},
              "customer": {"!ref": "shared\\customer.jsd"},
              "!defs": {"amount": "str"}
            }
            """);
        const string Right = """
            {"total": {"currency": "int", "amount": 1, "more": 1}, "customer": {"id": 1, "address": {"zip": "1"}}}
            """;
        const string Wrong = """{"total": {"currency": 1, "amount": -1}, "customer": {"id": "1", "address": {}}}""";
        string[] expected =
        [
            "$.total.currency common.jsl:1",
            "$.total.amount common.jsl:2",
            "$.customer.id customer.jsd:1",
            "$.customer.address.zip address.jsv:1",
        ];

        var places = schema.Check(Wrong).Mismatches.Select(fault => $"{fault.Path} {Path.GetFileName(fault.File)}:{fault.Line}");

        Assert.True(schema.Takes(Right));
        Assert.Equal(expected, places);
    }

    [Fact]
    public void Files_may_recurse_through_each_other()
    {
        _folder.Write("team.jsd", """{"members": [{"!ref": "person.jsd"}, "..."]}""");
        var schema = Load("person.jsd", """{"name": "str", "leads": {"!anyOf": [{"!ref": "./team.jsd"}, "absent"]}}""");

        Assert.True(schema.Takes("""{"name": "a", "leads": {"members": [{"name": "b"}]}}"""));

        var faults = schema.Faults("""{"name": "a", "leads": {"members": [{"name": null}]}}""");
        Assert.Equal(["$.leads.members[0].name: expected a string, found null"], faults);
    }

    [Theory]
    [InlineData("""{"!ref": "#"}""")]
    [InlineData("""{"!not": {"!ref": "#"}}""")]
    [InlineData("""{"!anyOf": [null, {"!ref": "#"}]}""")]
    [InlineData("""{"!if": 1, "!else": {"!ref": "a.jsl"}}""")]
    [InlineData("""{"!oneOf": [{"!ref": "b.jsl"}]}""")]
    [InlineData("""{"id": 1, "!defs": {"x": {"!allOf": [{"!ref": "#y"}]}, "y": {"!ref": "#x", "z": 1}}}""")]
    public void A_cycle_that_enters_no_key_or_item_is_an_error(string schema)
    {
        _folder.Write("b.jsl", """{"!ref": "a.jsl"}""");

        Assert.Contains("is part of a cycle", Refusal(() => Load("a.jsl", schema)));
    }

    [Theory]
    [InlineData("comon.jsl#money", "order.jsl:1:2: The schema \"comon.jsl\" was not found. Did you mean \"common.jsl\"?")]
    [InlineData("common.jsl#monye", "order.jsl:1:2: The schema \"common.jsl\" has no definition \"monye\" in its !defs. Did you mean \"common.jsl#money\"?")]
    [InlineData("common.jsl#sku", "order.jsl:1:2: The schema \"common.jsl\" has no definition \"sku\" in its !defs. Use \"common.jsl#money\" or \"common.jsl#id\".")]
    [InlineData("common.jsl", "order.jsl:1:2: The schema \"common.jsl\" holds only definitions, so the reference must name one.")]
    [InlineData("wrong.jsd#good", "wrong.jsd:2:8: Unknown rule \"itn\".")]
    [InlineData("broken.jsl", "broken.jsl:1:")]
    [InlineData("//server/share/a.jsl", "order.jsl:1:2: The reference \"//server/share/a.jsl\" is not a local file.")]
    public void A_fault_is_reported_in_the_file_that_has_it(string reference, string message)
    {
        _folder.Write("common.jsl", """{"!defs": {"money": 1, "id": 2}}""");
        _folder.Write("wrong.jsd", "{\"!defs\": {\"good\": \"int\",\n\"bad\": \"itn\"}}");
        _folder.Write("broken.jsl", "{a}");

        var error = Refusal(() => Load("order.jsl", $$"""{"!ref": "{{reference}}"}"""));

        var folder = _folder.Path.Replace('\\', '/') + "/";
        var withoutFolder = error.Replace('\\', '/').Replace(folder, "");
        Assert.StartsWith(message, withoutFolder);
    }

    [Fact]
    public void A_file_of_definitions_checks_nothing_so_it_cannot_be_used_directly()
    {
        var schema = Load("common.jsl", """{"!defs": {"money": 1}}""");

        Assert.Contains("holds only !defs", Assert.Throws<SchemaException>(() => schema.IsMatch("{}")).Message);
    }

    [Fact]
    public void A_change_to_a_file_two_references_away_is_noticed_even_at_the_same_size_and_time()
    {
        var leaf = _folder.Write("c.jsl", "1");
        _folder.Write("b.jsl", """{"!ref": "c.jsl"}""");
        var first = Load("a.jsl", """{"!ref": "b.jsl"}""");
        var written = File.GetLastWriteTimeUtc(leaf);
        Assert.Same(first.Root, LiteSchema.Load(_folder.PathOf("a.jsl")).Root);

        File.SetLastWriteTimeUtc(_folder.Write("c.jsl", "2"), written);
        Assert.False(LiteSchema.Load(_folder.PathOf("a.jsl")).Takes("1"));
        Assert.True(first.Takes("1"));

        File.Delete(leaf);
        Assert.Contains("was not found", Refusal(() => LiteSchema.Load(_folder.PathOf("a.jsl"))));
    }

    [Theory]
    [InlineData("1", true)]
    [InlineData("\"x\"", false)]
    public void Recursive_alternatives_60_levels_deep_get_an_answer(string leaf, bool matches)
    {
        var schema = Dsl("""
            {"!anyOf": [{"next": {"!ref": "#"}, "a": "int"}, {"next": {"!ref": "#"}, "b": "int|absent"}, "int"]}
            """);
        var document = string.Concat(Enumerable.Repeat("""{"next": """, 60)) + leaf + new string('}', 60);

        Assert.Equal(matches, schema.Takes(document));
    }

    [Theory]
    [InlineData("!anyOf")]
    [InlineData("!oneOf")]
    [InlineData("!allOf")]
    public void Definitions_that_each_use_the_next_twice_do_not_multiply_the_work(string rule)
    {
        string Definition(int level)
        {
            var next = $$"""{"!ref": "#d{{level + 1}}"}""";
            return $$"""  "d{{level}}": {"{{rule}}": [{{next}}, {{next}}]},""";
        }

        var levels = Enumerable.Range(0, 60).Select(Definition);
        var schema = Lite($$"""{"!ref": "#d0", "!defs": { {{string.Concat(levels)}} "d60": {"a": 1} } }""");

        Assert.StartsWith("$.a: expected 1", schema.Faults("""{"a": 2}""")[0]);
        Assert.NotEmpty(schema.Faults("7"));
    }

    private LiteSchema Load(string name, string text) => LiteSchema.Load(_folder.Write(name, text));
}
