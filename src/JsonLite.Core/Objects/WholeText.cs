using System.Buffers;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace JsonLite.Objects;

/// <summary>Writes text, but refuses half of a surrogate pair, which the serialiser would make U+FFFD.</summary>
internal sealed class WholeText<T> : JsonConverter<T>
    where T : notnull
{
    public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
        writer.WriteStringValue(TextOf(value));

    public override void WriteAsPropertyName(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
        writer.WritePropertyName(TextOf(value));

    public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        throw new NotSupportedException("Objects are only ever written.");

    private static string TextOf(T value)
    {
        var text = value.ToString()!;
        var rest = text.AsSpan();
        while (!rest.IsEmpty)
        {
            if (Rune.DecodeFromUtf16(rest, out _, out var length) != OperationStatus.Done)
            {
                throw new JsonLiteException(
                    $"A string in the object holds U+{(int)rest[0]:X4}, which is half of a surrogate pair, so "
                    + "it cannot be written as JSON. The text may have been cut in the middle of a character.");
            }

            rest = rest[length..];
        }

        return text;
    }
}
