namespace JsonLite.Loading;

/// <summary>A folder that holds the files for all the URLs with one prefix.</summary>
/// <param name="Prefix">The start of the URLs.</param>
/// <param name="Name">What messages call the folder.</param>
/// <param name="FullPath">Where it is, without a separator at the end.</param>
internal sealed record UrlFolder(string Prefix, string Name, string FullPath)
{
    // Sites often serve a schema without the extension that its file has.
    private static readonly string[] Endings = ["", ".json"];

    /// <summary>Whether the URL starts with the prefix, and that ends where one of its steps does.</summary>
    public bool Covers(Uri url)
    {
        var address = url.AbsoluteUri;
        if (!address.StartsWith(Prefix, StringComparison.Ordinal))
        {
            return false;
        }

        return Prefix[^1] is '/' or ':' || address.Length == Prefix.Length || address[Prefix.Length] == '/';
    }

    /// <summary>The part of the URL after the prefix, as a path.</summary>
    public string RestOf(Uri url) => Uri.UnescapeDataString(url.AbsoluteUri[Prefix.Length..]).TrimStart('/');

    /// <summary>Gives the full path of the URL's file, or null if the folder has no such file.</summary>
    public string? FindFile(Uri url)
    {
        var rest = RestOf(url).Replace('\\', '/');
        if (rest.Any(char.IsControl))
        {
            return null;
        }

        var paths = Endings.Select(ending => Path.GetFullPath(Path.Combine(FullPath, rest + ending)));
        return paths.FirstOrDefault(path => Holds(path) && File.Exists(path));
    }

    /// <summary>What messages call a file in this folder.</summary>
    public string NameOf(string fullPath) =>
        Path.Combine(Name, Path.GetRelativePath(FullPath, fullPath)).Replace('\\', '/');

    /// <summary>Whether a path is inside the folder, and stays inside when its links are followed.</summary>
    public bool Holds(string fullPath)
    {
        if (!IsBelow(FullPath, fullPath))
        {
            return false;
        }

        var realFolder = RealPath.Of(FullPath);
        var realPath = RealPath.Of(fullPath);
        return realFolder is not null && realPath is not null && IsBelow(realFolder, realPath);
    }

    private static bool IsBelow(string folder, string path)
    {
        var relative = Path.GetRelativePath(folder, path);
        var firstStep = relative.Split(Path.DirectorySeparatorChar)[0];
        return firstStep is not ("." or "..") && !Path.IsPathRooted(relative);
    }
}
