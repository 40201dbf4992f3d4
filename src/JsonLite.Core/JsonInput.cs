using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Unicode;
using JsonLite.Documents;
using JsonLite.Findings;
using JsonLite.Interpolation;
using JsonLite.Objects;

namespace JsonLite;

/// <summary>
/// A JSON document in any of its usual forms. Pass a string, UTF-8 bytes, a <see cref="JsonElement"/>, a
/// <see cref="JsonDocument"/> or a <see cref="JsonNode"/> wherever one is asked for.
/// </summary>
public readonly struct JsonInput
{
    // The JSON is in the text if there is one, and otherwise in the bytes.
    private readonly string? _text;
    private readonly ReadOnlyMemory<byte> _bytes;
    private readonly bool _allowsComments;

    private JsonInput(string text) => _text = text;

    private JsonInput(ReadOnlyMemory<byte> bytes, bool allowsComments = false)
    {
        _bytes = bytes;
        _allowsComments = allowsComments;
    }

    /// <summary>What was left out when the JSON was written from an object.</summary>
    internal IReadOnlyList<Warning> Warnings
    {
        get => field ?? [];
        private init;
    }

    private bool IsFromObject { get; init; }

    /// <summary>Takes JSON text.</summary>
    public static implicit operator JsonInput(string json)
    {
        ArgumentNullException.ThrowIfNull(json);
        return new JsonInput(text: json);
    }

    /// <summary>Takes JSON in UTF-8 or UTF-16.</summary>
    public static implicit operator JsonInput(byte[] json)
    {
        ArgumentNullException.ThrowIfNull(json);
        return new JsonInput(bytes: json);
    }

    /// <summary>Takes JSON in UTF-8 or UTF-16.</summary>
    public static implicit operator JsonInput(ReadOnlyMemory<byte> json) => new(bytes: json);

    /// <summary>Takes a copy of JSON in UTF-8 or UTF-16.</summary>
    public static implicit operator JsonInput(ReadOnlySpan<byte> json) => new(bytes: json.ToArray());

    /// <summary>Takes a parsed value.</summary>
    public static implicit operator JsonInput(JsonElement json)
    {
        // An element's raw text keeps any comments that were allowed when it was parsed.
        var bytes = Encoding.UTF8.GetBytes(RawText(json));
        return new JsonInput(bytes, allowsComments: true);
    }

    /// <summary>Takes a parsed document.</summary>
    public static implicit operator JsonInput(JsonDocument json)
    {
        ArgumentNullException.ThrowIfNull(json);
        return json.RootElement;
    }

    /// <summary>
    /// Takes a node. As everywhere in <c>System.Text.Json.Nodes</c>, a null node is the JSON value <c>null</c>.
    /// </summary>
    public static implicit operator JsonInput(JsonNode? json) => new(bytes: ObjectJson.Write(json).Bytes);

    /// <summary>Serialises any object with web defaults, so a string becomes a JSON string.</summary>
    internal static JsonInput OfObject(object? value)
    {
        var written = ObjectJson.Write(value);
        return new JsonInput(bytes: written.Bytes) { Warnings = written.Warnings, IsFromObject = true };
    }

    internal Document Read(Origin origin, JsonLimits limits)
    {
        if (_text is not null)
        {
            return DocumentReader.Read(_text, origin, limits);
        }

        if (_allowsComments)
        {
            origin = origin with { AllowsComments = true };
        }

        if (IsFromObject)
        {
            origin = origin with { IsFromObject = true };
        }

        return DocumentReader.Read(_bytes.Span, origin, limits);
    }

    /// <summary>Gives the text without parsing it, since a template is not JSON yet.</summary>
    internal string ReadText(Origin origin)
    {
        if (_text is not null)
        {
            return _text;
        }

        var utf8 = TextDecoding.ToUtf8(_bytes.Span, origin);
        if (!Utf8.IsValid(utf8))
        {
            throw new JsonLiteException($"{origin.Subject} is not valid UTF-8.");
        }

        return Encoding.UTF8.GetString(utf8);
    }

    /// <summary>Fills in the variables. If there are none, the JSON stays literal.</summary>
    internal JsonInput Fill(Variables? variables, Origin origin)
    {
        if (variables is null)
        {
            return this;
        }

        return variables.FillJson(ReadText(origin));
    }

    private static string RawText(JsonElement json)
    {
        try
        {
            if (json.ValueKind == JsonValueKind.Undefined)
            {
                throw new JsonLiteException("The JsonElement is undefined: it holds no value.");
            }

            return json.GetRawText();
        }
        catch (ObjectDisposedException error)
        {
            throw new JsonLiteException(
                "The JsonDocument has been disposed. Check it before you dispose of it, or Clone() the element.",
                error);
        }
        catch (InvalidOperationException error)
        {
            // JsonDocument.Parse does not look at the bytes inside a string.
            throw new JsonLiteException(
                "The JsonElement holds bytes that are not valid UTF-8. To see where, pass the bytes themselves.",
                error);
        }
    }
}
