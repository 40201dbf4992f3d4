using System.Text.Encodings.Web;
using System.Text.Json;
using JsonLite.Documents;
using JsonLite.Findings;
using JsonLite.Text;

namespace JsonLite.Objects;

/// <summary>
/// A .NET object as JSON. Two objects that hold different data are never the same JSON, unless their type asks for
/// that: what an object holds is written, or the object is refused. README.md in this folder gives an overview.
/// </summary>
/// <param name="Bytes">The JSON, in UTF-8.</param>
/// <param name="Warnings">What was left out and is no reason to refuse the object.</param>
internal sealed record ObjectJson(byte[] Bytes, IReadOnlyList<Warning> Warnings)
{
    private const int MaxDepth = 1000;

    // The serialiser's messages end in a path, which for a list that holds itself has a thousand steps.
    private const int LongestCause = 300;

    private static readonly JsonSerializerOptions Options = new(JsonSerializerDefaults.Web)
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        MaxDepth = MaxDepth,
        Converters = { new WholeText<string>(), new WholeText<char>() },
        TypeInfoResolver = new Contracts(),
    };

    /// <summary>Writes with web defaults, so names are in camel case.</summary>
    /// <exception cref="JsonLiteException">The object cannot be written. The message says what to pass.</exception>
    public static ObjectJson Write(object? value) => CallStack.WithRoom(() => WriteOnThisThread(value));

    private static ObjectJson WriteOnThisThread(object? value)
    {
        using var writing = new Writing();
        try
        {
            var bytes = JsonSerializer.SerializeToUtf8Bytes(value, Options);
            return new ObjectJson(bytes, [.. writing.Warnings]);
        }
        catch (Exception error) when (error is not JsonLiteException)
        {
            // The user's own enumerators and converters run here, and may throw anything.
            var cause = Prose.Shorten(error.Message, LongestCause);
            var typeName = TypeNames.Of(value!.GetType());
            throw new JsonLiteException($"The {typeName} cannot be written as JSON: {cause}", error);
        }
    }
}
