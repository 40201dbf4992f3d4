using System.Collections;
using System.Reflection;

namespace JsonLite.Objects;

/// <summary>Questions about a type that reflection does not answer in one call.</summary>
internal static class TypeFacts
{
    private const BindingFlags OwnMembers =
        BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    /// <summary>The members of its objects, with the private ones of its base types.</summary>
    public static IEnumerable<T> AllMembers<T>(this Type type) =>
        type.SelfAndBaseTypes().SelectMany(ancestor => ancestor.GetMembers(OwnMembers)).OfType<T>();

    /// <summary>Whether it has items. A string does not count.</summary>
    public static bool IsSequence(this Type type) => type != typeof(string) && type.IsAssignableTo(typeof(IEnumerable));

    public static Type WithoutNullable(this Type type) => Nullable.GetUnderlyingType(type) ?? type;

    public static IEnumerable<Type> SelfAndBaseTypes(this Type type)
    {
        for (var current = type; current is not null; current = current.BaseType)
        {
            yield return current;
        }
    }

    /// <summary>Whether it is, derives from or implements some form of a generic type.</summary>
    public static bool IsFormOf(this Type type, Type generic)
    {
        var ancestors = type.SelfAndBaseTypes().Concat(type.GetInterfaces());
        return ancestors.Any(ancestor => ancestor.IsGenericType && ancestor.GetGenericTypeDefinition() == generic);
    }

    /// <summary>Whether it is declared in a namespace, or in one below it.</summary>
    public static bool IsIn(this Type type, string namespaceName) =>
        $"{type.Namespace}.".StartsWith($"{namespaceName}.", StringComparison.Ordinal);
}
