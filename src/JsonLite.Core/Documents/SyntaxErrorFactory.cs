namespace JsonLite.Documents;

/// <summary>Makes the exception for a fault in a document's text.</summary>
/// <param name="position">Where the fault is.</param>
/// <param name="problem">A sentence that names neither the file nor the place. The exception adds those.</param>
internal delegate JsonLiteException SyntaxErrorFactory(SourcePosition position, string problem);
