using System.Text;
using System.Text.Unicode;
using JsonLite.Documents;
using JsonLite.Http;
using JsonLite.Interpolation;

namespace JsonLite.Bdd.Arguments;

/// <summary>A file that a step sends.</summary>
/// <param name="FullPath">Where it was found.</param>
/// <param name="Bytes">What it holds.</param>
/// <param name="Origin">What messages call it.</param>
internal sealed record BodyFile(string FullPath, byte[] Bytes, Origin Origin)
{
    private const char ByteOrderMark = '\uFEFF';

    /// <summary>The type that the extension names. If it names none, content that starts like JSON is JSON.</summary>
    public string GuessContentType()
    {
        var byExtension = MediaTypes.OfFile(FullPath);
        if (byExtension == MediaTypes.Binary && StartsLikeJson())
        {
            return MediaTypes.Json;
        }

        return byExtension;
    }

    /// <summary>Makes a body of the file. Variables are filled into text, and other bytes go as they are.</summary>
    public RequestBody.Raw ToBody(string contentType, Variables variables)
    {
        var template = TryReadText(contentType);
        if (template is null)
        {
            return new RequestBody.Raw(Bytes, contentType, FullPath);
        }

        // A report's curl line may refer to the file only if the file holds exactly what was sent.
        var body = BodyTemplate.Fill(template, contentType, variables);
        if (body.Bytes.AsSpan().SequenceEqual(Bytes))
        {
            return body with { File = FullPath };
        }

        return body;
    }

    private static bool IsText(string contentType) =>
        contentType.StartsWith("text/", StringComparison.OrdinalIgnoreCase)
        || MediaTypes.Is(contentType, "xml")
        || MediaTypes.Is(contentType, MediaTypes.Form);

    private bool StartsLikeJson()
    {
        if (!Utf8.IsValid(Bytes))
        {
            return false;
        }

        var text = Encoding.UTF8.GetString(Bytes).TrimStart(ByteOrderMark).TrimStart();
        return text.StartsWith('{') || text.StartsWith('[');
    }

    private string? TryReadText(string contentType)
    {
        if (Charsets.NameIn(contentType) is not null)
        {
            return TryReadTextToRecode(contentType);
        }

        if (MediaTypes.Is(contentType, "json"))
        {
            return Encoding.UTF8.GetString(TextDecoding.ToUtf8(Bytes, Origin));
        }

        if (IsText(contentType) && Utf8.IsValid(Bytes))
        {
            return Encoding.UTF8.GetString(Bytes);
        }

        return null;
    }

    // A file that is not UTF-8 is taken to be in the named charset already. JSON tells its encoding by itself.
    private string? TryReadTextToRecode(string contentType)
    {
        var isJson = MediaTypes.Is(contentType, "json");
        var (detected, _) = TextDecoding.Detect(Bytes);
        var isUtf8 = Utf8.IsValid(Bytes) && !Bytes.Contains((byte)0);
        if (isJson && (isUtf8 || detected is not null))
        {
            return Encoding.UTF8.GetString(TextDecoding.ToUtf8(Bytes, Origin));
        }

        if (isUtf8 && IsText(contentType))
        {
            return Encoding.UTF8.GetString(Bytes).TrimStart(ByteOrderMark);
        }

        return null;
    }
}
