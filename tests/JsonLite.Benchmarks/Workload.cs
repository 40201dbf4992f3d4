using System.Text.Encodings.Web;
using System.Text.Json;

namespace JsonLite.Benchmarks;

/// <summary>A page of made-up orders, about 390 bytes each, and the schemas that it fits.</summary>
public static class Workload
{
    private static readonly JsonSerializerOptions Plain = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    private static readonly byte[] AllBytes = [.. Enumerable.Range(0, 256).Select(value => (byte)value)];

    public static string SchemaPath(string extension) => Path.Combine(AppContext.BaseDirectory, "Schemas", $"orders.{extension}");

    /// <param name="count">The number of orders.</param>
    /// <param name="rerun">The same orders as a second run returns them, with a new traceId and updatedAt.</param>
    /// <param name="shuffle">The same orders in another order.</param>
    /// <param name="broken">Every order has a status that the schemas do not allow.</param>
    public static byte[] Orders(int count, bool rerun = false, bool shuffle = false, bool broken = false)
    {
        // What a second run changes has its own source, so that the rest of each order stays the same.
        var stable = new Random(1);
        var changing = new Random(rerun ? 3 : 2);

        string Pick(params string[] choices) => choices[stable.Next(choices.Length)];

        var orders = Enumerable.Range(1, count).Select(id => new
        {
            id,
            traceId = new Guid(changing.GetItems(AllBytes, 16)),
            status = broken ? Pick("New", "Paid", "Shipped") : Pick("new", "paid", "shipped"),
            updatedAt = $"2026-03-{changing.Next(1, 29):00}T10:{changing.Next(60):00}:00Z",
            gift = stable.Next(10) == 0,
            note = Pick(null, "Leave at the door", "Geschenk für Zoë"),
            customer = new { id = stable.Next(1, 100_000), name = $"Customer {id}", country = Pick("DE", "BR", "JP") },
            items = Enumerable.Range(0, stable.Next(1, 7)).Select(_ => new
            {
                sku = $"SKU-{stable.Next(100_000):00000}",
                quantity = stable.Next(1, 10),
                price = stable.Next(100, 100_000) * 0.01m,
            }).ToArray(),
        }).ToArray();

        if (shuffle)
        {
            new Random(4).Shuffle(orders);
        }

        return JsonSerializer.SerializeToUtf8Bytes(new { total = count, orders }, Plain);
    }
}
