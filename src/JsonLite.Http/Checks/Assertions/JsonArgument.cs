using System.Text.Json;
using System.Text.Json.Nodes;

namespace JsonLite.Http.Checks.Assertions;

/// <summary>Reads an argument of an assertion that stands for JSON.</summary>
internal static class JsonArgument
{
    /// <summary>Takes text, bytes and parsed JSON as they are, and serialises any other object.</summary>
    public static JsonInput Read(object value) => value switch
    {
        JsonInput input => input,
        string text => (JsonInput)text,
        JsonElement element => (JsonInput)element,
        JsonDocument document => (JsonInput)document,
        JsonNode node => (JsonInput)node,
        byte[] bytes => (JsonInput)bytes,
        ReadOnlyMemory<byte> bytes => (JsonInput)bytes,
        Memory<byte> bytes => (JsonInput)(ReadOnlyMemory<byte>)bytes,
        IEnumerable<byte> bytes => (JsonInput)bytes.ToArray(),
        _ => JsonInput.OfObject(value),
    };
}
