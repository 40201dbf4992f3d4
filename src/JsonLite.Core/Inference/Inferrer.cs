using JsonLite.Documents;

namespace JsonLite.Inference;

/// <summary>Takes documents one at a time, and writes the schema that they all match.</summary>
internal sealed class Inferrer
{
    private readonly Dialect _dialect;
    private readonly Shape _root;

    public Inferrer(Dialect dialect, bool formats = false)
    {
        if (dialect is not (Dialect.Dsl or Dialect.Lite or Dialect.Fields))
        {
            throw new JsonLiteException("Only DSL, lite and fields schemas are inferred. For JSON Schema, infer one of those and convert it.");
        }

        if (formats && dialect == Dialect.Fields)
        {
            throw new JsonLiteException("The fields dialect has no formats. Infer a DSL or lite schema, or leave formats off.");
        }

        (_dialect, _root) = (dialect, new Shape(formats));
    }

    /// <summary>The value's document may be recycled as soon as this returns.</summary>
    public void Add(Node value) => _root.Add(value);

    /// <summary>The schema, compiled from its text, so that the text is known to load within the same limits.</summary>
    public LiteSchema ToSchema(JsonLimits limits)
    {
        if (_root.Count == 0)
        {
            throw new JsonLiteException("There is no document to infer a schema from.");
        }

        var schema = Node.Parse(_dialect == Dialect.Fields ? FieldsWriter.Write(_root) : new ShapeWriter(_dialect == Dialect.Dsl).Write(_root));
        var (depth, limit) = (Depth(schema), limits.MaxDepth);
        return depth <= limit
            ? LiteSchema.Parse(JsonLayout.Write(schema), _dialect, new SchemaOptions { Limits = limits })
            : throw new JsonLiteException(
                $"The inferred schema would be nested {depth} levels deep, past the limit of {limit}. Raise the max depth limit to infer and use it.");
    }

    private static int Depth(Node value)
    {
        CallStack.EnsureRoom();
        var deepest = 0;
        foreach (var child in value.Children)
        {
            deepest = Math.Max(deepest, Depth(child));
        }

        return value.Is(JsonTypes.Container) ? deepest + 1 : 0;
    }
}
