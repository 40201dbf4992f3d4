using JsonLite.Dialects;
using JsonLite.Documents;
using JsonLite.Interpolation;
using JsonLite.Loading;

namespace JsonLite.Http.Checks;

/// <summary>
/// A schema file whose variables are filled in as those of a doc string are. The files that it refers to stay literal.
/// </summary>
/// <param name="Name">The file's name, as the user wrote it.</param>
/// <param name="Variables">The values to fill in.</param>
internal sealed record TemplateSchema(string Name, Variables Variables) : SchemaSource
{
    protected override LiteSchema Compile(CheckContext context)
    {
        var origin = SchemaFile.OriginOf(Name);
        var file = TemplateFile.Read(origin, context);
        var folder = Path.GetDirectoryName(file.FullPath)!;

        var dialect = SchemaFile.DialectOf(Name) ?? Dialect.Lite;
        var template = InlineSchema.FromTemplate(file.Text, origin, dialect, Variables);
        SchemaFile Parse() => template.ToFile(context.Settings.Limits, other => Path.GetFullPath(other, folder));

        var loaded = CallStack.WithRoom(() => SchemaLoader.Load(Parse(), context.SchemaOptions));
        return LiteSchema.Of(loaded, context.SchemaOptions, title: $"schema \"{Name}\"");
    }
}
