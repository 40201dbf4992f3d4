namespace JsonLite.Loading;

/// <summary>Follows the links in every step of a path. .NET follows only those in the last.</summary>
internal static class RealPath
{
    // Linux gives up after as many.
    private const int MostLinks = 40;

    private static readonly char[] Separators = [Path.DirectorySeparatorChar, Path.AltDirectorySeparatorChar];

    /// <summary>Gives the path without links, or null if they lead in a circle.</summary>
    public static string? Of(string fullPath)
    {
        var steps = new Stack<string>();
        var reached = Enter(fullPath, folder: "", steps);
        var links = 0;
        while (steps.TryPop(out var step))
        {
            // What has been reached has no links, so ".." means here what it means to the system.
            var next = Path.GetFullPath(Path.Combine(reached, step));
            var target = new FileInfo(next).LinkTarget;
            if (target is null)
            {
                reached = next;
                continue;
            }

            links++;
            if (links > MostLinks)
            {
                return null;
            }

            reached = Enter(target, reached, steps);
        }

        return reached;
    }

    // Puts a path's steps before those that are left, and gives the folder that they start from.
    private static string Enter(string path, string folder, Stack<string> steps)
    {
        var root = Path.GetPathRoot(path) ?? "";
        var ownSteps = path[root.Length..].Split(Separators, StringSplitOptions.RemoveEmptyEntries);
        foreach (var step in Enumerable.Reverse(ownSteps))
        {
            steps.Push(step);
        }

        return Path.Combine(folder, root);
    }
}
