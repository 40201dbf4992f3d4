using System.Numerics;

namespace JsonLite.Sampling;

/// <summary>A range of indexes on a <see cref="Grid"/>, with both ends included. An end that is null is open.</summary>
internal readonly record struct IndexRange(BigInteger? First, BigInteger? Last)
{
    public bool IsEmpty => First > Last;

    public BigInteger RaiseToFirst(BigInteger index) => BigInteger.Max(index, First ?? index);

    public BigInteger LowerToLast(BigInteger index) => BigInteger.Min(index, Last ?? index);

    /// <summary>Counts off indexes from an end of the range, and starts again when they run out.</summary>
    public BigInteger CountOff(int serial)
    {
        if (First is not null && Last is not null)
        {
            var size = Last.Value - First.Value + 1;
            return First.Value + (serial % size);
        }

        if (First is not null)
        {
            return First.Value + serial;
        }

        if (Last is not null)
        {
            return Last.Value - serial;
        }

        return serial;
    }
}
