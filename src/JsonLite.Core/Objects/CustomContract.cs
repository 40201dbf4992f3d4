using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace JsonLite.Objects;

/// <summary>Makes a contract that hands each value of a type to a function. A null is written as usual.</summary>
internal static class CustomContract
{
    /// <summary>Writes one value, which is not null.</summary>
    public delegate void WriteValue(Utf8JsonWriter writer, object value);

    private interface IContractMaker
    {
        JsonTypeInfo MakeContract(JsonSerializerOptions options);
    }

    public static JsonTypeInfo For(Type type, JsonSerializerOptions options, WriteValue write)
    {
        var converterType = typeof(Converter<>).MakeGenericType(type);
        var converter = (IContractMaker)Activator.CreateInstance(converterType, write)!;
        return converter.MakeContract(options);
    }

    private sealed class Converter<T>(WriteValue write) : JsonConverter<T>, IContractMaker
    {
        public JsonTypeInfo MakeContract(JsonSerializerOptions options) =>
            JsonMetadataServices.CreateValueInfo<T>(options, this);

        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
            write(writer, value!);

        public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            throw new NotSupportedException("Objects are only ever written.");
    }
}
