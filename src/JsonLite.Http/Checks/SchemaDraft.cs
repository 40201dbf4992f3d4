using JsonLite.Dialects;
using JsonLite.Documents;
using JsonLite.Files;
using JsonLite.Http.Projects;

namespace JsonLite.Http.Checks;

/// <summary>A first version of a schema file that does not exist, inferred from the values it was to check.</summary>
/// <param name="readExamples">Gives those values. It is called only if the file is missing.</param>
/// <param name="subject">The JSON that they are in.</param>
internal sealed class SchemaDraft(Func<IReadOnlyList<Node>> readExamples, ISubject subject)
{
    /// <summary>Saves the draft as a received file, beside the place where the schema belongs.</summary>
    /// <returns>Lines for the report, which say what to do with the draft or why there is none.</returns>
    public string[] Save(string schemaName, Dialect dialect, CheckContext context)
    {
        try
        {
            var examples = readExamples();
            if (examples.Count == 0)
            {
                return [];
            }

            var text = Infer(examples, dialect, context) + "\n";
            return Write(text, schemaName, context);
        }
        catch (JsonLiteException error)
        {
            // The missing file is the failure to report, and this one must not take its place.
            return [$"No schema could be inferred. {error.Message}"];
        }
    }

    /// <summary>Removes the draft that an earlier run left, which has done its job once the schema exists.</summary>
    public static void Remove(string schemaPath)
    {
        // A plain .json file can be a baseline too, and then its received file waits for a review.
        var draftPath = ReceivedFile.For(schemaPath);
        if (SchemaFile.DialectOf(schemaPath) is not null || IsCopy(draftPath, schemaPath))
        {
            ReceivedFile.Remove(schemaPath);
        }
    }

    private static bool IsCopy(string draftPath, string schemaPath)
    {
        try
        {
            return File.Exists(draftPath) && File.ReadAllText(draftPath) == File.ReadAllText(schemaPath);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }

    private static string Infer(IReadOnlyList<Node> examples, Dialect dialect, CheckContext context)
    {
        if (dialect != Dialect.JsonSchema)
        {
            return LiteSchema.InferText(examples, dialect, context.Settings.Limits);
        }

        // Inference does not write JSON Schema, so a lite schema is converted.
        var liteText = LiteSchema.InferText(examples, Dialect.Lite, context.Settings.Limits);
        var lite = LiteSchema.Parse(liteText, Dialect.Lite, context.SchemaOptions);
        return lite.ToJsonSchema().TrimEnd();
    }

    private string[] Write(string text, string schemaName, CheckContext context)
    {
        var schemaPath = context.Files.PlaceForNew(schemaName, FileFinder.Schemas);
        var masked = context.Secrets.Masks.Apply(text);
        var what = $"A schema inferred from the {subject.Role}";
        var whereSaved = ReceivedFile.Save(schemaPath, () => masked, what, subject.UnexpectedError?.Status);

        var fileName = Path.GetFileName(schemaName.Replace('\\', '/'));
        return [whereSaved, $"Review it, and rename it to {fileName}."];
    }
}
