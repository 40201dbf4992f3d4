using System.Text;
using JsonLite.Documents;

namespace JsonLite.Paths;

/// <summary>One test that a path applies to the children of a value.</summary>
internal abstract partial class Selector
{
    /// <summary>The one child that it names, or null if it is normal for it to select nothing.</summary>
    public virtual PathStep? Step => null;

    /// <summary>Whether it picks an array's items by their indices.</summary>
    public virtual bool IsPositional => false;

    /// <summary>Whether it selects a child.</summary>
    /// <param name="child">The child.</param>
    /// <param name="position">Its position among its parent's children.</param>
    /// <param name="count">The number of those children, from which a negative index counts back.</param>
    public abstract bool Selects(Node child, int position, int count);

    private static long PositionOf(long index, int count)
    {
        if (index < 0)
        {
            return count + index;
        }

        return index;
    }

    /// <summary><c>*</c>, which selects every child.</summary>
    public sealed class Wildcard : Selector
    {
        public override bool Selects(Node child, int position, int count) => true;
    }

    /// <summary>A key or an index. A number in a JSON Pointer is both.</summary>
    public sealed class Child(string? name, int? index) : Selector
    {
        private readonly byte[]? _key = name is null ? null : Encoding.UTF8.GetBytes(name);

        public override bool IsPositional => index is not null;

        public override PathStep? Step => new PathStep(name, index);

        public static Child WithKey(string key) => new(key, index: null);

        public static Child AtIndex(int index) => new(name: null, index);

        public override bool Selects(Node child, int position, int count)
        {
            if (child.HasKey)
            {
                return _key is not null && child.Key.SequenceEqual(_key);
            }

            return index is not null && position == PositionOf(index.Value, count);
        }
    }

    /// <summary><c>[start:end:step]</c>, as in RFC 9535. Its start is included, and its end is not.</summary>
    public sealed class Slice(long? start, long? end, long step) : Selector
    {
        public override bool IsPositional => true;

        public bool GoesBackwards => step < 0;

        public override bool Selects(Node child, int position, int count)
        {
            if (child.HasKey || step == 0)
            {
                return false;
            }

            if (step > 0)
            {
                return SelectsForwards(position, count);
            }

            return SelectsBackwards(position, count);
        }

        private bool SelectsForwards(int position, int count)
        {
            var from = Bound(start, count, lowest: 0, highest: count) ?? 0;
            var to = Bound(end, count, lowest: 0, highest: count) ?? count;
            var isInside = from <= position && position < to;
            return isInside && (position - from) % step == 0;
        }

        private bool SelectsBackwards(int position, int count)
        {
            const int BeforeFirst = -1;
            var last = count - 1;
            var from = Bound(start, count, lowest: BeforeFirst, highest: last) ?? last;
            var to = Bound(end, count, lowest: BeforeFirst, highest: last) ?? BeforeFirst;
            var isInside = to < position && position <= from;
            return isInside && (position - from) % step == 0;
        }

        private static long? Bound(long? index, int count, int lowest, int highest)
        {
            if (index is null)
            {
                return null;
            }

            return Math.Clamp(PositionOf(index.Value, count), lowest, highest);
        }
    }
}
