using JsonLite.Dialects;
using JsonLite.Documents.Yaml;

namespace JsonLite.Loading;

/// <summary>The name of a schema: a file, or a part such as <c>api.yaml#/components/schemas/Order</c>.</summary>
/// <param name="File">The file's name.</param>
/// <param name="Part">A JSON Pointer, an anchor or a definition's name. It is empty for the whole file.</param>
internal sealed record SchemaName(string File, string Part)
{
    /// <summary>Splits a name at the <c>#</c> that ends the file's name.</summary>
    /// <param name="text">The name as it was written.</param>
    /// <param name="exists">Tells whether there is a file of some name. A path may hold a <c>#</c> of its own.</param>
    public static SchemaName Parse(string text, Func<string, bool> exists)
    {
        var hash = text.LastIndexOf('#');
        if (hash <= 0 || exists(text))
        {
            return new SchemaName(text, Part: "");
        }

        // A missing "C#/order.jsl" is still one path, and its message should say so.
        var file = text[..hash];
        if (!Path.HasExtension(file) && !exists(file))
        {
            return new SchemaName(text, Part: "");
        }

        return new SchemaName(file, text[(hash + 1)..]);
    }

    /// <summary>Whether only JSON Schema is named like this: by a pointer, or as a part of a YAML file.</summary>
    public static bool ImpliesJsonSchema(string file, string part) =>
        part.StartsWith('/') || (part.Length > 0 && JsonOrYaml.HasYamlExtension(file));

    /// <summary>The dialect that the name itself settles, if it does.</summary>
    public Dialect? ImpliedDialect()
    {
        var byExtension = SchemaFile.DialectOf(File);
        if (byExtension is null && ImpliesJsonSchema(File, Part))
        {
            return Dialect.JsonSchema;
        }

        return byExtension;
    }

    public override string ToString() => Part.Length == 0 ? File : $"{File}#{Part}";
}
