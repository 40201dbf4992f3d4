using JsonLite.Documents;

namespace JsonLite.Inference;

/// <summary>Takes documents one at a time, and writes a schema that they all match.</summary>
internal sealed class Inferrer
{
    private readonly Dialect _dialect;
    private readonly Shape _root;

    /// <param name="dialect">The dialect to write.</param>
    /// <param name="formats">Whether to name the format of strings that all have one, such as <c>uuid</c>.</param>
    public Inferrer(Dialect dialect, bool formats = false)
    {
        if (dialect is not (Dialect.Dsl or Dialect.Lite or Dialect.Fields))
        {
            throw new JsonLiteException(
                "Only DSL, lite and fields schemas are inferred. For JSON Schema, infer one of those and convert it.");
        }

        if (formats && dialect == Dialect.Fields)
        {
            throw new JsonLiteException(
                "The fields dialect has no formats. Infer a DSL or lite schema, or leave formats off.");
        }

        _dialect = dialect;
        _root = new Shape(formats);
    }

    /// <summary>Adds an example. Its document may be recycled as soon as this returns.</summary>
    public void Add(Node value) => _root.Add(value);

    /// <summary>Writes the schema and compiles its text, which shows that the text loads within the limits.</summary>
    public LiteSchema ToSchema(JsonLimits limits)
    {
        if (_root.Count == 0)
        {
            throw new JsonLiteException("There is no document to infer a schema from.");
        }

        // A schema can be nested more deeply than its examples, so it can pass a limit that they all keep to.
        var schema = Node.Parse(WriteSchema());
        var depth = Depth(schema);
        if (depth > limits.MaxDepth)
        {
            throw new JsonLiteException(
                $"The inferred schema would be nested {depth} levels deep, past the limit of {limits.MaxDepth}. "
                + "Raise the max depth limit to infer and use it.");
        }

        var text = JsonLayout.Write(schema);
        return LiteSchema.Parse(text, _dialect, new SchemaOptions { Limits = limits });
    }

    private string WriteSchema() => _dialect switch
    {
        Dialect.Dsl => new DslShapeWriter().Write(_root),
        Dialect.Lite => new LiteShapeWriter().Write(_root),
        Dialect.Fields => FieldsWriter.Write(_root),
        _ => throw new InvalidOperationException($"No schema is inferred in the dialect {_dialect}."),
    };

    // Counts the levels of arrays and objects.
    private static int Depth(Node value)
    {
        CallStack.EnsureRoom();
        if (!value.Is(JsonTypes.Container))
        {
            return 0;
        }

        var deepestChild = 0;
        foreach (var child in value.Children)
        {
            deepestChild = Math.Max(deepestChild, Depth(child));
        }

        return deepestChild + 1;
    }
}
