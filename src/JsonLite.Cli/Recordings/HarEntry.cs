using System.Globalization;
using System.Net;
using System.Text;
using System.Text.Unicode;
using JsonLite.Documents;
using JsonLite.Http;
using JsonLite.Http.Receiving;

namespace JsonLite.Cli.Recordings;

/// <summary>One request and its response in a HAR file. Only what a check needs has to be there.</summary>
internal sealed class HarEntry(Node entry, JsonLimits limits)
{
    /// <summary>The entry's position in the file, counted from 1.</summary>
    public int Number => entry.Position + 1;

    public SourcePosition Source => entry.Source;

    /// <summary>Whether there was a body that the recording has left out.</summary>
    public bool IsBodyUnknown
    {
        get
        {
            if (RecordedText is not null || HasNoBody)
            {
                return false;
            }

            // The sizes can be missing, or -1 for "unknown". Playwright can also keep the body in a file of its own.
            var isElsewhere = (Content?.Find("_file"u8) ?? Content?.Find("_sha1"u8)) is not null;
            var size = IntegerOf(Content?.Find("size"u8)) ?? IntegerOf(Response.Find("bodySize"u8)) ?? 0;
            return isElsewhere || size != 0;
        }
    }

    private Node Response => Require(entry, "response", JsonTypes.Object);

    private Node? Content => Response.Find("content"u8);

    private int Status
    {
        get
        {
            var status = Require(Response, "status", JsonTypes.Integer | JsonTypes.String);
            return IntegerOf(status) ?? throw Fault(status, "its status is not a whole number");
        }
    }

    // For these a browser records the size or the text of what it has in its cache.
    private bool HasNoBody => Status == (int)HttpStatusCode.NotModified || ReadRequest().Method == "HEAD";

    private Node? RecordedText
    {
        get
        {
            var text = Content?.Find("text"u8);
            if (text?.Type != JsonTypes.String || text.Value.Utf8.IsEmpty)
            {
                return null;
            }

            return text;
        }
    }

    /// <exception cref="JsonLiteException">The entry has no request, or its URL is malformed.</exception>
    public Request ReadRequest()
    {
        var request = Require(entry, "request", JsonTypes.Object);
        var method = Require(request, "method", JsonTypes.String).Text.ToUpperInvariant();
        return new Request(method, UrlOf(Require(request, "url", JsonTypes.String)), HeadersOf(request));
    }

    /// <exception cref="JsonLiteException">The entry lacks a part, or its body does not decode.</exception>
    public Exchange ReadExchange()
    {
        // A request that was blocked or cancelled has the status 0, or -1.
        var request = ReadRequest();
        if (Status <= 0)
        {
            var cause = Response.Find("_error"u8) ?? Response.Find("_failureText"u8);
            var summary = cause?.Type == JsonTypes.String ? cause.Value.Text : null;
            return new Exchange { Request = request, Failure = Exchanges.NoResponse(error: null, summary) };
        }

        var head = new Exchange
        {
            Request = request,
            Status = Status,
            Reason = TextOf(Response.Find("statusText"u8)),
            Headers = ResponseHeaders(),
        };
        return WithBody(head);
    }

    private static int? IntegerOf(Node? value)
    {
        if (int.TryParse(value?.Text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var number))
        {
            return number;
        }

        return null;
    }

    private static string TextOf(Node? value)
    {
        if (value is null || value.Value.Type == JsonTypes.Null)
        {
            return "";
        }

        return value.Value.Text;
    }

    private static List<Header> HeadersOf(Node message)
    {
        var headers = message.Find("headers"u8);
        if (headers is null)
        {
            return [];
        }

        return [.. headers.Value.Children.SelectMany(ReadHeader)];
    }

    // Some browsers join the values of a repeated header with line breaks.
    private static IEnumerable<Header> ReadHeader(Node header)
    {
        var name = TextOf(header.Find("name"u8));
        return TextOf(header.Find("value"u8)).Split('\n').Select(value => new Header(name, value.Trim()));
    }

    private List<Header> ResponseHeaders()
    {
        // Chrome writes "x-unknown" where there was no type.
        var headers = HeadersOf(Response);
        var mimeType = TextOf(Content?.Find("mimeType"u8));
        if (!headers.Has(Header.ContentType) && mimeType.Contains('/', StringComparison.Ordinal))
        {
            headers.Add(new Header(Header.ContentType, mimeType));
        }

        return headers;
    }

    private Exchange WithBody(Exchange head)
    {
        var text = RecordedText;
        if (text is null || HasNoBody)
        {
            return head;
        }

        var isBase64 = TextOf(Content?.Find("encoding"u8)).Equals("base64", StringComparison.OrdinalIgnoreCase);
        if (isBase64)
        {
            return WithBytes(head, FromBase64(text.Value));
        }

        // Text is decoded already, whatever the headers say. The mark makes it read as UTF-8 and not in their charset.
        if (Charsets.Find(head) is not null)
        {
            return head with { Body = [.. Encoding.UTF8.Preamble, .. text.Value.Utf8] };
        }

        return head with { Body = text.Value.Utf8.ToArray() };
    }

    // The bytes should be decompressed already, but some proxies record them as they came.
    private Exchange WithBytes(Exchange head, byte[] bytes)
    {
        if (!Utf8.IsValid(bytes))
        {
            var decompressed = head.WithBody(bytes, limits);
            if (decompressed.Failure is null)
            {
                return decompressed;
            }
        }

        return head with { Body = bytes };
    }

    private byte[] FromBase64(Node text)
    {
        try
        {
            return Convert.FromBase64String(text.Text);
        }
        catch (FormatException)
        {
            throw Fault(text, "its body is not valid base64");
        }
    }

    private Uri UrlOf(Node url)
    {
        // On Unix, .NET would take a bare path for the absolute URL of a file.
        var kind = url.Text.StartsWith('/') ? UriKind.Relative : UriKind.Absolute;
        if (!Uri.TryCreate(url.Text, kind, out var parsed))
        {
            throw Fault(url, "its URL is malformed");
        }

        return parsed;
    }

    private Node Require(Node owner, string key, JsonTypes types)
    {
        var value = owner.Find(key) ?? throw Fault(owner, $"it has no \"{key}\"");
        if (!value.Is(types))
        {
            throw Fault(value, $"its \"{key}\" has the wrong type");
        }

        return value;
    }

    private JsonLiteException Fault(Node at, string problem) =>
        new($"{at.KeySource.WithColumn()}: Entry {Number} is not valid HAR: {problem}.");
}
