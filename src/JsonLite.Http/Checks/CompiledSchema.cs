namespace JsonLite.Http.Checks;

/// <summary>A schema that has been loaded already, with options of its own.</summary>
internal sealed record CompiledSchema(LiteSchema Schema) : SchemaSource
{
    protected override LiteSchema Compile(CheckContext context) => Schema;
}
