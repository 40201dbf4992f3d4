using JsonLite.Documents;

namespace JsonLite.Diffing.Scalars;

/// <summary>Which scalars count as the same although they are not equal. By default, none do.</summary>
/// <param name="Tolerance">How far apart two numbers may be.</param>
/// <param name="TimesAsInstants">Whether two times are the same if they name the same instant.</param>
internal readonly record struct Leniency(Number Tolerance, bool TimesAsInstants)
{
    /// <summary>Tells which values get no leniency. An id that is off by one is another id.</summary>
    public Predicate<Node>? MustBeEqual { get; init; }

    /// <summary>Compares without the tolerance, which would let one pairing key stand for several others.</summary>
    public IEqualityComparer<Node> Equality => TimesAsInstants ? InstantComparer.Instance : ValueComparer.Instance;

    public bool AreSame(Node old, Node now)
    {
        if (MustBeEqual is not null && MustBeEqual(old))
        {
            return ValueComparer.Instance.Equals(old, now);
        }

        var areNumbers = old.Is(JsonTypes.Number) && now.Is(JsonTypes.Number);
        if (areNumbers && Tolerance.Sign > 0)
        {
            return old.Number.IsWithin(Tolerance, now.Number);
        }

        return Equality.Equals(old, now);
    }
}
