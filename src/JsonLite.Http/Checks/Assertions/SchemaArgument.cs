using JsonLite.Dialects;
using JsonLite.Documents;

namespace JsonLite.Http.Checks.Assertions;

/// <summary>Reads the schema of an assertion: a compiled one, text, a file's name or any other object.</summary>
internal static class SchemaArgument
{
    private const char ByteOrderMark = '\uFEFF';

    private static readonly string[] StartsOfJson = ["{", "[", "\"", "//", "/*"];

    public static SchemaSource Read(object schema, Dialect dialect)
    {
        if (schema is LiteSchema compiled)
        {
            return new CompiledSchema(compiled);
        }

        if (schema is Uri or FileSystemInfo)
        {
            var type = schema.GetType().Name;
            throw new JsonLiteException($"A {type} is no schema. Pass the name of a file as a string.");
        }

        if (schema is string name && !LooksLikeJson(name))
        {
            return new NamedSchema(name, dialect);
        }

        return new InlineSchema(JsonArgument.Read(schema), SchemaFile.OriginOf(file: null), dialect);
    }

    // A file's name never starts like an object, a list, a string or a comment, and is no bare JSON value.
    private static bool LooksLikeJson(string text)
    {
        var bare = text.TrimStart(ByteOrderMark).Trim();
        if (bare is "" or "null" or "true" or "false")
        {
            return true;
        }

        if (StartsOfJson.Any(start => bare.StartsWith(start, StringComparison.Ordinal)))
        {
            return true;
        }

        return Number.TryParse(bare) is not null;
    }
}
