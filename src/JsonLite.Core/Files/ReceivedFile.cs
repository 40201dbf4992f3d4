namespace JsonLite.Files;

/// <summary>The file that a failed check leaves for review: <c>order.received.json</c> for <c>order.json</c>.</summary>
internal static class ReceivedFile
{
    public static string For(string path) => Path.ChangeExtension(path, ".received" + Path.GetExtension(path));

    /// <summary>Saves it. Being unable to must not hide the failure that it is for.</summary>
    /// <returns>A sentence for the report.</returns>
    public static string Save(string path, Func<string> text, string what)
    {
        try
        {
            AtomicFile.Write(For(path), text());
            return $"{what} is saved as {For(path)}";
        }
        catch (JsonLiteException error)
        {
            return error.Message;
        }
    }
}
