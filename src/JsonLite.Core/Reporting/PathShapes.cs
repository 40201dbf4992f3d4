using JsonLite.Documents;

namespace JsonLite.Reporting;

/// <summary>
/// Sorts a document's values by shape. Two values have the same shape when their paths differ in indices alone, as
/// <c>$.items[0].sku</c> and <c>$.items[7].sku</c> do. A shape is a number, since a million paths are slow to print.
/// </summary>
internal sealed class PathShapes
{
    // This has an entry for each value, at the value's index.
    private readonly int[] _shapeOfValue;

    // These have an entry for each shape. They start with that of the root, which is shape 0.
    private readonly List<int> _valueCounts = [1];
    private readonly List<Dictionary<Node, int>?> _childShapes = [null];

    public PathShapes(Document document)
    {
        _shapeOfValue = new int[document.Root.Size];

        // A parent comes before its children, so its own shape is known by the time it is reached.
        for (var index = 0; index < _shapeOfValue.Length; index++)
        {
            var parent = new Node(document, index);
            foreach (var child in parent.Children)
            {
                var shape = ShapeOfChild(_shapeOfValue[index], child);
                _shapeOfValue[child.Index] = shape;
                _valueCounts[shape]++;
            }
        }
    }

    public int Of(Node value) => _shapeOfValue[value.Index];

    /// <summary>The number of values that have this one's shape, itself included.</summary>
    public int CountLike(Node value) => _valueCounts[Of(value)];

    private int ShapeOfChild(int parentShape, Node child)
    {
        // Children are told apart by their keys alone. An array's items have none, so they all share a shape.
        var shapeByKey = _childShapes[parentShape] ??= new Dictionary<Node, int>(KeyComparer.Instance);
        if (shapeByKey.TryGetValue(child, out var known))
        {
            return known;
        }

        var shape = _valueCounts.Count;
        _valueCounts.Add(0);
        _childShapes.Add(null);
        shapeByKey[child] = shape;
        return shape;
    }
}
