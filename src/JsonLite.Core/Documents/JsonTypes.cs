namespace JsonLite.Documents;

/// <summary>The type of one value, or the set of types that a rule accepts.</summary>
[Flags]
internal enum JsonTypes : byte
{
    None = 0,
    Null = 1,
    Boolean = 2,

    /// <summary>A number written without a fraction or exponent.</summary>
    Integer = 4,

    /// <summary>A number written with a fraction or exponent.</summary>
    Float = 8,

    String = 16,
    Array = 32,
    Object = 64,

    Number = Integer | Float,
    Container = Array | Object,
    All = Null | Boolean | Number | String | Container,
}
