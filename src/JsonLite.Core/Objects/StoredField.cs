using System.Collections;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace JsonLite.Objects;

/// <summary>A field of an object, under the name that its author wrote.</summary>
internal sealed class StoredField(FieldInfo info)
{
    /// <summary>Parts of the names of fields that only serve the object's own workings.</summary>
    private static readonly string[] Bookkeeping =
        ["CACHE", "HASHCODE", "DISPOSED", "DIRTY", "HASBITS", "INTERCEPTOR", "DOMAINEVENT"];

    /// <summary>How the names of classes end that do work for an object, and are no part of its data.</summary>
    private static readonly string[] Services =
    [
        "Logger", "Loader", "Service", "Repository", "Factory", "Validator", "Comparer", "Clock",
        "HttpClient", "DbContext", "TimeProvider", "Stopwatch", "Random", "Encoding",
    ];

    /// <summary>A constructor may take these from the clock or from chance, rather than from its arguments.</summary>
    private static readonly Type[] Stamps = [typeof(Guid), typeof(DateTime), typeof(DateTimeOffset)];

    public string Name { get; } = WrittenName(info.Name);

    /// <summary>What it has in common with the property that shows it.</summary>
    public string Key { get; } = KeyOf(info.Name);

    public Type Type => info.FieldType.WithoutNullable();

    public bool IsPublic => info.IsPublic;

    public bool IsReadOnly => info.IsInitOnly;

    public bool CanBeNull => !info.FieldType.IsValueType || info.FieldType != Type;

    /// <summary>Whether it keeps for ever the plain value that a constructor worked out.</summary>
    public bool IsFixedValue
    {
        get
        {
            // The field of a property can also be set by an object initialiser.
            var isSetOnce = IsReadOnly && !info.IsDefined(typeof(CompilerGeneratedAttribute));
            var isPlain = Type.IsValueType || Type == typeof(string);
            return isSetOnce && isPlain && !Stamps.Contains(Type);
        }
    }

    private bool IsBookkeeping
    {
        get
        {
            var isHashCode = Key == "HASH" && Type.IsValueType;
            return isHashCode || Bookkeeping.Any(part => Key.Contains(part, StringComparison.Ordinal));
        }
    }

    public static List<StoredField> AllOf(Type type) =>
        type.AllMembers<FieldInfo>().Select(field => new StoredField(field)).ToList();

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

    public bool Is(FieldInfo other) => info.HasSameMetadataDefinitionAs(other);

    public bool IsAssignedBy(MethodInfo method) => Instructions.FieldsAssignedBy(method).Any(Is);

    /// <summary>Whether it holds data, rather than nothing, a cache, a lock, an event or a service.</summary>
    public bool HoldsDataIn(object owner)
    {
        var value = info.GetValue(owner);
        if (value is null || IsBookkeeping)
        {
            return false;
        }

        return !IsMachinery(value.GetType()) && !IsUnset(value);
    }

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

    // A field that was never set is like a property that is left out when it has its default.
    private bool IsUnset(object value)
    {
        var type = value.GetType();
        if (type.IsValueType)
        {
            return !CanBeNull && value.Equals(RuntimeHelpers.GetUninitializedObject(type));
        }

        // Any other sequence may be a query, which is not ours to run.
        var isInMemory = value is string or ICollection || type.IsFormOf(typeof(ICollection<>));
        return isInMemory && !((IEnumerable)value).Cast<object>().Any();
    }

    private static bool IsService(Type type)
    {
        var names = type.SelfAndBaseTypes().Select(TypeNames.Of);
        return names.Any(name => Services.Any(ending => name.EndsWith(ending, StringComparison.Ordinal)));
    }

    // Only the compiler can give a method this name, and it gives one to each record.
    private static bool IsRecordOrValue(Type type) => type.IsValueType || type.GetMethod("<Clone>$") is not null;

    private bool IsMachinery(Type held)
    {
        var isLock = held == typeof(object) || held.IsIn("System.Threading");
        var isComputedLater = held.IsAssignableTo(typeof(Delegate)) || held.IsFormOf(typeof(Lazy<>));
        if (isLock || isComputedLater)
        {
            return true;
        }

        if (IsRecordOrValue(held))
        {
            return false;
        }

        // An interface mostly stands for a service, whatever the class behind it is called.
        var isBehindInterface = Type.IsInterface && !held.IsAssignableTo(typeof(IEnumerable));
        return isBehindInterface || IsService(held);
    }
}
