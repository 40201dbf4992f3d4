using System.Collections;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;

namespace JsonLite.Objects;

/// <summary>Adds the checks that run while an object is written, since they depend on its values.</summary>
internal static class ObjectGuards
{
    /// <summary>.NET 8 has no callback for a collection, so there only properties are guarded.</summary>
    private static readonly bool CanGuardCollections = typeof(JsonSerializer).Assembly.GetName().Version!.Major > 8;

    /// <summary>A collection is written by its declared type, which may say nothing of what else it holds.</summary>
    public static void AddToCollection(JsonTypeInfo contract)
    {
        var isCollection = contract.Kind is JsonTypeInfoKind.Enumerable or JsonTypeInfoKind.Dictionary;
        if (isCollection && CanGuardCollections)
        {
            contract.OnSerializing += value => RefusedTypes.ThrowIfRefused(value.GetType());
        }
    }

    public static void AddTo(JsonTypeInfo contract)
    {
        foreach (var property in contract.Properties)
        {
            GuardGetter(property);
        }

        var state = new ObjectState(contract);
        contract.OnSerializing += state.Inspect;

        if (Polymorphism.IsListed(contract.Type))
        {
            contract.OnSerializing += value => Polymorphism.RefuseIfUnlisted(value, contract.Type);
        }

        // Only a reference can lead back to itself.
        if (!contract.Type.IsValueType)
        {
            contract.OnSerializing += value => Writing.Current?.Enter(value);
            contract.OnSerialized += value => Writing.Current?.Leave(value);
        }
    }

    private static void GuardGetter(JsonPropertyInfo property)
    {
        var get = property.Get;
        if (get is not null)
        {
            property.Get = owner => Read(property, get, owner);
        }
    }

    private static object? Read(JsonPropertyInfo property, Func<object, object?> get, object owner)
    {
        object? value;
        try
        {
            value = get(owner);
        }
        catch (Exception error) when (error is not JsonLiteException)
        {
            var name = $"{TypeNames.Of(owner.GetType())}.{ObjectState.MemberName(property)}";
            throw new JsonLiteException(
                $"The property {name} cannot be written as JSON, because it threw {error.GetType().Name}: "
                + error.Message,
                error);
        }

        var isCollection = value is IEnumerable && property.PropertyType.IsAssignableTo(typeof(IEnumerable));
        if (isCollection && !CanGuardCollections && property.CustomConverter is null)
        {
            RefusedTypes.ThrowIfRefused(value!.GetType());
        }

        return value;
    }
}
