using System.Reflection;

namespace JsonLite.Objects;

/// <summary>Knows the classes that an ORM or a mocking library makes at run time, in place of a user's type.</summary>
internal static class Proxies
{
    public static bool IsProxy(Type type) =>
        type.Assembly.IsDynamic && type.Name.Contains("Proxy", StringComparison.Ordinal);

    /// <summary>The class that a proxy stands in for. It is null for any other type.</summary>
    public static Type? ClassBehind(Type type)
    {
        if (!IsProxy(type) || type.IsAssignableTo(typeof(DispatchProxy)))
        {
            return null;
        }

        // A proxy of an interface derives from a class that has no properties.
        if (type.BaseType!.GetProperties().Length == 0)
        {
            return null;
        }

        return type.BaseType;
    }

    /// <summary>The type to write a value by. What a proxy adds to the user's type is not data.</summary>
    public static Type TypeToWrite(Type runtime, Type declared)
    {
        if (!IsProxy(runtime))
        {
            return runtime;
        }

        var behind = ClassBehind(runtime);
        return declared.IsAssignableFrom(behind) ? behind : declared;
    }
}
