using JsonLite.Documents;

namespace JsonLite.Exporting.Mongo;

/// <summary>A value in a MongoDB document, as an aggregation expression reaches it.</summary>
internal sealed class MongoPlace
{
    // This is a field path, such as $a.b or $$v1.c. A value that only an operator can reach has none.
    private readonly string? _path;

    // Counting the loops around a value gives each loop a variable of its own.
    private readonly int _enclosingLoops;

    private MongoPlace(string? path, string expression, int enclosingLoops)
    {
        _path = path;
        _enclosingLoops = enclosingLoops;
        Expression = expression;
    }

    /// <summary>The whole document.</summary>
    public static MongoPlace Root { get; } = AtPath("$$ROOT", enclosingLoops: 0);

    public bool IsRoot => this == Root;

    /// <summary>The expression that gives the value, as JSON.</summary>
    public string Expression { get; }

    /// <summary>The key for the value in a filter, such as <c>a.b</c>. Only plain keys may lead to it.</summary>
    public string FieldName => _path?[1..] ?? throw new InvalidOperationException($"No path leads to {Expression}.");

    /// <summary>The name of the variable for a loop over this value.</summary>
    public string LoopVariable => $"v{_enclosingLoops + 1}";

    /// <summary>The item or entry that a loop over this value has reached.</summary>
    public MongoPlace LoopItem => AtPath("$$" + LoopVariable, _enclosingLoops + 1);

    /// <summary>Whether a dotted path can hold this key.</summary>
    public static bool IsPlain(string key) =>
        key.Length > 0 && !key.StartsWith('$') && !key.AsSpan().ContainsAny('.', '\0');

    /// <summary>The value of a key. A path also walks through arrays, so this must be known to be an object.</summary>
    public MongoPlace Key(string key)
    {
        if (_path is null || !IsPlain(key))
        {
            return ReachedBy(Aggregation.GetField(Expression, key));
        }

        if (IsRoot)
        {
            return AtPath("$" + key, _enclosingLoops);
        }

        return AtPath($"{_path}.{key}", _enclosingLoops);
    }

    public MongoPlace Item(int index) => ReachedBy(Aggregation.Call("$arrayElemAt", Expression, $"{index}"));

    private static MongoPlace AtPath(string path, int enclosingLoops) =>
        new(path, JsonText.Quote(path), enclosingLoops);

    private MongoPlace ReachedBy(string expression) => new(path: null, expression, _enclosingLoops);
}
