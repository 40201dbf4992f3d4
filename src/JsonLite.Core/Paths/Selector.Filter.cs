using System.Runtime.CompilerServices;
using JsonLite.Documents;

namespace JsonLite.Paths;

internal abstract partial class Selector
{
    /// <summary>
    /// A condition such as <c>[?@.price > 10]</c>. A diff or a filter around this one may ask about the same value many
    /// times, so each answer is remembered.
    /// </summary>
    public sealed class Filter(Condition condition) : Selector
    {
        // A path in the settings lasts for the whole run, so the answers about a document must not keep it alive.
        private readonly ConditionalWeakTable<Document, Dictionary<(Node Child, Document Root), bool>> _answers = [];

        public Condition Condition => condition;

        public override bool Selects(Node child, int position, int count) => Holds(child, child.Document);

        /// <param name="child">What <c>@</c> stands for.</param>
        /// <param name="root">What <c>$</c> stands for.</param>
        public bool Holds(Node child, Document root)
        {
            // An update repeats the checks of other scenarios, which may still be using their paths.
            lock (_answers)
            {
                var answers = _answers.GetValue(child.Document, _ => []);
                if (!answers.TryGetValue((child, root), out var holds))
                {
                    CallStack.EnsureRoom();
                    holds = condition.Holds(child, root);
                    answers[(child, root)] = holds;
                }

                return holds;
            }
        }
    }
}
