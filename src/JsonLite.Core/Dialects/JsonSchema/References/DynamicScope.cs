using System.Collections.Immutable;

namespace JsonLite.Dialects.JsonSchema.References;

/// <summary>
/// What each dynamic anchor means on one way through the schemas: the outermost resource that has the name wins. A
/// schema is compiled once for each scope that reaches it, so <c>$dynamicRef</c> becomes an ordinary reference.
/// </summary>
internal sealed class DynamicScope : IEquatable<DynamicScope>
{
    private readonly ImmutableSortedDictionary<string, Place> _anchors;

    private DynamicScope(ImmutableSortedDictionary<string, Place> anchors) => _anchors = anchors;

    public static DynamicScope Empty { get; } =
        new(ImmutableSortedDictionary.Create<string, Place>(StringComparer.Ordinal));

    public bool IsEmpty => _anchors.IsEmpty;

    /// <summary>The scope after the way has led to a schema.</summary>
    public DynamicScope Enter(Place schema)
    {
        // The root of a description is no schema, and finding its anchors would take a walk through all of it.
        var resource = schema.Resource;
        if (schema.File.IsDescription && resource.Root == schema.File.Root)
        {
            return this;
        }

        var anchors = _anchors;
        foreach (var anchor in schema.File.Names.AnchorsIn(resource))
        {
            if (anchor.IsDynamic && !anchors.ContainsKey(anchor.Name))
            {
                anchors = anchors.Add(anchor.Name, schema.At(anchor.Schema));
            }
        }

        return anchors == _anchors ? this : new DynamicScope(anchors);
    }

    /// <summary>Gives what a dynamic reference means here.</summary>
    /// <param name="name">The anchor that it names.</param>
    /// <param name="nearest">What it would mean as a plain reference. It stays so unless that has the anchor.</param>
    public Place Redirect(string name, Place nearest)
    {
        var anchor = new Anchor(name, nearest.Node, IsDynamic: true);
        if (!nearest.File.Names.AnchorsIn(nearest.Resource).Contains(anchor))
        {
            return nearest;
        }

        return _anchors.GetValueOrDefault(name, nearest);
    }

    public bool Equals(DynamicScope? other) =>
        ReferenceEquals(this, other) || (other is not null && _anchors.SequenceEqual(other._anchors));

    public override bool Equals(object? obj) => Equals(obj as DynamicScope);

    public override int GetHashCode() => _anchors.Values.Aggregate(0, HashCode.Combine);
}
