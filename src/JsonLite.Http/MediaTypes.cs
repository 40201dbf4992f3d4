using System.Text.RegularExpressions;

namespace JsonLite.Http;

/// <summary>Names and recognises the types of bodies.</summary>
internal static partial class MediaTypes
{
    public const string Json = "application/json";
    public const string Form = "application/x-www-form-urlencoded";
    public const string MultipartForm = "multipart/form-data";
    public const string Binary = "application/octet-stream";

    /// <summary>The type that a file's extension suggests.</summary>
    public static string OfFile(string name) => Path.GetExtension(name).ToUpperInvariant() switch
    {
        ".JSON" or ".JSONC" => Json,
        ".XML" => "application/xml",
        ".TXT" => "text/plain",
        ".CSV" => "text/csv",
        ".HTML" => "text/html",
        ".PDF" => "application/pdf",
        ".ZIP" => "application/zip",
        ".PNG" => "image/png",
        ".JPG" or ".JPEG" => "image/jpeg",
        ".GIF" => "image/gif",
        ".WEBP" => "image/webp",
        ".SVG" => "image/svg+xml",
        _ => Binary,
    };

    /// <summary>
    /// Whether a content type belongs to a family, as <c>application/problem+json</c> belongs to <c>json</c>.
    /// Parameters such as the charset do not count.
    /// </summary>
    public static bool Is(string contentType, string family)
    {
        var withoutParameters = contentType.Split(';')[0].Trim();
        return withoutParameters.EndsWith(family, StringComparison.OrdinalIgnoreCase);
    }

    public static bool IsMultipart(string contentType) =>
        contentType.TrimStart().StartsWith("multipart/", StringComparison.OrdinalIgnoreCase);

    /// <summary>The value of a parameter such as the charset, without its quotes, or null if there is none.</summary>
    public static string? Parameter(string? contentType, string name) =>
        FindParameter(contentType ?? "", name)?.Groups["value"].Value;

    public static string WithoutParameter(string contentType, string name)
    {
        var parameter = FindParameter(contentType, name);
        if (parameter is null)
        {
            return contentType;
        }

        return contentType.Remove(parameter.Index, parameter.Length);
    }

    private static Match? FindParameter(string contentType, string name) => ParameterPattern()
        .Matches(contentType)
        .FirstOrDefault(parameter => parameter.Groups["name"].Value.Equals(name, StringComparison.OrdinalIgnoreCase));

    [GeneratedRegex(""";\s*(?<name>[^=;\s]+)\s*=\s*(?:"(?<value>[^"]*)"?|(?<value>[^;,\s]*))""")]
    private static partial Regex ParameterPattern();
}
