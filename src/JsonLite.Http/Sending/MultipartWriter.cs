using System.Diagnostics;
using System.Text;

namespace JsonLite.Http.Sending;

/// <summary>
/// Writes a multipart form as browsers and curl do, by RFC 7578. .NET's own writer spells a name that is not ASCII as
/// <c>=?utf-8?B?...?=</c>, which most servers take as it stands.
/// </summary>
internal static class MultipartWriter
{
    private const string LineEnd = "\r\n";

    /// <param name="parts">The fields and files.</param>
    /// <param name="contentType">The form's type. It is given a boundary unless it names one.</param>
    public static Payload Write(IReadOnlyList<FormPart> parts, string contentType)
    {
        var boundary = MediaTypes.Parameter(contentType, "boundary");
        if (string.IsNullOrEmpty(boundary))
        {
            boundary = Guid.NewGuid().ToString("N");
            contentType = $"{MediaTypes.WithoutParameter(contentType, "boundary")}; boundary={boundary}";
        }

        using var body = new MemoryStream();
        foreach (var part in parts)
        {
            var content = ContentOf(part, contentType);
            RefuseBoundaryIn(part, content, boundary);

            WriteLine(body, $"--{boundary}");
            HeadersOf(part).ForEach(header => WriteLine(body, header));
            WriteLine(body, "");
            body.Write(content);
            WriteLine(body, "");
        }

        WriteLine(body, $"--{boundary}--");
        return new Payload(body.ToArray(), contentType);
    }

    private static byte[] ContentOf(FormPart part, string typeOfForm) => part switch
    {
        FormPart.Text text => text.Encode(typeOfForm),
        FormPart.File file => file.Bytes,
        _ => throw new UnreachableException($"A {part.GetType().Name} part has no content."),
    };

    private static List<string> HeadersOf(FormPart part)
    {
        var disposition = $"Content-Disposition: form-data; name={Quote(part.Name)}";
        return part switch
        {
            FormPart.Text { ContentType: null } => [disposition],
            FormPart.Text text => [disposition, $"Content-Type: {text.ContentType}"],
            FormPart.File file => [$"{disposition}; filename={NameOf(file)}", $"Content-Type: {file.ContentType}"],
            _ => throw new UnreachableException($"A {part.GetType().Name} part has no headers."),
        };
    }

    private static string NameOf(FormPart.File file) => Quote(Path.GetFileName(file.FullPath));

    private static string Quote(string name)
    {
        var escaped = new StringBuilder(name).Replace("\"", "%22").Replace("\r", "%0D").Replace("\n", "%0A");
        return $"\"{escaped}\"";
    }

    private static void RefuseBoundaryIn(FormPart part, ReadOnlySpan<byte> content, string boundary)
    {
        var isOnFirstLine = content.StartsWith(Encoding.UTF8.GetBytes($"--{boundary}"));
        var isOnLaterLine = content.IndexOf(Encoding.UTF8.GetBytes($"\n--{boundary}")) >= 0;
        if (isOnFirstLine || isOnLaterLine)
        {
            throw new JsonLiteException(
                $"The part \"{part.Name}\" holds the boundary \"{boundary}\" that the Content-Type header names, "
                + "so the server would cut it there. Leave the boundary out of the header, and one is chosen.");
        }
    }

    private static void WriteLine(MemoryStream body, string line) => body.Write(Encoding.UTF8.GetBytes(line + LineEnd));
}
