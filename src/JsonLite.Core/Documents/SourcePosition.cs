namespace JsonLite.Documents;

/// <summary>A place in a document's text. The line and column are worked out only when a message needs them.</summary>
/// <param name="Document">The document.</param>
/// <param name="Offset">The number of bytes of its text that come before the place.</param>
internal readonly record struct SourcePosition(Document Document, int Offset)
{
    public string File => Document.Origin.Name;

    /// <summary>The line in <see cref="File"/>, counted from 1.</summary>
    public int Line
    {
        get
        {
            if (Document.SourceMap is not null)
            {
                return Document.SourceMap.Find(Offset).Line;
            }

            return Document.Origin.FirstLine + Document.Lines.IndexOf(Offset);
        }
    }

    /// <summary>The column in <see cref="File"/>, counted in characters from 1.</summary>
    public int Column
    {
        get
        {
            if (Document.SourceMap is not null)
            {
                return Document.SourceMap.Find(Offset).Column;
            }

            var lineStart = Document.Lines.StartOf(Offset);
            var charactersBefore = CodePoints.Count(Document.Bytes[lineStart..Offset]);
            return Document.Origin.Indent + charactersBefore + 1;
        }
    }

    /// <summary>The position of an expectation that stands in no JSON text, such as a rule in a step.</summary>
    public static SourcePosition StartOf(Origin origin)
    {
        var empty = new Document(buffer: [], length: 0, origin);
        return new SourcePosition(empty, Offset: 0);
    }

    public string WithColumn() => $"{File}:{Line}:{Column}";

    public override string ToString() => $"{File}:{Line}";
}
