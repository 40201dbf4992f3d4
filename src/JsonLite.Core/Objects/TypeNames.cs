namespace JsonLite.Objects;

/// <summary>Names types in messages.</summary>
internal static class TypeNames
{
    /// <summary>The name that a programmer knows, without what the compiler adds to it.</summary>
    public static string Of(Type type)
    {
        if (type.Name.Contains("AnonymousType", StringComparison.Ordinal))
        {
            return "anonymous object";
        }

        // An iterator's class has a name that only the compiler may write.
        if (type.Name.StartsWith('<'))
        {
            return "sequence";
        }

        return type.Name.Split('`')[0];
    }
}
