using JsonLite.Documents;

namespace JsonLite.Cli.Inputs;

/// <summary>One document that the command line names: a file, standard input, or a line of either.</summary>
/// <param name="Name">The file's name, as the user wrote it.</param>
/// <param name="Line">The number of its line in JSON Lines, or null if it is the whole file.</param>
/// <param name="Read">
/// Parses the document, or throws. Call it before taking the next input, because lines share one buffer.
/// </param>
internal sealed record Input(string Name, int? Line, Func<Document> Read)
{
    /// <summary>How a message refers to the document, such as "orders.jsonl:12".</summary>
    public string Title
    {
        get
        {
            var file = InputFiles.NameOf(Name);
            if (Line is null)
            {
                return file;
            }

            return $"{file}:{Line}";
        }
    }

    /// <summary>The document that a whole file holds. The file is not opened until the document is read.</summary>
    public static Input WholeFile(string file, JsonLimits limits) =>
        new(file, Line: null, () => InputFiles.Read(file, Origin.Document, limits));
}
