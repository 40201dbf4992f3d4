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

        JsonInput content = InputBytes.FromFile(path, origin, context.Settings.Limits);
        return new TemplateFile(path, content.ReadText(origin));
    }
}
