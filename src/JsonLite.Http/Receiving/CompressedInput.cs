namespace JsonLite.Http.Receiving;

/// <summary>
/// Feeds a body to one of .NET's decompressors, and notices if it was cut short. They do not throw when their input
/// ends early, but they ask for more only as long as they have not met the end of their data.
/// </summary>
/// <param name="body">The compressed bytes.</param>
/// <param name="padding">Bytes that follow the body, for a decompressor that looks beyond the end of its data.</param>
internal sealed class CompressedInput(byte[] body, byte[] padding) : UnseekableStream
{
    private readonly MemoryStream _body = new(body);
    private readonly MemoryStream _padding = new(padding);

    /// <summary>Whether more than the body was asked for.</summary>
    public bool HasLeftBody { get; private set; }

    /// <summary>Whether more than the body and the padding was asked for.</summary>
    public bool HasRunOut { get; private set; }

    public override bool CanWrite => false;

    public override int Read(byte[] buffer, int offset, int count)
    {
        var fromBody = _body.Read(buffer, offset, count);
        if (fromBody > 0 || count == 0)
        {
            return fromBody;
        }

        HasLeftBody = true;
        var fromPadding = _padding.Read(buffer, offset, count);
        HasRunOut = fromPadding == 0;
        return fromPadding;
    }

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override void Flush()
    {
    }
}
