using System.Text.Json;
using System.Text.Json.Nodes;
using Json.Path;
using JsonLite.Documents;
using Node = JsonLite.Documents.Node;

namespace JsonLite.Paths;

internal abstract partial class Selector
{
    /// <summary>
    /// A condition such as <c>[?@.price > 10]</c>. JsonPath.Net evaluates it over <see cref="JsonNode"/>, which is slow
    /// to build, so each answer is remembered.
    /// </summary>
    /// <param name="filter">The parsed condition.</param>
    /// <param name="path">The whole path, as the user wrote it.</param>
    public sealed class Filter(FilterSelector filter, string path) : Selector
    {
        // Only a dollar after the start of the path can be a filter's reference to the root.
        private readonly bool _mayUseRoot = path.LastIndexOf('$') > 0;
        private readonly Dictionary<Document, JsonNode?> _roots = [];
        private readonly Dictionary<(Node Child, Document Root), bool> _answers = [];

        public override bool Selects(Node child, int position, int count) => Holds(child, child.Document);

        /// <param name="child">What <c>@</c> stands for.</param>
        /// <param name="root">What <c>$</c> stands for.</param>
        public bool Holds(Node child, Document root)
        {
            if (!_answers.TryGetValue((child, root), out var holds))
            {
                holds = Evaluate(child, root);
                _answers[(child, root)] = holds;
            }

            return holds;
        }

        private bool Evaluate(Node child, Document root)
        {
            var rootValue = RootIfNeeded(root);
            try
            {
                return filter.Expression.Evaluate(rootValue, ToJsonNode(child));
            }
            catch (Exception error) when (error is not JsonLiteException)
            {
                var message = $"The filter in {JsonText.Quote(path)} failed at {PathText.Of(child)}: {CauseOf(error)}";
                throw new JsonLiteException(message, error);
            }
        }

        private JsonNode? RootIfNeeded(Document document)
        {
            if (!_mayUseRoot)
            {
                return null;
            }

            if (!_roots.TryGetValue(document, out var root))
            {
                root = ToJsonNode(document.Root);
                _roots[document] = root;
            }

            return root;
        }

        private static string CauseOf(Exception error)
        {
            // JsonPath.Net compares numbers as decimals.
            if (error is FormatException or OverflowException)
            {
                return "a filter can compare numbers of up to 28 digits, and this has a larger one.";
            }

            return error.GetBaseException().Message;
        }

        private static JsonNode? ToJsonNode(Node node)
        {
            var element = node.ToElement();
            if (element.ValueKind == JsonValueKind.Object)
            {
                return JsonObject.Create(element);
            }

            if (element.ValueKind == JsonValueKind.Array)
            {
                return JsonArray.Create(element);
            }

            return JsonValue.Create(element);
        }
    }
}
