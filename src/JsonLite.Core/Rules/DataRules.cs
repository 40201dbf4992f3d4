using JsonLite.Documents;

namespace JsonLite.Rules;

/// <summary>Makes rules of plain data, in which <c>null</c> and a key like <c>!type</c> mean only themselves.</summary>
internal static class DataRules
{
    /// <summary>
    /// The rule for a value that has all of this one. Its objects may have more keys, at any depth, and its arrays
    /// match item by item and in length.
    /// </summary>
    public static Rule Covering(Node value, SourcePosition source)
    {
        CallStack.EnsureRoom();
        if (value.Type == JsonTypes.Object)
        {
            var properties = value.Children.Select(member => PropertyFor(member, source));
            return new ObjectRule(source, [.. properties], others: null);
        }

        if (value.Type == JsonTypes.Array)
        {
            var items = value.Children.Select(item => Covering(item, source));
            return new ArrayRule(source, [.. items], rest: new AbsentRule(source));
        }

        return new EnumRule(source, [value]);
    }

    private static Property PropertyFor(Node member, SourcePosition source) =>
        new(member.Name, Covering(member, source), Presence.Required, source);
}
