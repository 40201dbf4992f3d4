namespace JsonLite.Http.Checks;

/// <summary>A schema in the form that a step or assertion gives it.</summary>
internal abstract record SchemaSource
{
    /// <summary>Gives the compiled schema, and adds its warnings to the context.</summary>
    /// <exception cref="JsonLiteException">The schema cannot be found, or is not valid.</exception>
    public LiteSchema Load(CheckContext context)
    {
        var schema = Compile(context);
        context.Warnings.AddRange(schema.LoadWarnings);
        return schema;
    }

    protected abstract LiteSchema Compile(CheckContext context);
}
