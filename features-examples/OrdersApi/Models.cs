using System.Text.Json.Serialization;

namespace OrdersApi;

public sealed record Address(string Street, string Postcode, string Country);

public sealed record Customer(int Id, string Name, string Email, Address Address);

public sealed record Product(string Sku, decimal Price, decimal PriceInUsd);

public sealed record Item(string Sku, int Quantity, decimal Price);

public sealed record Order(
    int Id, string Status, Customer Customer, IReadOnlyList<Item> Items, IReadOnlyList<string> Tags, string? Note)
{
    public decimal Total => Items.Sum(item => item.Quantity * item.Price);

    public Guid TraceId { get; init; } = Guid.NewGuid();

    public DateTime UpdatedAt { get; init; } = DateTime.UtcNow;
}

public sealed record NewItem(string Sku, int Quantity);

public sealed record NewOrder(IReadOnlyList<NewItem>? Items, string? Note);

public sealed record StatusChange(string Status);

public sealed record Export(int Id, DateTime ReadyAt);

public sealed record ExportState(
    int Id, string State, [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] int? Rows = null);

public sealed record Session(string Token, int ExpiresIn);

public sealed record Refusal(string Code, string Message);
