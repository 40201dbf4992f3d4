namespace JsonLite.Reporting;

/// <summary>A response with an error status. A report shows it if its body is nothing like what was expected.</summary>
/// <param name="Status">The status, such as "404 Not Found".</param>
/// <param name="Describe">Gives the server's own words, and the start of the body.</param>
internal sealed record ErrorResponse(string Status, Func<IEnumerable<string>> Describe);
