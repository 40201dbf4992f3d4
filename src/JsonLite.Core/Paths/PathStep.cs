using System.Diagnostics.CodeAnalysis;
using JsonLite.Documents;

namespace JsonLite.Paths;

/// <summary>A step to a child that need not be there: a key, an index, or <see cref="AnyChild"/>.</summary>
/// <param name="Name">The key. A number in a JSON Pointer has both this and an index, and counts as a key.</param>
/// <param name="Index">The position in an array.</param>
internal readonly record struct PathStep(string? Name, int? Index = null)
{
    /// <summary>The step of a wildcard, slice or filter, which names no child in particular.</summary>
    public static PathStep AnyChild => default;

    [MemberNotNullWhen(true, nameof(Name))]
    public bool IsKey => Name is not null;

    /// <summary>The type of value that this step leads out of.</summary>
    public JsonTypes ContainerType => IsKey ? JsonTypes.Object : JsonTypes.Array;

    public static PathStep ToItem(int index) => new(Name: null, index);

    /// <summary>The step that leads to a value from its parent.</summary>
    public static PathStep To(Node child)
    {
        if (child.HasKey)
        {
            return new PathStep(child.Name);
        }

        return ToItem(child.Position);
    }

    /// <param name="fold">Whether to print an index as <c>[*]</c>.</param>
    public string ToString(bool fold)
    {
        if (IsKey)
        {
            return PathText.Key(Name);
        }

        if (Index is null)
        {
            return PathText.AnyIndex;
        }

        return PathText.Index(Index.Value, fold);
    }
}
