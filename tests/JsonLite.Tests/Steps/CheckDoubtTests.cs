namespace JsonLite.Tests.Steps;

public class CheckDoubtTests : DoubtTest
{
    private const string Order = """
        {
          "id": 7, "status": "paid", "coupon": null, "notes": [], "customer": { "email": "ada@shop.example" },
          "items": [{ "sku": "a", "discount": { "rate": 5 } }, { "sku": "b" }]
        }
        """;

    public CheckDoubtTests() => Respond(Order);

    [Fact]
    public async Task A_warning_has_its_place_its_doubt_and_what_to_write()
    {
        var warning = await Warns("""Then the response at "custmer.email" is absent""");

        Assert.Equal(
            """warning: orders.feature:3: "custmer.email" is absent only because $.custmer is missing. Did you mean "customer"?""",
            warning);
    }

    [Theory]
    [InlineData("/custmer/email", "Did you mean \"customer\"?")]
    [InlineData("shipping.address.zip", "check that $.shipping is absent.")]
    [InlineData("items[5].sku", "$.items[5] is missing")]
    [InlineData("itms[?@.sku == 'a']", "Did you mean \"items\"?")]
    [InlineData("items[*].discont.rate", "Did you mean \"discount\"?")]
    [InlineData("Status", "$.status is there, which differs only in case")]
    [InlineData("Customer.email", "Did you mean \"customer\"?")]
    [InlineData("items[*].SKU", "$.items[0].sku is there")]
    [InlineData("$..Email", "$.customer.email is there")]
    [InlineData("status.code", "$.status is of a type that cannot hold it")]
    [InlineData("customer[0]", "$.customer is of a type that cannot hold it")]
    [InlineData("items[?@.SKU == 'a']", "the key \"SKU\" in its filter differs in case from $.items[0].sku. Did you mean \"sku\"?")]
    [InlineData("items[?@.sku == 'a' && @.Discount].sku", "Did you mean \"discount\"?")]
    [InlineData("$..[?match(@.Email, 'ada.*')]", "Did you mean \"email\"?")]
    [InlineData("items[?@.discount.rate == '5']", "compares text with a number or boolean, and at $.items[0] they read alike")]
    [InlineData("items[?'5' == @.discount.rate || @.sku == 'z']", "Add or remove the quotes.")]
    public async Task Absent_at_a_mistaken_path_warns(string path, string words) =>
        Assert.Contains(words, await Warns($"""Then the response at "{path}" is absent"""));

    [Theory]
    [InlineData("password")]
    [InlineData("ids")]
    [InlineData("customer.password")]
    [InlineData("coupon.code")]
    [InlineData("items[2]")]
    [InlineData("/items/2")]
    [InlineData("items[?@.sku == 'z']")]
    [InlineData("items[?@.sku == 'z'].discount.rate")]
    [InlineData("items[*].discount.code")]
    [InlineData("notes[*].author.name")]
    [InlineData("customer[?@ == 'z']")]
    [InlineData("$..password")]
    [InlineData("$..card.number")]
    [InlineData("items[?@.cancelled]")]
    [InlineData("items[?@.discount.rate == 6]")]
    [InlineData("items[?@.discount.rate == '6']")]
    [InlineData("items[?@.discount.rate == 5 && @.sku == 'b']")]
    public Task What_really_is_absent_is_silent(string path) => IsSilent($"""Then the response at "{path}" is absent""");

    [Fact]
    public async Task A_text_variable_that_is_compared_with_a_number_warns()
    {
        var warning = await Warns("""
            Given the variable "rate" is "5"
            Then the response at "items[?@.discount.rate == ${rate}]" is absent
            """);

        Assert.EndsWith("A variable in quotes, such as '${id}', finds both.", warning);
    }

    [Theory]
    [InlineData("0 values at \"items[?@.SKU == 'a']\"")]
    [InlineData("at most 1 value at \"items[*].SKU\"")]
    public async Task A_count_of_nothing_at_a_mistaken_path_warns(string claim) =>
        Assert.Contains("Did you mean \"sku\"?", await Warns($"Then the response has {claim}"));

    [Fact]
    public void The_result_of_a_comparison_lists_the_warnings_of_its_rules()
    {
        var result = JsonDiff.Compare(Order, Order, new DiffOptions { Rules = { ["custmer.email"] = "absent" } });

        Assert.True(result.IsMatch);
        Assert.Contains("Did you mean \"customer\"?", Assert.Single(result.Warnings));
    }

    [Fact]
    public Task A_count_of_what_really_is_absent_is_silent() =>
        IsSilent("""Then the response has 0 values at "items[?@.sku == 'z']" """);

