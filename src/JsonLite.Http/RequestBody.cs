namespace JsonLite.Http;

/// <summary>What a request carries. Each kind is sent, and is shown in a curl command, in a way of its own.</summary>
internal abstract record RequestBody
{
    /// <summary>Bytes that are sent as they are.</summary>
    /// <param name="Bytes">The body.</param>
    /// <param name="ContentType">Its type, unless the request has a header for that.</param>
    /// <param name="File">The path of a file that holds exactly these bytes, if there is one.</param>
    public sealed record Raw(byte[] Bytes, string ContentType, string? File = null) : RequestBody;

    /// <summary>Fields that are sent as a URL-encoded form.</summary>
    public sealed record Form(IReadOnlyList<Field> Fields) : RequestBody;

    /// <summary>Fields and files that are sent as a multipart form.</summary>
    public sealed record Multipart(IReadOnlyList<FormPart> Parts) : RequestBody;

    /// <summary>A body that a user's own client sent, and that cannot be read back.</summary>
    public sealed record Unknown : RequestBody;
}
