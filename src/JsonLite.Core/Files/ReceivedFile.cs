using System.Globalization;

namespace JsonLite.Files;

/// <summary>The file that a failed check leaves for review: <c>order.received.json</c> for <c>order.json</c>.</summary>
/// <remarks>
/// A received file holds nothing but the new version, so that renaming it is enough. If that came from an error
/// response which nobody expected, a note beside it holds the status. The two are written and removed together.
/// </remarks>
internal static class ReceivedFile
{
    private const string Mark = ".received";
    private const string NoteExtension = ".status";

    /// <summary>The path of the received file that belongs to a baseline or schema.</summary>
    public static string For(string path) => Path.ChangeExtension(path, Mark + Path.GetExtension(path));

    /// <summary>
    /// The baseline or schema that a received file or its note belongs to, or null for any other file.
    /// </summary>
    public static string? OwnerOf(string file)
    {
        var mark = file.LastIndexOf(Mark, StringComparison.Ordinal);
        if (mark < 0 || file.EndsWith(AtomicFile.TemporaryExtension, StringComparison.Ordinal))
        {
            return null;
        }

        var owner = file.Remove(mark, Mark.Length);
        var ownerOfNote = Path.ChangeExtension(owner, extension: null);
        if (NoteFor(ownerOfNote) == file)
        {
            return ownerOfNote;
        }

        return For(owner) == file ? owner : null;
    }

    /// <summary>Saves a received file. An error is returned as text, so that it cannot hide the failed check.</summary>
    /// <param name="path">The path of the baseline or schema.</param>
    /// <param name="text">Makes the text to save. An error in making it is returned too.</param>
    /// <param name="what">What the text is, as the subject of a sentence.</param>
    /// <param name="errorStatus">
    /// The status of the error response that the text came from, if it was not expected.
    /// </param>
    /// <returns>A sentence for the report, which says where the file is or why it could not be saved.</returns>
    public static string Save(string path, Func<string> text, string what, int? errorStatus = null)
    {
        try
        {
            Write(path, text(), errorStatus);
            return $"{what} is saved as {For(path)}";
        }
        catch (JsonLiteException error)
        {
            return error.Message;
        }
    }

    /// <summary>Removes the received file of a baseline or schema, and its note.</summary>
    public static void Remove(string path)
    {
        AtomicFile.TryDelete(For(path));
        AtomicFile.TryDelete(NoteFor(path));
    }

    /// <summary>The status in the note of a baseline's received file, or null if it has no note.</summary>
    public static string? ErrorStatusOf(string path)
    {
        if (!File.Exists(NoteFor(path)))
        {
            return null;
        }

        return File.ReadAllText(NoteFor(path)).Trim();
    }

    private static string NoteFor(string path) => For(path) + NoteExtension;

    // In this order, even an interrupted run leaves no error response without its note.
    private static void Write(string path, string text, int? errorStatus)
    {
        if (errorStatus is null)
        {
            AtomicFile.Write(For(path), text);
            AtomicFile.TryDelete(NoteFor(path));
            return;
        }

        AtomicFile.Write(NoteFor(path), errorStatus.Value.ToString(CultureInfo.InvariantCulture) + "\n");
        AtomicFile.Write(For(path), text);
    }
}
