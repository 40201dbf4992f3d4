using System.Text;
using System.Text.Unicode;
using JsonLite.Documents;
using JsonLite.Files;

namespace JsonLite.Http.Checks;

/// <summary>A schema or baseline file that holds <c>${variables}</c>, and so is only ever written by hand.</summary>
/// <param name="FullPath">Where it was found.</param>
/// <param name="Text">What it holds.</param>
internal sealed record TemplateFile(string FullPath, string Text)
{
    /// <param name="origin">The file's name as the user wrote it, and what messages call it.</param>
    /// <param name="context">The project's files and limits.</param>
    public static TemplateFile Read(Origin origin, CheckContext context)
    {
        var path = context.Files.Require(origin.Name, origin.Role);

        // One may be left from before the file had variables, and accepting it would lose them.
        ReceivedFile.Remove(path);

        var bytes = InputBytes.FromFile(path, origin, context.Settings.Limits);
        var utf8 = TextDecoding.ToUtf8(bytes, origin);
        if (!Utf8.IsValid(utf8))
        {
            throw new JsonLiteException($"{origin.Subject} is not valid UTF-8. Save it as UTF-8.");
        }

        return new TemplateFile(path, Encoding.UTF8.GetString(utf8));
    }
}
