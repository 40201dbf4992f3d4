using System.Text;
using JsonLite.Documents;

namespace JsonLite.Http;

/// <summary>Reads a body that need not be JSON, in order to mask it or show it. No check depends on this.</summary>
internal static class JsonBody
{
    /// <summary>Parses a body in UTF-8, or in the encoding that its first bytes show.</summary>
    public static bool TryParse(byte[] body, out Node root) => TryParse(body, declared: null, out root);

    /// <summary>Parses a body whose headers may declare an encoding.</summary>
    public static bool TryParse(byte[] body, Encoding? declared, out Node root)
    {
        try
        {
            root = DocumentReader.Read(body, Origin.Document, JsonLimits.Default, declared).Root;
            return true;
        }
        catch (JsonLiteException)
        {
            root = default;
            return false;
        }
    }
}