    [Theory]
    [InlineData("the response has:\n| id | int |\n| Status | absent |", 5)]
    [InlineData("the response has:\n| Status | absent\\|int |", 4)]
    [InlineData("the response at \"custmer.email\" matches \"absent\"", 3)]
    [InlineData("the response differs from \"order.json\" only in:\n| Status | absent |", 4)]
    public async Task Absent_as_a_rule_warns_with_its_line(string step, int line)
    {
        Folder.Write("order.json", Order);

        Assert.StartsWith($"warning: orders.feature:{line}: ", await Warns($"Then {step}"));
    }

    [Theory]
    [InlineData("""{ "id": "int", "...": "any|null" }""", "a DSL schema")]
    [InlineData("""{ "type": "object", "required": ["id"] }""", "JSON Schema")]
    [InlineData("""{ "$schema": "http://json-schema.org/draft-07/schema#", "minProperties": 1 }""", "JSON Schema")]
    public async Task A_negation_that_holds_only_as_lite_warns(string schema, string dialect)
    {
        Folder.Write("order.json", schema);

        var warning = await Warns("""Then the response does not match schema "order.json" """);

        Assert.StartsWith("warning: order.json:1: The negation holds only because the schema was read as lite.", warning);
        Assert.Contains($"As {dialect} it matches.", warning);
    }

    [Theory]
    [InlineData("items[*].sku", "\"str\"", "a DSL schema")]
    [InlineData("customer", """{ "email": { "#type": "string" } }""", "a fields schema")]
    public async Task A_negation_at_a_path_warns_too(string path, string schema, string dialect) =>
        Assert.Contains(dialect, await Warns($"Then the response at \"{path}\" does not match schema:\n```\n{schema}\n```"));

    [Theory]
    [InlineData("""{ "status": "cancelled" }""")]
    [InlineData("""{ "id": "str", "...": "any|null" }""")]
    [InlineData("""{ "type": "error" }""")]
    [InlineData("""{ "title": "Not found" }""")]
    [InlineData("""{ "items": [] }""")]
    [InlineData("""{ "properties": {} }""")]
    [InlineData("""{ "type": "object", "required": ["total"] }""")]
    public Task A_negation_that_holds_in_any_dialect_is_silent(string schema) =>
        IsSilent($"Then the response does not match schema:\n```\n{schema}\n```");

    [Theory]
    [InlineData("""{ "status": "cancelled" }""", "make it a lite schema")]
    [InlineData("{}", "make it a lite schema")]
    [InlineData("""{ "$schema": "http://json-schema.org/draft-07/schema#", "title": "Order" }""", "add \"type\"")]
    [InlineData("""{ "properties": { "status": { "value": "new" } } }""", "add \"type\"")]
    [InlineData("""{ "$ref": "#/$defs/order", "$defs": { "order": { "status": "new" } } }""", "definitions")]
    [InlineData("""{ "$defs": { "order": { "type": "array" } } }""", "Name one of its definitions")]
    public async Task A_json_schema_that_checks_nothing_warns(string schema, string remedy)
    {
        var warning = await Warns($"Then the response matches the JSON schema:\n```\n{schema}\n```");

        Assert.StartsWith("warning: orders.feature:5:1: This JSON Schema has no keyword that checks anything", warning);
        Assert.Contains(remedy, warning);
    }

    [Theory]
    [InlineData("true")]
    [InlineData("""{ "required": ["id"], "title": "Order", "x-owner": "shop", "examples": [] }""")]
    [InlineData("""{ "properties": { "id": {}, "password": false } }""")]
    [InlineData("""{ "allOf": [{ "type": "object" }] }""")]
    [InlineData("""{ "$ref": "#/$defs/order", "$defs": { "order": { "type": "object" } } }""")]
    [InlineData("""{ "properties": { "customer": { "properties": { "email": { "format": "email" } } } } }""")]
    public Task A_json_schema_that_checks_something_is_silent(string schema) =>
        IsSilent($"Then the response matches the JSON schema:\n```\n{schema}\n```");

    [Fact]
    public void A_file_of_definitions_is_doubtful_only_when_a_document_is_checked_against_it()
    {
        var schema = LiteSchema.Parse("""{ "$defs": { "id": { "type": "integer" } } }""", Dialect.JsonSchema);

        Assert.Empty(schema.Warnings);
        Assert.Single(schema.Check(Order).Warnings);
    }

    [Fact]
    public async Task A_variable_made_of_an_object_with_skipped_fields_warns()
    {
        Before += api => api.SetVariable("basket", new Basket { Total = 5 });

        var run = await Run("""Then the response at "id" is 7""");

        Assert.Contains("nothing checks \"Total\"", Assert.Single(run.Output));
    }

    private sealed class Basket
    {
        public int Total;

        public int Id { get; set; }
    }
}
