using System.Collections.Concurrent;
using System.Globalization;
using System.Numerics;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using JsonLite.Documents;

namespace JsonLite.Objects;

/// <summary>Tells the serialiser how to write each type: as it would by itself, unless that would lose data.</summary>
internal sealed class Contracts : IJsonTypeInfoResolver
{
    private readonly DefaultJsonTypeInfoResolver _defaults = new();
    private readonly ConcurrentDictionary<(JsonTypeInfo Declared, Type Runtime), JsonTypeInfo> _ofRuntimeTypes = [];

    /// <summary>Gives the contract for a property, item or value that is declared as <paramref name="type"/>.</summary>
    public JsonTypeInfo GetTypeInfo(Type type, JsonSerializerOptions options)
    {
        var behindProxy = Proxies.ClassBehind(type);
        if (behindProxy is not null)
        {
            var ofClass = options.GetTypeInfo(behindProxy);
            return CustomContract.For(type, options, (writer, value) => WriteRuntimeType(writer, value, ofClass));
        }

        var contract = OfExactType(type, options);
        if (!MayHoldAnotherType(contract))
        {
            return contract;
        }

        return CustomContract.For(type, options, (writer, value) => WriteRuntimeType(writer, value, contract));
    }

    private static bool MayHoldAnotherType(JsonTypeInfo contract)
    {
        if (contract.Kind != JsonTypeInfoKind.Object || contract.Type.IsSealed)
        {
            return false;
        }

        // The serialiser can add a discriminator only to a contract of its own making.
        return contract.PolymorphismOptions is null && !Polymorphism.IsListed(contract.Type);
    }

    private static string Digits(object number) => ((BigInteger)number).ToString(CultureInfo.InvariantCulture);

    // An explicit implementation is no public property of the class, so only the interface shows it.
    private static void AddExplicitProperties(JsonTypeInfo contract, JsonTypeInfo ofInterface)
    {
        var known = contract.Properties.Select(ObjectState.MemberName).ToHashSet();
        foreach (var property in ofInterface.Properties)
        {
            if (known.Add(ObjectState.MemberName(property)))
            {
                var copy = contract.CreateJsonPropertyInfo(property.PropertyType, property.Name);
                copy.AttributeProvider = property.AttributeProvider;
                copy.CustomConverter = property.CustomConverter;
                copy.Get = property.Get;
                copy.ShouldSerialize = property.ShouldSerialize;
                contract.Properties.Add(copy);
            }
        }
    }

    private JsonTypeInfo OfExactType(Type type, JsonSerializerOptions options, JsonTypeInfo? ofInterface = null)
    {
        // A null of such a type loses nothing, so the refusal waits for a value.
        if (RefusedTypes.IsRefused(type))
        {
            return CustomContract.For(type, options, (_, _) => RefusedTypes.ThrowIfRefused(type));
        }

        if (type == typeof(BigInteger))
        {
            return CustomContract.For(type, options, (writer, value) => writer.WriteRawValue(Digits(value)));
        }

        var contract = _defaults.GetTypeInfo(type, options);
        if (contract.Kind != JsonTypeInfoKind.Object)
        {
            ObjectGuards.AddToCollection(contract);
            return contract;
        }

        if (ofInterface is not null)
        {
            AddExplicitProperties(contract, ofInterface);
        }

        foreach (var property in contract.Properties)
        {
            FollowRuntimeTypeIfListed(property);
        }

        ObjectGuards.AddTo(contract);
        return contract;
    }

    // The contract of a type that [JsonDerivedType] lists must stay as it is, or it would lose its discriminator. But a
    // property of that type can have a converter of its own.
    private void FollowRuntimeTypeIfListed(JsonPropertyInfo property)
    {
        var type = property.PropertyType;
        if (property.CustomConverter is not null || type.IsSealed || !Polymorphism.IsListed(type))
        {
            return;
        }

        void Write(Utf8JsonWriter writer, object value) =>
            WriteRuntimeType(writer, value, declared: property.Options.GetTypeInfo(type));

        property.CustomConverter = CustomContract.For(type, property.Options, Write).Converter;
    }

    /// <summary>Writes a value with all the properties of its own class, and not only the declared ones.</summary>
    private void WriteRuntimeType(Utf8JsonWriter writer, object value, JsonTypeInfo declared)
    {
        CallStack.EnsureRoom();
        Exception failure;
        try
        {
            var type = Proxies.TypeToWrite(value.GetType(), declared.Type);
            JsonSerializer.Serialize(writer, value, OfRuntimeType(type, declared));
            return;
        }
        catch (Exception error)
        {
            // The serialiser rethrows at each level, on top of the full stack. Leaving the block unwinds the stack.
            failure = error;
        }

        throw failure;
    }

    private JsonTypeInfo OfRuntimeType(Type type, JsonTypeInfo declared)
    {
        if (type == declared.Type)
        {
            return declared;
        }

        var ofInterface = declared.Type.IsInterface ? declared : null;
        return _ofRuntimeTypes.GetOrAdd((declared, type), _ => OfExactType(type, declared.Options, ofInterface));
    }
}
