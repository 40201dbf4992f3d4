namespace JsonLite.Cli.Inputs;

/// <summary>
/// Expands <c>*</c> and <c>**</c> in a file argument, since the shells of Windows do not. As in other shells, a
/// wildcard skips names that start with a dot, and <c>**</c> does not follow a link to a folder.
/// </summary>
internal static class Wildcards
{
    private const string AnyFolders = "**";

    private static readonly char[] Separators = ['/', Path.DirectorySeparatorChar];

    // A folder that cannot be read is an error, or its files would go unchecked without a word.
    private static readonly EnumerationOptions Options = new() { AttributesToSkip = 0, IgnoreInaccessible = false };

    /// <summary>The files that an argument stands for, in the order of their names.</summary>
    /// <exception cref="JsonLiteException">It is a pattern, and finds no file.</exception>
    public static List<string> Expand(string argument)
    {
        // What follows "#/" points into the file, as in "api.yaml#/components/schemas/Order".
        var pattern = argument.Split("#/")[0];
        var pointer = argument[pattern.Length..];
        if (!HasWildcard(pattern) || File.Exists(argument))
        {
            return [argument];
        }

        var files = Find(pattern).Distinct().Order(StringComparer.Ordinal).ToList();
        if (files.Count == 0)
        {
            throw new JsonLiteException($"No file matches the pattern \"{pattern}\".");
        }

        return files.ConvertAll(file => file + pointer);
    }

    private static IEnumerable<string> Find(string pattern)
    {
        var firstWildcard = pattern.IndexOf('*', StringComparison.Ordinal);
        var startLength = pattern.LastIndexOfAny(Separators, firstWildcard) + 1;
        var parts = pattern[startLength..].Split(Separators).ToList();
        if (parts[^1] == AnyFolders)
        {
            parts.Add("*");
        }

        IEnumerable<string> paths = [pattern[..startLength]];
        foreach (var part in parts)
        {
            paths = paths.Where(IsFolder).SelectMany(folder => Matches(folder, part));
        }

        return paths.Where(File.Exists);
    }

    private static IEnumerable<string> Matches(string folder, string part)
    {
        if (part == AnyFolders)
        {
            return SelfAndSubfolders(folder);
        }

        if (!HasWildcard(part))
        {
            return [Path.Join(folder, part)];
        }

        return Entries(folder, part).Select(entry => Path.Join(folder, entry.Name));
    }

    private static IEnumerable<string> SelfAndSubfolders(string folder)
    {
        var subfolders = Entries(folder, "*")
            .Where(entry => entry is DirectoryInfo && entry.LinkTarget is null)
            .Select(entry => Path.Join(folder, entry.Name));
        return subfolders.SelectMany(SelfAndSubfolders).Prepend(folder);
    }

    private static IEnumerable<FileSystemInfo> Entries(string folder, string namePattern)
    {
        var entries = Open(folder).EnumerateFileSystemInfos(namePattern, Options);
        if (namePattern.StartsWith('.'))
        {
            return entries;
        }

        return entries.Where(entry => !entry.Name.StartsWith('.'));
    }

    private static bool HasWildcard(string text) => text.Contains('*', StringComparison.Ordinal);

    private static bool IsFolder(string path) => Open(path).Exists;

    // The empty path is the working directory, so that the names that are found start as the pattern does.
    private static DirectoryInfo Open(string folder) => new(Path.Combine(folder, "."));
}
