namespace JsonLite.Documents.Yaml;

/// <summary>Reads a text that may be in either language, as an OpenAPI description and its files may.</summary>
internal static class JsonOrYaml
{
    /// <summary>The extension of the origin's file decides, or else the first character of the text.</summary>
    public static Document Read(ReadOnlySpan<byte> bytes, Origin origin, JsonLimits limits)
    {
        if (IsYaml(bytes, origin.File))
        {
            return YamlReader.Read(bytes, origin, limits);
        }

        return DocumentReader.Read(bytes, origin, limits);
    }

    public static bool HasYamlExtension(string? file) => HasExtension(file, ".yaml") || HasExtension(file, ".yml");

    private static bool IsYaml(ReadOnlySpan<byte> bytes, string? file)
    {
        if (HasYamlExtension(file))
        {
            return true;
        }

        return !HasExtension(file, ".json") && !StartsAsJson(bytes);
    }

    private static bool HasExtension(string? file, string extension) =>
        file is not null && file.EndsWith(extension, StringComparison.OrdinalIgnoreCase);

    // The zeros are those beside an ASCII character in UTF-16, and the slash starts a comment.
    private static bool StartsAsJson(ReadOnlySpan<byte> bytes)
    {
        var markLength = TextDecoding.Detect(bytes).MarkLength;
        var content = bytes[markLength..].TrimStart(" \t\r\n\0"u8);
        return content.IsEmpty || "{[/"u8.Contains(content[0]);
    }
}
