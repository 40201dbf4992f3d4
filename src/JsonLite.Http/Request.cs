using System.Diagnostics;
using System.Text;

namespace JsonLite.Http;

/// <summary>A request that is about to be sent, or that was sent.</summary>
/// <param name="Method">The method, such as "GET".</param>
/// <param name="Url">The URL. It may be relative if a user's own client sent the request.</param>
/// <param name="Headers">The headers, in the order in which they were set.</param>
/// <param name="Body">The body, or null if there is none.</param>
internal sealed record Request(string Method, Uri Url, IReadOnlyList<Header> Headers, RequestBody? Body = null)
{
    /// <summary>The names of headers that must not be sent, not even by default.</summary>
    public IReadOnlyList<string> RemovedHeaders { get; init; } = [];

    public CertificateFiles Certificates { get; init; } = CertificateFiles.None;

    /// <summary>The type that a header gives, or else that of the body. It is null if none is sent.</summary>
    public string? ContentType => Headers.ValueOf(Header.ContentType) ?? TypeOfBody();

    /// <summary>The fields of a body that is a form, whether it was given as fields, as parts or as text.</summary>
    public IReadOnlyList<Field> Fields
    {
        get
        {
            if (Body is RequestBody.Form form)
            {
                return form.Fields;
            }

            if (Body is RequestBody.Multipart multipart)
            {
                var texts = multipart.Parts.OfType<FormPart.Text>();
                return texts.Select(part => new Field(part.Name, part.Value)).ToList();
            }

            if (Body is RequestBody.Raw raw && MediaTypes.Is(ContentType ?? raw.ContentType, MediaTypes.Form))
            {
                return Field.ParseAll(BodyText.Decode(raw.Bytes, ContentType));
            }

            return [];
        }
    }

    /// <summary>The body, or each of its parts, for a search for secrets. What names a charset is made UTF-8.</summary>
    public IEnumerable<byte[]> Contents => Body switch
    {
        RequestBody.Raw raw => [InUtf8(raw.Bytes, ContentType)],
        RequestBody.Multipart multipart => multipart.Parts.Select(InUtf8),
        null or RequestBody.Form or RequestBody.Unknown => [],
        _ => throw new UnreachableException($"A {Body.GetType().Name} body has no contents."),
    };

    public bool Omits(string headerName) => RemovedHeaders.Contains(headerName, StringComparer.OrdinalIgnoreCase);

    /// <summary>Adds a header, unless the request sets or removes one of that name.</summary>
    public Request WithDefault(Header header)
    {
        if (Headers.Has(header.Name) || Omits(header.Name))
        {
            return this;
        }

        return this with { Headers = [.. Headers, header] };
    }

    private static byte[] InUtf8(FormPart part) => part switch
    {
        FormPart.Text text => Encoding.UTF8.GetBytes(text.Value),
        FormPart.File file => InUtf8(file.Bytes, file.ContentType),
        _ => throw new UnreachableException($"A {part.GetType().Name} part has no content."),
    };

    private static byte[] InUtf8(byte[] bytes, string? contentType)
    {
        var encoding = Charsets.Find(contentType);
        if (encoding is null)
        {
            return bytes;
        }

        return Encoding.Convert(encoding, Encoding.UTF8, bytes);
    }

    // A form cannot be read without its type, so it keeps that even if the header was removed.
    private string? TypeOfBody() => Body switch
    {
        null or RequestBody.Unknown => null,
        RequestBody.Raw when Omits(Header.ContentType) => null,
        RequestBody.Raw raw => raw.ContentType,
        RequestBody.Form => MediaTypes.Form,
        RequestBody.Multipart => MediaTypes.MultipartForm,
        _ => throw new UnreachableException($"A {Body.GetType().Name} body has no type."),
    };
}
