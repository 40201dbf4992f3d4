using JsonLite.Documents;
using JsonLite.Text;

namespace JsonLite.Paths;

/// <summary>The error for a path that cannot be read, in whichever spelling it was written.</summary>
internal static class PathErrors
{
    private const int LongestPathToQuote = 200;

    /// <param name="written">The path as the user wrote it.</param>
    /// <param name="cause">What is wrong with it, without a full stop.</param>
    public static JsonLiteException Malformed(string written, string cause)
    {
        var quoted = JsonText.Quote(Prose.Shorten(written, LongestPathToQuote));
        return new JsonLiteException($"The path {quoted} is not valid: {cause}.");
    }
}
