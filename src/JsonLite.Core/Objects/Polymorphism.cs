using System.Reflection;
using System.Text.Json.Serialization;

namespace JsonLite.Objects;

/// <summary>Knows the types that a base type lists with <c>[JsonDerivedType]</c>.</summary>
internal static class Polymorphism
{
    /// <summary>Whether it is listed, and sets up no polymorphism of its own.</summary>
    public static bool IsListed(Type type) =>
        TypesThatList(type).Any() && !type.IsDefined(typeof(JsonDerivedTypeAttribute));

    /// <summary>Refuses a value that would be written as a listed type, though it is of one derived from it.</summary>
    public static void RefuseIfUnlisted(object value, Type listed)
    {
        if (value.GetType() == listed || TypesThatList(listed).Any(AsksToFallBack))
        {
            return;
        }

        throw new JsonLiteException(
            $"The {TypeNames.Of(value.GetType())} would be written as a {TypeNames.Of(listed)}, without what it adds. "
            + $"Add a [JsonDerivedType] for it to {TypeNames.Of(listed)}, or pass an anonymous object.");
    }

    private static IEnumerable<Type> TypesThatList(Type type)
    {
        var ancestors = type.SelfAndBaseTypes().Concat(type.GetInterfaces());
        return ancestors.Where(ancestor => Lists(ancestor, type));
    }

    private static bool Lists(Type ancestor, Type type) =>
        ancestor.GetCustomAttributes<JsonDerivedTypeAttribute>().Any(entry => entry.DerivedType == type);

    private static bool AsksToFallBack(Type ancestor)
    {
        var handling = ancestor.GetCustomAttribute<JsonPolymorphicAttribute>()?.UnknownDerivedTypeHandling;
        return handling == JsonUnknownDerivedTypeHandling.FallBackToNearestAncestor;
    }
}
