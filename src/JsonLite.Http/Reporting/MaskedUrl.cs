using JsonLite.Http.Masking;
using JsonLite.Masking;

namespace JsonLite.Http.Reporting;

/// <summary>Writes a URL for a report, with stars for its user and password and for its secret parameters.</summary>
internal static class MaskedUrl
{
    public static string Of(Uri url, Secrets secrets) => secrets.MaskFields(WithUserMasked(url));

    private static string WithUserMasked(Uri url)
    {
        if (!url.IsAbsoluteUri)
        {
            return url.OriginalString;
        }

        var withoutUser = url.GetComponents(UriComponents.HttpRequestUrl, UriFormat.UriEscaped);
        if (url.UserInfo.Length == 0)
        {
            return withoutUser;
        }

        var hostStart = url.Scheme.Length + Uri.SchemeDelimiter.Length;
        return withoutUser.Insert(hostStart, $"{Masks.Stars}@");
    }
}
