using JsonLite.Rules;

namespace JsonLite.Exporting;

/// <summary>The error for a kind of rule that a writer has not been taught.</summary>
/// <remarks>A writer that skipped such a rule would export a schema that passes what it should not.</remarks>
internal static class UnknownRule
{
    /// <param name="writer">The subject of the message, such as "The lite export".</param>
    /// <param name="rule">The rule that it does not know.</param>
    public static InvalidOperationException Error(string writer, Rule rule) =>
        new($"{writer} does not know {rule.GetType().Name}.");
}
