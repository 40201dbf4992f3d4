using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace JsonLite.Documents;

/// <summary>
/// Writes a .NET object as JSON, and refuses the objects that would serialise to something other than what they hold.
/// </summary>
internal static class ObjectJson
{
    private const int MaxDepth = 1000;

    private static readonly JsonSerializerOptions Options = new(JsonSerializerDefaults.Web)
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        MaxDepth = MaxDepth,
        Converters = { new RefusingConverter() },
        TypeInfoResolver = new DefaultJsonTypeInfoResolver { Modifiers = { RefuseTypeWithOnlyFields } },
    };

    /// <summary>Writes with web defaults, so names are in camel case.</summary>
    public static byte[] Write(object? value)
    {
        try
        {
            return JsonSerializer.SerializeToUtf8Bytes(value, Options);
        }
        catch (Exception error) when (IsSerializerError(error))
        {
            var typeName = value?.GetType().Name;
            throw new JsonLiteException($"The {typeName} cannot be written as JSON: {error.Message}", error);
        }
    }

    private static bool IsSerializerError(Exception error) =>
        error is JsonException or NotSupportedException or ArgumentException or InvalidOperationException;

    // Web defaults skip fields. Any two such objects would be equal, and as a schema one would accept every object.
    private static void RefuseTypeWithOnlyFields(JsonTypeInfo info)
    {
        var isWrittenEmpty = info.Kind == JsonTypeInfoKind.Object && info.Properties.Count == 0;
        if (!isWrittenEmpty)
        {
            return;
        }

        var hasPublicFields = info.Type.GetFields().Any(field => !field.IsStatic);
        if (hasPublicFields)
        {
            throw new JsonLiteException(
                $"A {info.Type.Name} has public fields and no properties, so it would serialise to {{}}. "
                + "Use properties or an anonymous object.");
        }
    }

    /// <summary>Claims each type that must not be written, at any depth, and throws instead of converting it.</summary>
    private sealed class RefusingConverter : JsonConverterFactory
    {
        public override bool CanConvert(Type typeToConvert) => WhyRefused(typeToConvert) is not null;

        public override JsonConverter CreateConverter(Type typeToConvert, JsonSerializerOptions options) =>
            throw new JsonLiteException(WhyRefused(typeToConvert)!);

        /// <summary>What is wrong with the type and what to pass instead, or null if it can be written.</summary>
        private static string? WhyRefused(Type type)
        {
            if (IsTask(type))
            {
                return "A Task is not JSON. Await it, and check its result.";
            }

            if (type == typeof(StringBuilder))
            {
                return "A StringBuilder would not serialise to the text that it holds. "
                    + "Pass builder.ToString() instead.";
            }

            if (type.Namespace == "Newtonsoft.Json.Linq")
            {
                return $"A Newtonsoft {type.Name} would not serialise to the JSON that it holds. "
                    + "Pass token.ToString(Formatting.None) instead.";
            }

            return null;
        }

        private static bool IsTask(Type type)
        {
            if (type.IsAssignableTo(typeof(Task)))
            {
                return true;
            }

            // ValueTask and ValueTask<T> are structs, so their name is all that they share.
            var name = type.FullName ?? "";
            return name.StartsWith("System.Threading.Tasks.ValueTask", StringComparison.Ordinal);
        }
    }
}
