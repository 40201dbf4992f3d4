using System.Text.RegularExpressions;
using JsonLite.Documents;
using JsonLite.Patterns;

namespace JsonLite.Rules;

/// <summary>What JSON Schema's <c>format</c> says of a string. It gives warnings and shapes samples.</summary>
/// <param name="Source">Where the schema states it.</param>
/// <param name="Choices">The string should have one of these. Alternatives that were joined give several.</param>
internal sealed record FormatNote(SourcePosition Source, StatedFormat[] Choices)
{
    /// <summary>Whether the value has one of the formats, or is no string.</summary>
    public bool IsKeptBy(Node value)
    {
        if (value.Type != JsonTypes.String)
        {
            return true;
        }

        foreach (var format in Choices)
        {
            if (MayHave(format, value))
            {
                return true;
            }
        }

        return false;
    }

    private static bool MayHave(StatedFormat format, Node value)
    {
        try
        {
            return format.Pattern.IsMatch(value.Utf8);
        }
        catch (RegexMatchTimeoutException)
        {
            // A format never decides a verdict, so a text too long to judge must not end the check.
            return true;
        }
    }
}
