namespace JsonLite.Reporting;

/// <summary>The environment variables that change a test run. Each is read afresh when it is asked for.</summary>
internal static class Switches
{
    /// <summary>Whether reports show every finding and whole values.</summary>
    public static bool Full => IsOn("JSONLITE_FULL");

    /// <summary>Whether a baseline that differs or is missing is written from the document.</summary>
    public static bool Update => IsOn("JSONLITE_UPDATE");

    /// <summary>Whether a warning is a failure.</summary>
    public static bool Strict => IsOn("JSONLITE_STRICT");

    /// <summary>Colour is off unless asked for, because most test runners show ANSI codes as garbage.</summary>
    public static bool Color => Read("JSONLITE_COLOR") is "ALWAYS";

    private static bool IsOn(string name) => Read(name) is "1" or "TRUE";

    private static string? Read(string name) => Environment.GetEnvironmentVariable(name)?.Trim().ToUpperInvariant();
}
