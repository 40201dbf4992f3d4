namespace JsonLite.Files;

/// <summary>The file that a failed check leaves for review: <c>order.received.json</c> for <c>order.json</c>.</summary>
internal static class ReceivedFile
{
    /// <summary>The path of the received file that belongs to a baseline or schema.</summary>
    public static string For(string path) => Path.ChangeExtension(path, ".received" + Path.GetExtension(path));

    /// <summary>Saves a received file. An error is returned as text, so that it cannot hide the failed check.</summary>
    /// <param name="path">The path of the baseline or schema.</param>
    /// <param name="text">Makes the text to save. An error in making it is returned too.</param>
    /// <param name="what">What the text is, as the subject of a sentence.</param>
    /// <returns>A sentence for the report, which says where the file is or why it could not be saved.</returns>
    public static string Save(string path, Func<string> text, string what)
    {
        var receivedPath = For(path);
        try
        {
            AtomicFile.Write(receivedPath, text());
            return $"{what} is saved as {receivedPath}";
        }
        catch (JsonLiteException error)
        {
            return error.Message;
        }
    }
}
