using System.Collections.Concurrent;

namespace OrdersApi;

/// <summary>The sample API's data, in memory.</summary>
public sealed class Shop
{
    private int _lastId = 100;

    public Shop()
    {
        Item[] twoItems = [new("SKU-00017", 1, 12.5m), new("SKU-00412", 2, 9.5m)];
        Orders[7] = new Order(7, "paid", Ada, twoItems, ["gift", "express"], Note: null);
        Orders[8] = new Order(8, "shipped", Ada, [new("SKU-00930", 3, 4.99m)], [], "Leave at the door");
    }

    public static Customer Ada { get; } =
        new(1, "Ada Example", "ada@example.com", new Address("Musterweg 1", "10115", "DE"));

    public static IReadOnlyDictionary<string, decimal> Prices { get; } = new Dictionary<string, decimal>
    {
        ["SKU-00017"] = 12.5m,
        ["SKU-00412"] = 9.5m,
        ["SKU-00930"] = 4.99m,
    };

    public ConcurrentDictionary<int, Order> Orders { get; } = new();

    public ConcurrentDictionary<int, Export> Exports { get; } = new();

    public ConcurrentDictionary<string, Customer> Sessions { get; } = new();

    public int NextId() => Interlocked.Increment(ref _lastId);
}
