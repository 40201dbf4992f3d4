using System.Collections.Concurrent;
using System.Globalization;
using JsonLite.Documents;

namespace JsonLite.Paths;

/// <summary>What stands for one value in a filter: a literal, a path, or a call of a function.</summary>
internal abstract class Operand
{
    /// <summary>The path whose value it takes, if there is one.</summary>
    public virtual IEnumerable<FilterQuery> Queries => [];

    /// <param name="current">What <c>@</c> stands for.</param>
    /// <param name="root">What <c>$</c> stands for.</param>
    /// <returns>Null where there is no value, as for a missing key. The RFC calls that Nothing.</returns>
    public abstract Node? Evaluate(Node current, Document root);

    /// <summary>Gives the form that this operand's value takes in a comparison with another value.</summary>
    public virtual Node? AdaptTo(Node? other, Node? own) => own;

    public sealed class Literal(Node value) : Operand
    {
        public Node Value => value;

        /// <summary>For a string that is a <see cref="QuotedVariable"/>, its value without the quotes.</summary>
        public Node? Unquoted { get; init; }

        public override Node? Evaluate(Node current, Document root) => value;

        public override Node? AdaptTo(Node? other, Node? own)
        {
            if (other?.Type == JsonTypes.String)
            {
                return own;
            }

            return Unquoted ?? own;
        }
    }

    /// <summary>A path or <c>value()</c>, which has a value only if the path selects exactly one.</summary>
    public sealed class OnlyValue(FilterQuery query) : Operand
    {
        public override IEnumerable<FilterQuery> Queries => [query];

        public override Node? Evaluate(Node current, Document root)
        {
            var found = query.Select(current, root);
            if (found.Count != 1)
            {
                return null;
            }

            return found[0];
        }
    }

    /// <summary>A function whose value is a whole number. Each number is made once, as each is a document.</summary>
    public abstract class Counting : Operand
    {
        private readonly ConcurrentDictionary<int, Node> _numbers = [];

        protected Node NumberOf(int count) =>
            _numbers.GetOrAdd(count, number => Node.Parse(number.ToString(CultureInfo.InvariantCulture)));
    }

    /// <summary><c>count()</c>: the number of values that a path selects.</summary>
    public sealed class Count(FilterQuery query) : Counting
    {
        public override IEnumerable<FilterQuery> Queries => [query];

        public override Node? Evaluate(Node current, Document root) => NumberOf(query.Select(current, root).Count);
    }

    /// <summary><c>length()</c>: the number of code points, items or keys.</summary>
    public sealed class Length(Operand argument) : Counting
    {
        public override IEnumerable<FilterQuery> Queries => argument.Queries;

        public override Node? Evaluate(Node current, Document root)
        {
            var value = argument.Evaluate(current, root);
            if (value?.Type == JsonTypes.String)
            {
                return NumberOf(CodePoints.Count(value.Value.Utf8));
            }

            if (value?.Type is JsonTypes.Array or JsonTypes.Object)
            {
                return NumberOf(value.Value.Count);
            }

            return null;
        }
    }
}
