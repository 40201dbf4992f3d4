namespace JsonLite.Bdd.Arguments;

/// <summary>One row of a multipart form's table, as it is written. A cell that is missing is empty.</summary>
internal sealed record PartRow(string Name, string Value, string File, string Type);
