using JsonLite.Documents;
using JsonLite.Loading;

namespace JsonLite;

public sealed partial class LiteSchema
{
    /// <summary>Wraps a schema that <see cref="DescriptionSchemas"/> has compiled.</summary>
    /// <param name="loaded">The schema.</param>
    /// <param name="options">The options that it was read with.</param>
    /// <param name="title">What a report's headline calls it.</param>
    internal static LiteSchema Of(LoadedSchema loaded, SchemaOptions options, string title) =>
        new(loaded, options) { Title = title };

    /// <summary>Reads the file at <paramref name="fullPath"/>, or the part of it that the name picks.</summary>
    internal static LiteSchema Load(string fullPath, SchemaName name, Dialect dialect, SchemaOptions? options)
    {
        options ??= SchemaOptions.Default;
        var loaded = CallStack.WithRoom(() => SchemaCache.Get(fullPath, name, dialect, options));
        return Of(loaded, options, $"schema \"{name}\"");
    }
}
