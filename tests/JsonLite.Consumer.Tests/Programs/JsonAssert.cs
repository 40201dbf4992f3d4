using JsonLite;

var order = new HttpResponseMessage { Content = new StringContent("""{ "id": 7, "status": "paid" }""") };

#region checks
JsonAssert.That(order).MatchesDslSchema("""{ "id": "int", "status": "enum:new,paid,shipped" }""");
JsonAssert.That(order).MatchesLiteSchema(new { status = "paid" });
#endregion
Console.WriteLine("The first checks passed.");

try
{
    JsonAssert.That(order).MatchesLiteSchema(new { id = 8 });
}
catch (MismatchException failure)
{
    Console.WriteLine(failure.Message);
}
