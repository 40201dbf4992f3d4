using System.Diagnostics.CodeAnalysis;
using System.Text;
using System.Text.Json.Nodes;
using Json.Path;
using JsonLite.Patterns;

namespace JsonLite.Paths;

/// <summary>
/// The filter functions <c>match</c> and <c>search</c>, under names of our own. Those of JsonPath.Net have no time
/// limit, and its <c>match</c> takes "ax" for <c>a|b</c>.
/// </summary>
internal static class RegexFunctions
{
    /// <summary>What stands before the name of either function in a path that JsonPath.Net is to read.</summary>
    public const string Prefix = "jsonlite_";

    static RegexFunctions()
    {
        FunctionRepository.RegisterLogicalFunction<Match>();
        FunctionRepository.RegisterLogicalFunction<Search>();
    }

    /// <summary>How much of a text the pattern has to match.</summary>
    private enum Extent
    {
        WholeText,
        AnyPart,
    }

    /// <summary>Whether a call to one of the two starts here.</summary>
    public static bool StartAt(ReadOnlySpan<char> text) => text.StartsWith("match(") || text.StartsWith("search(");

    // RFC 9535 says that the answer is false unless both arguments are strings and the pattern is valid.
    private static bool IsMatch(JsonNode? value, JsonNode? pattern, Extent extent)
    {
        try
        {
            if (!TryGetText(value, out var text) || !TryGetText(pattern, out var regex))
            {
                return false;
            }

            if (extent == Extent.WholeText)
            {
                regex = $"^(?:{regex})$";
            }

            return new Pattern(regex, RegexFlavor.EcmaScript).IsMatch(Encoding.UTF8.GetBytes(text));
        }
        catch (ArgumentException)
        {
            return false;
        }
    }

    private static bool TryGetText(JsonNode? node, [NotNullWhen(true)] out string? text)
    {
        text = null;
        return node is JsonValue value && value.TryGetValue(out text);
    }

    // JsonPath.Net finds Evaluate by reflection, as an instance method.
#pragma warning disable CA1822
    private sealed class Match : LogicalFunctionDefinition
    {
        public override string Name => Prefix + "match";

        public bool Evaluate(JsonNode? value, JsonNode? pattern) => IsMatch(value, pattern, Extent.WholeText);
    }

    private sealed class Search : LogicalFunctionDefinition
    {
        public override string Name => Prefix + "search";

        public bool Evaluate(JsonNode? value, JsonNode? pattern) => IsMatch(value, pattern, Extent.AnyPart);
    }
#pragma warning restore CA1822
}
