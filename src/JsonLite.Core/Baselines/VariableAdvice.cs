using JsonLite.Documents;
using JsonLite.Findings;

namespace JsonLite.Baselines;

/// <summary>
/// Says how to have a baseline's variables filled in, where it seems to have some and was read as it is.
/// </summary>
internal static class VariableAdvice
{
    private const string HowToFill =
        "To fill in the baseline's ${...}, write \"with variables\" after its name, or set DiffOptions.Variables.";

    public static string[] For(IEnumerable<Finding> findings)
    {
        var expectedValues = findings.Select(finding => finding.Other).OfType<Node>();
        if (expectedValues.Any(value => value.Type == JsonTypes.String && HasVariable(value.Utf8)))
        {
            return [HowToFill];
        }

        return [];
    }

    /// <summary>
    /// Parses a baseline. A variable outside a string is not JSON, and gets the advice with its error.
    /// </summary>
    public static Node Read(byte[] content, Origin origin, JsonLimits limits)
    {
        try
        {
            return DocumentReader.Read(content, origin, limits).Root;
        }
        catch (JsonLiteException error) when (HasVariable(content))
        {
            throw new JsonLiteException(error.Message) { Details = [.. error.Details, HowToFill] };
        }
    }

    private static bool HasVariable(ReadOnlySpan<byte> text) => text.IndexOf("${"u8) >= 0;
}
