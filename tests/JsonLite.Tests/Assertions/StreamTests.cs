using System.IO.Compression;
using FluentAssertions;
using Xunit.Sdk;

namespace JsonLite.Tests.Assertions;

public class StreamTests
{
    private const string Order = """{"id": 7}""";

    [Theory]
    [InlineData(0)]
    [InlineData(9)]
    public void A_stream_at_its_start_or_end_is_read_whole_and_left_where_it_stood(int position)
    {
        using var stream = new MemoryStream("""{"id": 7}"""u8.ToArray()) { Position = position };

        stream.Should().MatchLiteSchema(Order).And.BeSameJsonAs(Order).And.BeSameJsonAs(stream);

        Assert.Equal(position, stream.Position);
    }

    [Fact]
    public void A_stream_in_its_middle_is_read_from_there()
    {
        using var stream = new MemoryStream("""head{"id": 7}"""u8.ToArray()) { Position = 4 };

        stream.Should().BeSameJsonAs(Order);

        Assert.Equal(4, stream.Position);
    }

    [Fact]
    public void A_stream_that_cannot_seek_can_be_checked_twice()
    {
        using var packed = new MemoryStream();
        using (var packer = new GZipStream(packed, CompressionMode.Compress, leaveOpen: true))
        {
            packer.Write("""{"id": 7}"""u8);
        }

        packed.Position = 0;
        using var stream = new GZipStream(packed, CompressionMode.Decompress);

        stream.Should().MatchLiteSchema(Order).And.BeSameJsonAs(Order);
    }

    [Fact]
    public void A_stream_that_cannot_be_read_fails_a_negation_with_its_cause()
    {
        var disposed = new MemoryStream([(byte)'1']);
        disposed.Dispose();
        using var forWriting = new GZipStream(new MemoryStream(), CompressionMode.Compress);
        using var broken = new GZipStream(new MemoryStream("not gzip at all"u8.ToArray()), CompressionMode.Decompress);

        Assert.Contains("has been disposed", FailureOfNegation(disposed));
        Assert.Contains("only for writing", FailureOfNegation(forWriting));
        Assert.Contains("could not be read", FailureOfNegation(broken));
    }

    private static string FailureOfNegation(Stream stream) =>
        Assert.Throws<XunitException>(() => stream.Should().NotMatchLiteSchema(Order)).Message;
}
