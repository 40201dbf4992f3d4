using JsonLite.Documents;

namespace JsonLite.Paths;

/// <summary>What a filter asks of a value, such as <c>@.price > 10 &amp;&amp; !@.sold</c>.</summary>
internal abstract class Condition
{
    /// <summary>Its parts between <c>&amp;&amp;</c> and <c>||</c>. A negation is one part.</summary>
    public virtual IEnumerable<Condition> Terms => [this];

    /// <summary>The paths that a term tests or compares. A negation gives none.</summary>
    public virtual IEnumerable<FilterQuery> Queries => [];

    /// <param name="current">What <c>@</c> stands for.</param>
    /// <param name="root">What <c>$</c> stands for.</param>
    public abstract bool Holds(Node current, Document root);

    public sealed class AnyOf(Condition[] alternatives) : Condition
    {
        public override IEnumerable<Condition> Terms => alternatives.SelectMany(alternative => alternative.Terms);

        public override bool Holds(Node current, Document root) =>
            Array.Exists(alternatives, alternative => alternative.Holds(current, root));
    }

    public sealed class AllOf(Condition[] parts) : Condition
    {
        public override IEnumerable<Condition> Terms => parts.SelectMany(part => part.Terms);

        public override bool Holds(Node current, Document root) =>
            Array.TrueForAll(parts, part => part.Holds(current, root));
    }

    public sealed class Not(Condition negated) : Condition
    {
        public override bool Holds(Node current, Document root) => !negated.Holds(current, root);
    }

    /// <summary>A path by itself, which holds if it selects any value, even <c>null</c> or <c>false</c>.</summary>
    public sealed class Exists(FilterQuery query) : Condition
    {
        public override IEnumerable<FilterQuery> Queries => [query];

        public override bool Holds(Node current, Document root) => query.Select(current, root).Count > 0;
    }

    /// <summary>A comparison of two operands, either of which may have no value.</summary>
    public abstract class Comparison(Operand left, Operand right) : Condition
    {
        public override IEnumerable<FilterQuery> Queries => [.. left.Queries, .. right.Queries];

        public override bool Holds(Node current, Document root)
        {
            var (first, second) = Evaluate(current, root);
            return Holds(first, second);
        }

        /// <summary>Gives the two values as they are compared.</summary>
        public (Node? First, Node? Second) Evaluate(Node current, Document root)
        {
            var leftValue = left.Evaluate(current, root);
            var rightValue = right.Evaluate(current, root);
            var first = left.AdaptTo(other: rightValue, own: leftValue);
            var second = right.AdaptTo(other: leftValue, own: rightValue);
            return (first, second);
        }

        protected abstract bool Holds(Node? first, Node? second);
    }

    /// <summary><c>==</c>, for which two operands that have no value are equal.</summary>
    public sealed class Equal(Operand left, Operand right) : Comparison(left, right)
    {
        protected override bool Holds(Node? first, Node? second)
        {
            if (first is null || second is null)
            {
                return first is null && second is null;
            }

            return ValueComparer.Instance.Equals(first.Value, second.Value);
        }
    }

    /// <summary><c>&lt;</c>, which holds only between two numbers or two strings.</summary>
    public sealed class Less(Operand left, Operand right) : Comparison(left, right)
    {
        protected override bool Holds(Node? first, Node? second)
        {
            if (first is null || second is null)
            {
                return false;
            }

            return IsLess(first.Value, second.Value);
        }

        private static bool IsLess(Node first, Node second)
        {
            if (first.Is(JsonTypes.Number) && second.Is(JsonTypes.Number))
            {
                return first.Number < second.Number;
            }

            // The bytes of UTF-8 have the same order as the code points.
            var areStrings = first.Type == JsonTypes.String && second.Type == JsonTypes.String;
            return areStrings && first.Utf8.SequenceCompareTo(second.Utf8) < 0;
        }
    }

    /// <summary><c>match</c> or <c>search</c>, which is false unless it gets a string and a valid regex.</summary>
    public sealed class RegexTest(Operand text, Operand pattern, RegexExtent extent) : Condition
    {
        // The key is text, because a regex may come from a document whose buffers are handed back later.
        private readonly Dictionary<string, FilterRegex?> _regexes = [];

        public override IEnumerable<FilterQuery> Queries => text.Queries;

        public override bool Holds(Node current, Document root)
        {
            var textValue = text.Evaluate(current, root);
            var patternValue = pattern.Evaluate(current, root);
            if (textValue?.Type != JsonTypes.String || patternValue?.Type != JsonTypes.String)
            {
                return false;
            }

            var regex = RegexOf(patternValue.Value.Text);
            return regex is not null && regex.IsMatch(textValue.Value);
        }

        private FilterRegex? RegexOf(string source)
        {
            if (!_regexes.TryGetValue(source, out var regex))
            {
                regex = FilterRegex.TryCreate(source, extent);
                _regexes[source] = regex;
            }

            return regex;
        }
    }
}
