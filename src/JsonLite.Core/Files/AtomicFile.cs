using System.Text;

namespace JsonLite.Files;

/// <summary>Replaces a file in one step, so that no reader, parallel writer or crash meets half of it.</summary>
internal static class AtomicFile
{
    /// <summary>
    /// How the name of a file that is still being written ends. A .gitignore for received files covers it.
    /// </summary>
    public const string TemporaryExtension = ".received.tmp";

    private const int MostAttempts = 20;

    /// <summary>Writes the text as UTF-8 beside the file, and then moves it into the file's place.</summary>
    /// <exception cref="JsonLiteException">The file could not be written, and is as it was.</exception>
    public static void Write(string path, string text)
    {
        var target = FollowLinks(path);
        var temporary = $"{target}.{Guid.NewGuid():N}{TemporaryExtension}";
        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(target)!);
            WriteToDisk(temporary, text);
            MoveWithRetries(temporary, target);
        }
        catch (Exception error) when (IsFileError(error))
        {
            TryDelete(temporary);
            throw new JsonLiteException($"{path} could not be written: {error.Message}", error);
        }
    }

    /// <summary>Deletes a leftover file, if it exists and can be deleted.</summary>
    public static void TryDelete(string path)
    {
        try
        {
            if (File.Exists(path))
            {
                File.Delete(path);
            }
        }
        catch (Exception error) when (IsFileError(error))
        {
            // A leftover is no reason to fail a check.
        }
    }

    // Moving a file onto a symbolic link would replace the link, and leave the file that it points to unchanged.
    private static string FollowLinks(string path)
    {
        var file = new FileInfo(path);
        if (file.LinkTarget is null)
        {
            return path;
        }

        return file.ResolveLinkTarget(returnFinalTarget: true)!.FullName;
    }

    private static void WriteToDisk(string path, string text)
    {
        using var file = new FileStream(path, FileMode.CreateNew);
        file.Write(Encoding.UTF8.GetBytes(text));
        file.Flush(flushToDisk: true);
    }

    // Windows refuses for a moment while another writer or a virus scanner has the file.
    private static void MoveWithRetries(string source, string target)
    {
        for (var attempt = 1; attempt < MostAttempts; attempt++)
        {
            try
            {
                File.Move(source, target, overwrite: true);
                return;
            }
            catch (Exception error) when (IsFileError(error))
            {
                Thread.Sleep(millisecondsTimeout: attempt);
            }
        }

        // The last attempt lets its error out.
        File.Move(source, target, overwrite: true);
    }

    private static bool IsFileError(Exception error) => error is IOException or UnauthorizedAccessException;
}
