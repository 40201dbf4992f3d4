using JsonLite.Bdd.Running;
using JsonLite.Http.Cookies;
using JsonLite.Text;

namespace JsonLite.Bdd.Checking;

/// <summary>Warns of a check of a cookie that passes only because it is written wrongly.</summary>
internal sealed class CookieDoubts(StepWarnings warnings)
{
    private const string SameSite = "SameSite";

    private static readonly string[] Flags = ["HttpOnly", "Partitioned", "Secure"];

    private static readonly string[] Attributes =
        ["Domain", "Expires", "Max-Age", "Path", "Priority", SameSite, .. Flags];

    private static readonly string[] SameSiteValues = ["Strict", "Lax", "None"];

    /// <summary>Looks at the name of a cookie that the response does not set.</summary>
    public void OfAbsentCookie(string name, List<SetCookie> present)
    {
        var other = present.Find(cookie => cookie.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
        if (other is not null)
        {
            warnings.Add(
                $"The cookie \"{name}\" is absent, but there is a cookie \"{other.Name}\".",
                "Write its name in that case.");
        }
    }

    /// <summary>Looks at an attribute that a cookie must not have.</summary>
    public void OfUnwantedAttribute(CookiePair attribute)
    {
        if (!IsOneOf(Attributes, attribute.Name))
        {
            OfUnknownName(attribute.Name);
        }
        else if (attribute.Value is not null)
        {
            OfValue(attribute.Name, attribute.Value);
        }
    }

    private static bool IsOneOf(string[] words, string word) => words.Contains(word, StringComparer.OrdinalIgnoreCase);

    // A server may make up attributes of its own, so a name that is merely unknown is left alone.
    private void OfUnknownName(string name)
    {
        var doubt = $"No cookie has the attribute \"{name}\".";
        var meant = Spelling.Nearest(name, Attributes);
        if (meant is not null)
        {
            warnings.Add(doubt, $"Did you mean \"{meant}\"?");
        }
        else if (name.AsSpan().ContainsAny(" ,:\""))
        {
            warnings.Add(doubt, "Write attributes as in the header, like \"Secure; SameSite=None\".");
        }
    }

    private void OfValue(string name, string value)
    {
        var doubt = $"No cookie has the attribute \"{name}={value}\".";
        if (IsOneOf(Flags, name))
        {
            warnings.Add(doubt, $"Write \"{name}\" without a value.");
        }
        else if (IsOneOf([SameSite], name) && !IsOneOf(SameSiteValues, value))
        {
            warnings.Add(doubt, $"Its value is {Prose.List(SameSiteValues, "or")}.");
        }
    }
}
