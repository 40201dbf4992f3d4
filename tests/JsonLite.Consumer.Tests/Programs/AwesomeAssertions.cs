using AwesomeAssertions;

var order = """{ "id": 7, "status": "paid" }""";

order.Should().MatchDslSchema("""{ "id": "int", "status": "str" }""").And.NotMatchLiteSchema(new { status = "new" });
Console.WriteLine("The first checks passed.");

try
{
    order.Should().MatchLiteSchema(new { id = 8 });
}
catch (Exception failure)
{
    Console.WriteLine(failure.Message);
}
