namespace JsonLite.Reporting;

/// <summary>A response with an error status. A report shows it if its body is nothing like what was expected.</summary>
/// <param name="Status">The status, such as "404 Not Found".</param>
/// <param name="Words">Gives the server's own words.</param>
/// <param name="Describe">Gives those words and the start of the body.</param>
internal sealed record ServerError(
    string Status, Func<IReadOnlyList<string>> Words, Func<IEnumerable<string>> Describe)
{
    /// <summary>Whether the test has checked for this status, so that the error is not what went wrong.</summary>
    public bool IsExpected { get; init; }
}
