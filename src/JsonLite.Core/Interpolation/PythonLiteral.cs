using JsonLite.Documents;

namespace JsonLite.Interpolation;

/// <summary>Writes a JSON value as a Python expression.</summary>
internal static class PythonLiteral
{
    public static string Of(Node value) => value.Type switch
    {
        JsonTypes.Null => "None",
        JsonTypes.Boolean => value.IsTrue ? "True" : "False",

        // The brackets keep a minus sign with its number, as in (-2) ** 2.
        JsonTypes.Integer or JsonTypes.Float => $"({value.RawText})",
        JsonTypes.String => Quote(value.Text),
        JsonTypes.Array => "[" + ChildrenOf(value, Of) + "]",
        JsonTypes.Object => "{" + ChildrenOf(value, OfMember) + "}",
        _ => throw new InvalidOperationException($"A value cannot have the type {value.Type}."),
    };

    private static string ChildrenOf(Node container, Func<Node, string> write)
    {
        CallStack.EnsureRoom();
        return string.Join(", ", container.Children.Select(write));
    }

    private static string OfMember(Node member) => $"{Quote(member.Name)}: {Of(member)}";

    private static string Quote(string text) => $"'{Escapes.Python(text)}'";
}
