using System.ComponentModel;
using System.Dynamic;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace JsonLite.Tests.Objects;

public interface IPayment;

public abstract record Payment : IPayment;

public record Card(string Last4) : Payment;

public record GoldCard(string Last4, int Points) : Card(Last4);

public sealed record Cash : Payment;

public record struct Coin(int Cents) : IPayment;

public record Sale(Payment Pay);

public record Holder<T>(T Item);

[JsonPolymorphic(TypeDiscriminatorPropertyName = "kind")]
[JsonDerivedType(typeof(Dog), "dog")]
public abstract record Pet;

public record Dog(Payment Paid) : Pet;

public record Puppy(Payment Paid, int Weeks) : Dog(Paid);

[JsonPolymorphic(UnknownDerivedTypeHandling = JsonUnknownDerivedTypeHandling.FallBackToNearestAncestor)]
[JsonDerivedType(typeof(Car), "car")]
public record Vehicle;

public record Car(int Doors) : Vehicle;

public record Taxi(int Doors, int Fare) : Car(Doors);

public interface IPriced
{
    int Price { get; }
}

public class Ticket(int price) : IPriced
{
    int IPriced.Price { get; } = price;

    public string Seat => "A1";
}

public class Link
{
    public Link Next { get; set; }
}

public class NamedLink : Link
{
    public string Name { get; set; }
}

public class Endless
{
    public Endless Next => new();
}

public class Broken
{
    public int Total => throw new KeyNotFoundException("No price.");
}

public sealed class Email(string address)
{
    public override string ToString() => address;
}

public readonly struct Quantity(int count)
{
    private readonly int _count = count;

    public bool IsEmpty => _count == 0;
}

public class Money(decimal amount)
{
    public string Currency { get; } = "EUR";

    public string Kind => "money";

    internal decimal Amount { get; } = amount;
}

public class Euro(decimal amount) : Money(amount);

public class Cents(long cents)
{
    private readonly long _cents = cents;

    public decimal Amount => _cents / 100m;
}

public class Toggle(bool on, int uses)
{
    public bool IsEnabled => on;

    public int Count => uses;
}

public class Customer : INotifyPropertyChanged
{
    private readonly object _lock = new();
    private readonly List<string> _tags = ["new"];
    private readonly List<string> _events = [];
    private readonly int _hashCode = 5;

    [JsonIgnore]
    private readonly string _note = "regular";

    public event PropertyChangedEventHandler PropertyChanged = (_, _) => { };

    public IReadOnlyList<string> Tags => _tags;

    public override string ToString()
    {
        lock (_lock)
        {
            PropertyChanged(this, null);
            return $"{_events.Count} {_hashCode} {_note}";
        }
    }
}

public record Ignored([property: JsonIgnore] string Secret);

public class Annotated : IJsonOnSerializing
{
    [JsonInclude]
    public int Included = 1;

    [JsonIgnore]
    public int Left = 2;

    [JsonPropertyName("n")]
    [JsonNumberHandling(JsonNumberHandling.WriteAsString)]
    public List<int> Numbers { get; set; } = [3];

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public Payment Pay { get; set; }

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public int Zero { get; set; }

    [JsonConverter(typeof(AsText<Email>))]
    public Email Email { get; set; } = new("a@b.example");

    [JsonExtensionData]
    public Dictionary<string, object> More { get; set; } = [];

    public void OnSerializing() => More["late"] = true;
}

[JsonConverter(typeof(AsText<Sku>))]
public class Sku(string code)
{
    public override string ToString() => code;
}

public sealed class AsText<T> : JsonConverter<T>
{
    public override T Read(ref Utf8JsonReader reader, Type type, JsonSerializerOptions options) =>
        throw new NotSupportedException();

    public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
        writer.WriteStringValue(value.ToString());
}

public class PageOf<T> : List<T>
{
    public int Total { get; set; }
}

public class TagList : List<string>;

public class Bag : DynamicObject;
