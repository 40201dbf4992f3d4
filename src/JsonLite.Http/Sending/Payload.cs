using System.Diagnostics;
using System.Globalization;
using System.Text;

namespace JsonLite.Http.Sending;

/// <summary>A request's body as it goes on the wire.</summary>
/// <param name="Bytes">The body.</param>
/// <param name="ContentType">Its type, with any boundary. It is null if none is to be sent.</param>
internal sealed record Payload(byte[] Bytes, string? ContentType)
{
    /// <returns>Null if the request has no body.</returns>
    public static Payload? Of(Request request)
    {
        var payload = request.Body switch
        {
            null => null,
            RequestBody.Raw raw => new Payload(raw.Bytes, request.ContentType),
            RequestBody.Form form => OfForm(form, request.ContentType),
            RequestBody.Multipart multipart => MultipartWriter.Write(multipart.Parts, request.ContentType!),
            _ => throw new UnreachableException($"A {request.Body.GetType().Name} body cannot be sent."),
        };
        CheckLength(request, payload?.Bytes.Length ?? 0);
        return payload;
    }

    private static Payload OfForm(RequestBody.Form form, string? contentType)
    {
        var pairs = form.Fields.Select(field => field.Escaped(contentType));
        return new Payload(Encoding.ASCII.GetBytes(string.Join('&', pairs)), contentType);
    }

    // Such a header usually comes with others that were pasted from a browser. .NET would break off the request.
    private static void CheckLength(Request request, int length)
    {
        var declared = request.Headers.ValueOf(Header.ContentLength);
        if (declared is not null && declared.Trim() != length.ToString(CultureInfo.InvariantCulture))
        {
            throw new JsonLiteException(
                $"The request header \"{Header.ContentLength}\" is \"{declared}\", but the body's length is {length}. "
                + "Leave the header out, and the right one is sent.");
        }
    }
}
