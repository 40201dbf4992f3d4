namespace JsonLite.Findings;

/// <summary>A part of a document that passes the check which was aimed elsewhere and failed.</summary>
/// <param name="Path">The path of the part. It can select several values.</param>
/// <param name="Use">How the check has to be pointed at it.</param>
internal sealed record PassingPart(string Path, PartUse Use);

/// <summary>How a check is pointed at a part of a document.</summary>
internal enum PartUse
{
    /// <summary>The check takes the path, as a schema does.</summary>
    AsPath,

    /// <summary>The one value at the path takes the place of the document, as a baseline needs.</summary>
    AsDocument,

    /// <summary>The one value at the path is a string, and the JSON in it takes the place of the document.</summary>
    AsJsonText,
}
