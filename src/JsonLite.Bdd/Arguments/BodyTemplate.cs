using System.Security;
using JsonLite.Http;
using JsonLite.Interpolation;

namespace JsonLite.Bdd.Arguments;

/// <summary>
/// Fills variables into a request's body, each escaped as its content type needs. The body need not be valid, since a
/// test may want to see one refused.
/// </summary>
internal static class BodyTemplate
{
    public static RequestBody.Raw Fill(string template, string contentType, Variables variables)
    {
        var text = FillText(template, contentType, variables);
        return new RequestBody.Raw(BodyText.Encode(text, contentType), contentType);
    }

    public static string FillText(string template, string contentType, Variables variables)
    {
        if (MediaTypes.Is(contentType, "json"))
        {
            return variables.FillJson(template);
        }

        if (MediaTypes.Is(contentType, "xml") || MediaTypes.Is(contentType, "html"))
        {
            return variables.Fill(template, SecurityElement.Escape);
        }

        if (MediaTypes.Is(contentType, MediaTypes.Form))
        {
            return variables.Fill(template, text => BodyText.Escape(text, contentType));
        }

        return variables.Fill(template);
    }
}
