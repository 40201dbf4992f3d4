using JsonLite.Documents;

namespace JsonLite.Dialects.JsonSchema.References;

/// <summary>
/// The root of a file, or a schema with an <c>$id</c>. A reference's address picks a resource, and its fragment picks
/// a schema in that resource by JSON Pointer or by anchor.
/// </summary>
/// <param name="Root">The schema.</param>
/// <param name="Id">Its address. That is only a name, and is never fetched.</param>
internal sealed record Resource(Node Root, Uri Id);
