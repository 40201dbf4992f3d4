using System.Runtime.CompilerServices;

namespace JsonLite.Tests.Support;

/// <summary>The checkout that the tests were built from.</summary>
public static class Repository
{
    public static string Root { get; } = Find();

    public static string PathOf(string relative) => Path.GetFullPath(relative, Root);

    private static string Find([CallerFilePath] string thisFile = "") =>
        Path.GetFullPath("../../..", Path.GetDirectoryName(thisFile));
}
