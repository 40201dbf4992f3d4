using System.Text;
using JsonLite.Documents;

namespace JsonLite.Diffing.Scalars;

/// <summary>Compares values like <see cref="ValueComparer"/>, but two times of the same instant are equal.</summary>
internal sealed class InstantComparer : IEqualityComparer<Node>
{
    public static InstantComparer Instance { get; } = new();

    /// <summary>Like <see cref="StableHash.OfScalar"/>, but all the ways to write an instant hash alike.</summary>
    public static long HashOfScalar(Node scalar)
    {
        if (Instant.Of(scalar) is not Instant instant)
        {
            return StableHash.OfScalar(scalar);
        }

        var fraction = StableHash.Of(Encoding.ASCII.GetBytes(instant.Fraction));
        return StableHash.Mix(StableHash.Mix(instant.Minute, instant.Second), fraction);
    }

    public bool Equals(Node x, Node y)
    {
        if (ValueComparer.Instance.Equals(x, y))
        {
            return true;
        }

        var instant = Instant.Of(x);
        return instant is not null && instant == Instant.Of(y);
    }

    public int GetHashCode(Node obj) => Instant.Of(obj)?.GetHashCode() ?? ValueComparer.Instance.GetHashCode(obj);
}
