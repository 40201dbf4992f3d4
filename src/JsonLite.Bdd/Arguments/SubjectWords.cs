namespace JsonLite.Bdd.Arguments;

/// <summary>The words with which a step names the JSON that it checks.</summary>
internal static class SubjectWords
{
    /// <summary>A regex group for either subject.</summary>
    public const string Subject = $"({TheResponse}|{Remembered})";

    /// <summary>A regex, with no group, for <c>the remembered "x"</c>.</summary>
    public const string Remembered = $"{RememberedPrefix}\"[^\"]*\"";

    public const string TheResponse = "the response";

    private const string RememberedPrefix = "the remembered ";

    public static bool IsRemembered(string words) => words.StartsWith(RememberedPrefix, StringComparison.Ordinal);

    public static string ForRemembered(string name) => $"{RememberedPrefix}\"{name}\"";

    /// <summary>The name in <c>the remembered "x"</c>, with its variables still in it.</summary>
    public static string RememberedName(string words) => words[RememberedPrefix.Length..].Trim('"');
}
