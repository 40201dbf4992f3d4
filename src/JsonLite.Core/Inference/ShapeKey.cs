namespace JsonLite.Inference;

/// <summary>A key that the objects at one place have.</summary>
/// <param name="Name">The key's text.</param>
/// <param name="Shape">What its values were like.</param>
/// <param name="IsOptional">Whether some of the objects lacked it.</param>
internal readonly record struct ShapeKey(string Name, Shape Shape, bool IsOptional);
