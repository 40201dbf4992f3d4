using JsonLite.Documents;

namespace JsonLite.Exporting.Mongo;

/// <summary>A value in a MongoDB document, as an aggregation expression reaches it.</summary>
/// <param name="Path">Its field path, such as <c>$a.b</c> or <c>$$v1.c</c>, if it has one.</param>
/// <param name="Json">The expression.</param>
/// <param name="Loops">How many loops enclose it, so that each can have a variable of its own.</param>
internal sealed record MongoPlace(string? Path, string Json, int Loops)
{
    public static MongoPlace Root { get; } = At("$$ROOT", 0);

    /// <summary>The name of the variable for a loop over this value.</summary>
    public string Variable => $"v{Loops + 1}";

    /// <summary>The value that a loop over this one has reached.</summary>
    public MongoPlace Each => At($"$${Variable}", Loops + 1);

    /// <summary>Whether a dotted path can hold this key.</summary>
    public static bool IsPlain(string key) => key is [not '$', ..] && !key.AsSpan().ContainsAny('.', '\0');

    /// <summary>A path would walk through arrays, so this value must be known to be an object.</summary>
    public MongoPlace Key(string key) => Path is not null && IsPlain(key)
        ? At(this == Root ? $"${key}" : $"{Path}.{key}", Loops)
        : new(null, Members.One("$getField", Members.Of(("field", Members.One("$literal", JsonText.Quote(key))), ("input", Json)).ToString()), Loops);

    public MongoPlace Item(int index) => new(null, Members.One("$arrayElemAt", CompactJson.Array(Json, $"{index}")), Loops);

    private static MongoPlace At(string path, int loops) => new(path, JsonText.Quote(path), loops);
}
