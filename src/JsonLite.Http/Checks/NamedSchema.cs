using JsonLite.Dialects;
using JsonLite.Loading;

namespace JsonLite.Http.Checks;

/// <summary>A schema in one of the project's files.</summary>
/// <param name="Name">The file's name as the user wrote it, perhaps with a part after a <c>#</c>.</param>
/// <param name="DefaultDialect">The dialect to read it in, unless its name settles that.</param>
internal sealed record NamedSchema(string Name, Dialect DefaultDialect) : SchemaSource
{
    /// <summary>What to offer if the file does not exist.</summary>
    public SchemaDraft? Draft { get; init; }

    protected override LiteSchema Compile(CheckContext context)
    {
        var name = SchemaName.Parse(Name, exists: file => context.Files.Find(file) is not null);
        var dialect = name.ImpliedDialect() ?? DefaultDialect;
        if (name.Part.Length > 0)
        {
            // A draft is a whole file, so there is none for a part.
            var whole = context.Files.Require(name.File, SchemaFile.Role);
            return LiteSchema.Load(whole, name, dialect, context.SchemaOptions);
        }

        var path = context.Files.Find(name.File);
        if (path is null)
        {
            var advice = Draft?.Save(name.File, dialect, context) ?? [];
            throw context.Files.NotFound(name.File, SchemaFile.Role, advice);
        }

        SchemaDraft.Remove(path);
        return LiteSchema.Load(path, name, dialect, context.SchemaOptions);
    }
}
