namespace JsonLite;

/// <summary>
/// A check could not run, for example because the input is not JSON, a file is missing or a path is malformed. This is
/// never a mismatch, so it cannot satisfy a negated check.
/// </summary>
public class JsonLiteException : Exception
{
    internal JsonLiteException(string message, Exception? cause = null)
        : base(message, cause)
    {
    }

    /// <summary>Further lines, which a report shows under the message.</summary>
    internal IReadOnlyList<string> Details { get; init; } = [];
}
