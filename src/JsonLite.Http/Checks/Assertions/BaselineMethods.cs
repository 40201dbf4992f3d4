namespace JsonLite.Http.Checks.Assertions;

/// <summary>What an assertion library calls its two ways to compare with a baseline file.</summary>
/// <param name="WithOptions">The method that takes the file and <see cref="DiffOptions"/>.</param>
/// <param name="WithPaths">The method that takes the file and the paths that may differ.</param>
internal sealed record BaselineMethods(string WithOptions, string WithPaths);
