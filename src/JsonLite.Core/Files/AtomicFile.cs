using System.Text;

namespace JsonLite.Files;

/// <summary>Replaces a file in one step, so that a reader, a parallel writer or a crash never meets half of it.</summary>
internal static class AtomicFile
{
    private const int MostTries = 20;

    public static void Write(string path, string text)
    {
        var target = new FileInfo(path) is { LinkTarget: not null } link ? link.ResolveLinkTarget(returnFinalTarget: true)!.FullName : path;
        var temporary = $"{target}.{Guid.NewGuid():N}.received.tmp";
        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(target)!);
            using (var file = new FileStream(temporary, FileMode.CreateNew))
            {
                file.Write(Encoding.UTF8.GetBytes(text));
                file.Flush(flushToDisk: true);
            }

            Replace(temporary, target);
        }
        catch (Exception error) when (IsFileError(error))
        {
            TryDelete(temporary);
            throw new JsonLiteException($"{path} could not be written: {error.Message}", error);
        }
    }

    /// <summary>For leftovers, which are no reason to fail a check.</summary>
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
        }
    }

    // Windows refuses for a moment while another writer or a virus scanner has the file.
    private static void Replace(string temporary, string target)
    {
        for (var tries = 1; ; tries++)
        {
            try
            {
                File.Move(temporary, target, overwrite: true);
                return;
            }
            catch (Exception error) when (IsFileError(error) && tries < MostTries)
            {
                Thread.Sleep(tries);
            }
        }
    }

    private static bool IsFileError(Exception error) => error is IOException or UnauthorizedAccessException;
}
