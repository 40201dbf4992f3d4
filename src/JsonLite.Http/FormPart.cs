namespace JsonLite.Http;

/// <summary>One part of a multipart form.</summary>
/// <param name="Name">The name of its field.</param>
internal abstract record FormPart(string Name)
{
    /// <summary>A field that holds text. It has a type only if the user gave one.</summary>
    public sealed record Text(string Name, string Value, string? ContentType) : FormPart(Name)
    {
        /// <summary>The value in the charset that the part names, or else in the one that its form names.</summary>
        public byte[] Encode(string? typeOfForm)
        {
            var namesCharset = MediaTypes.Parameter(ContentType, "charset") is not null;
            return BodyText.Encode(Value, namesCharset ? ContentType : typeOfForm);
        }
    }

    /// <summary>A file, which is sent as it is.</summary>
    public sealed record File(string Name, string FullPath, byte[] Bytes, string ContentType) : FormPart(Name);
}
