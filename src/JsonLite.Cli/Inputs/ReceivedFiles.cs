using JsonLite.Files;

namespace JsonLite.Cli.Inputs;

/// <summary>Searches a folder for what failed checks have left.</summary>
internal static class ReceivedFiles
{
    // A build copies baselines into the first two, and a copy is not the one to update.
    private static readonly string[] FoldersToSkip = ["bin", "obj", "node_modules"];

    // Verify and ApprovalTests leave received files too, beside files with these marks.
    private static readonly string[] MarksOfOtherTools = [".verified", ".approved"];

    // A link can lead out of the folder, or round in a circle.
    private static readonly EnumerationOptions PlainEntries =
        new() { AttributesToSkip = FileAttributes.ReparsePoint | FileAttributes.Hidden | FileAttributes.System };

    /// <summary>
    /// The baselines and schemas that have a received file or a note, relative to the working directory.
    /// </summary>
    public static List<string> OwnersUnder(string folder)
    {
        if (!Directory.Exists(folder))
        {
            throw new JsonLiteException($"The folder \"{folder}\" was not found.");
        }

        var owners = FilesUnder(folder).Select(ReceivedFile.OwnerOf).OfType<string>().Distinct();
        var ours = owners.Where(owner => !BelongsToAnotherTool(owner));
        return [.. ours.Select(owner => Path.GetRelativePath(".", owner)).Order(StringComparer.Ordinal)];
    }

    private static IEnumerable<string> FilesUnder(string folder)
    {
        var subfolders = Directory.EnumerateDirectories(folder, "*", PlainEntries);
        var searched = subfolders.Where(subfolder => !FoldersToSkip.Contains(Path.GetFileName(subfolder)));
        return Directory.EnumerateFiles(folder, "*", PlainEntries).Concat(searched.SelectMany(FilesUnder));
    }

    private static bool BelongsToAnotherTool(string owner)
    {
        var extension = Path.GetExtension(owner);
        return MarksOfOtherTools.Any(mark => File.Exists(Path.ChangeExtension(owner, mark + extension)));
    }
}
