using System.Collections;
using System.Reflection;

namespace JsonLite.Objects;

/// <summary>A field of an object, under the name that its author wrote.</summary>
internal sealed class StoredField(FieldInfo info)
{
    /// <summary>Parts of the names of fields that only serve the object's own workings.</summary>
    private static readonly string[] Bookkeeping = ["CACHE", "HASHCODE", "DISPOSED", "DIRTY", "HASBITS"];

    public string Name { get; } = WrittenName(info.Name);

    /// <summary>What it has in common with the property that shows it.</summary>
    public string Key { get; } = KeyOf(info.Name);

    public Type Type => info.FieldType;

    public bool IsPublic => info.IsPublic;

    /// <summary>Whether it holds data, rather than a cache, a lock, an event's handlers or a service.</summary>
    public bool IsData => !IsBookkeeping && !IsMachinery(info.FieldType);

    private bool IsBookkeeping
    {
        get
        {
            var isHashCode = Key == "HASH" && info.FieldType.IsValueType;
            var isLock = info.FieldType == typeof(object) && Key is "LOCK" or "GATE" or "SYNC" or "SYNCROOT";
            return isHashCode || isLock || Bookkeeping.Any(part => Key.Contains(part, StringComparison.Ordinal));
        }
    }

    /// <summary>Gives one text for <c>Total</c>, <c>_total</c>, <c>m_total</c> and the compiler's field.</summary>
    public static string KeyOf(string memberName)
    {
        var name = WrittenName(memberName);
        if (name.StartsWith("m_", StringComparison.Ordinal))
        {
            name = name["m_".Length..];
        }

        // F# ends the field of a record's property with "@".
        return name.Trim('_', '@').ToUpperInvariant();
    }

    public object? ValueIn(object owner) => info.GetValue(owner);

    // The compiler names the field of a property or parameter "<Name>...", or "<Shop.IPriced.Name>...".
    private static string WrittenName(string name)
    {
        var end = name.LastIndexOf('>');
        if (name.StartsWith('<') && end > 0)
        {
            name = name[1..end];
        }

        return name[(name.LastIndexOf('.') + 1)..];
    }

    private static bool IsMachinery(Type type)
    {
        var isService = type.IsInterface && !type.IsAssignableTo(typeof(IEnumerable));
        var isComputedLater = type.IsAssignableTo(typeof(Delegate)) || type.IsFormOf(typeof(Lazy<>));
        return isService || isComputedLater || type.IsIn("System.Threading");
    }
}
