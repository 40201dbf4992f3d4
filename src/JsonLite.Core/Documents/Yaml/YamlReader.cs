using System.Buffers;
using System.Text;

namespace JsonLite.Documents.Yaml;

/// <summary>
/// Reads YAML 1.2 as a <see cref="Document"/>. The document's text is the same data as JSON, so that everything else
/// can work on it, but its positions are the lines and columns of the YAML.
/// </summary>
internal sealed class YamlReader
{
    private readonly ArrayBufferWriter<byte> _json = new();
    private readonly SourceMap _sourceMap = new();

    private YamlReader()
    {
    }

    public static Document Read(ReadOnlySpan<byte> bytes, Origin origin, JsonLimits limits)
    {
        origin = origin with { Language = "YAML" };
        InputBytes.CheckSize(bytes.Length, origin, limits);
        var text = Encoding.UTF8.GetString(TextDecoding.ToUtf8(bytes, origin));
        return CallStack.WithRoom(() => Translate(text, origin, limits));
    }

    private static Document Translate(string text, Origin origin, JsonLimits limits)
    {
        var root = Compose(text, origin, limits);
        if (root is null)
        {
            throw SyntaxErrors.Empty(SourcePosition.StartOf(origin).Document);
        }

        var reader = new YamlReader();
        reader.Write(root);

        var json = reader._json.WrittenSpan;
        var buffer = ArrayPool<byte>.Shared.Rent(json.Length);
        json.CopyTo(buffer);

        var document = new Document(buffer, json.Length, origin) { SourceMap = reader._sourceMap };
        Tokenizer.Fill(document, limits.MaxDepth);
        return document;
    }

    // In a block of text such tabs are content, so they are removed only if the text cannot be read with them.
    private static YamlValue? Compose(string text, Origin origin, JsonLimits limits)
    {
        try
        {
            return new YamlComposer(text, origin, limits).ReadDocument();
        }
        catch (JsonLiteException) when (IdleTabs.AreIn(text))
        {
            return new YamlComposer(IdleTabs.Remove(text), origin, limits).ReadDocument();
        }
    }

    private void Write(YamlValue value)
    {
        CallStack.EnsureRoom();
        _sourceMap.Add(_json.WrittenCount, value.Place);
        switch (value)
        {
            case YamlScalar scalar:
                Append(scalar.Json);
                break;
            case YamlList list:
                WriteList(list);
                break;
            case YamlMapping mapping:
                WriteMapping(mapping);
                break;
            default:
                throw new ArgumentOutOfRangeException(nameof(value), value, "This is not a kind of YAML value.");
        }
    }

    private void WriteList(YamlList list)
    {
        Append("[");
        var separator = "";
        foreach (var item in list.Items)
        {
            Append(separator);
            Write(item);
            separator = ",";
        }

        Append("]");
    }

    private void WriteMapping(YamlMapping mapping)
    {
        Append("{");
        var separator = "";
        foreach (var (key, value) in mapping.Members)
        {
            Append(separator);
            _sourceMap.Add(_json.WrittenCount, key.Place);
            Append(JsonText.Quote(key.Text));
            Append(":");
            Write(value);
            separator = ",";
        }

        Append("}");
    }

    private void Append(string json) => Encoding.UTF8.GetBytes(json, _json);
}
