using JsonLite.Dialects;

namespace JsonLite.Http.Checks;

/// <summary>A schema in one of the project's files.</summary>
/// <param name="Name">The file's name, as the user wrote it.</param>
/// <param name="DefaultDialect">The dialect to read it in, unless its extension names one.</param>
internal sealed record NamedSchema(string Name, Dialect DefaultDialect) : SchemaSource
{
    /// <summary>What to offer if the file does not exist.</summary>
    public SchemaDraft? Draft { get; init; }

    private Dialect Dialect => SchemaFile.DialectOf(Name) ?? DefaultDialect;

    protected override LiteSchema Compile(CheckContext context)
    {
        var path = context.Files.Find(Name);
        if (path is null)
        {
            var advice = Draft?.Save(Name, Dialect, context) ?? [];
            throw context.Files.NotFound(Name, SchemaFile.Role, advice);
        }

        SchemaDraft.Remove(path);
        return LiteSchema.Load(path, Name, Dialect, context.SchemaOptions);
    }
}
