using System.Text;

namespace JsonLite.Documents;

/// <summary>Reads parts of a document as they were written, for code that edits its text.</summary>
internal static class DocumentText
{
    /// <summary>The text from one byte offset up to another, which is not included.</summary>
    public static string TextBetween(this Document document, int start, int end)
    {
        return Encoding.UTF8.GetString(document.Bytes[start..end]);
    }
}
