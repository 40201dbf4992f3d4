using System.Text;

namespace JsonLite.Http;

/// <summary>A request that is about to be sent, or that was sent.</summary>
/// <param name="Method">The method, such as "GET".</param>
/// <param name="Url">The URL. It may be relative if a user's own client sent the request.</param>
/// <param name="Headers">The headers, in the order in which they were set.</param>
/// <param name="Body">The body, or null if there is none.</param>
internal sealed record Request(string Method, Uri Url, IReadOnlyList<Header> Headers, RequestBody? Body = null)
{
    /// <summary>The fields of a body that is a form, whether it was given as fields or as text.</summary>
    public IReadOnlyList<Field> Fields
    {
        get
        {
            if (Body is RequestBody.Form form)
            {
                return form.Fields;
            }

            if (Body is RequestBody.Raw raw && IsSentAsForm(raw))
            {
                return Field.ParseAll(Encoding.UTF8.GetString(raw.Bytes));
            }

            return [];
        }
    }

    private bool IsSentAsForm(RequestBody.Raw body)
    {
        var contentType = Headers.ValueOf(Header.ContentType) ?? body.ContentType;
        return MediaTypes.Is(contentType, MediaTypes.Form);
    }
}
