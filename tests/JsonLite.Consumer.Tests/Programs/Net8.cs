using System.Text.Json;
using FluentAssertions;
using JsonLite;

Console.WriteLine($"Runtime {Environment.Version.Major}, serialiser {typeof(JsonSerializer).Assembly.GetName().Version.Major}");

using var parsed = JsonDocument.Parse("""{ "id": 7, "status": "paid" }""");
var order = parsed.RootElement;
var options = new SchemaOptions().WithRule("odd", rule => rule.Value.GetInt32() % 2 == 1 ? null : "even");

order.Should().MatchLiteSchema(LiteSchema.Parse("""{ "id": "odd", "status": "regex:pa" }""", Dialect.Dsl, options));
order.Should().BeSameJsonAs(new { id = 8, status = "paid" }, new DiffOptions { OnlyIn = ["$[?@ > 5]"] });
new Sale(new Card("1111")).Should().BeSameJsonAs("""{ "pay": { "last4": "1111" } }""");
Console.WriteLine("The first checks passed.");

try
{
    JsonAssert.That(order).MatchesLiteSchema(new { id = 8 });
}
catch (MismatchException failure)
{
    Console.WriteLine(failure.Message);
}

internal abstract record Payment;

internal sealed record Card(string Last4) : Payment;

internal sealed record Sale(Payment Pay);
