using System.Text;

namespace JsonLite.Documents;

/// <summary>Lays JSON out as a person would write a schema: what is short and flat stays on one line.</summary>
internal static class JsonLayout
{
    private const int Width = 100;
    private const int MostKeysOnALine = 4;

    /// <summary>The value with line feeds between its lines and none at the end. Numbers keep their spelling.</summary>
    public static string Write(Node value)
    {
        var text = new StringBuilder();
        Write(text, value, level: 0, taken: 0);
        return text.ToString();
    }

    private static void Write(StringBuilder text, Node value, int level, int taken)
    {
        CallStack.EnsureRoom();

        // The outermost object is where people add keys, so it gets a line for each.
        var mayShareALine = !(level == 0 && value is { Type: JsonTypes.Object, Count: > 1 }) && value.Size <= Width && IsFlat(value);
        if (mayShareALine && OneLine(value) is var line && (value.Count == 0 || taken + line.Length < Width))
        {
            text.Append(line);
            return;
        }

        var (isObject, indent, separator) = (value.Type == JsonTypes.Object, 2 * (level + 1), "\n");
        text.Append(isObject ? '{' : '[');
        foreach (var child in value.Children)
        {
            var label = Label(child);
            text.Append(separator).Append(' ', indent).Append(label);
            Write(text, child, level + 1, indent + label.Length);
            separator = ",\n";
        }

        text.Append('\n').Append(' ', 2 * level).Append(isObject ? '}' : ']');
    }

    // An object with one key only wraps its value, as in { "!items": { "!type": "str" } }.
    private static bool IsFlat(Node value) => value is { Type: JsonTypes.Object, Count: > 1 }
        ? value.Count <= MostKeysOnALine && !value.SelfAndDescendants().Skip(1).Any(inner => inner is { Type: JsonTypes.Object, Count: > 0 })
        : value.Children.All(IsFlat);

    private static string OneLine(Node value) => value.Type switch
    {
        JsonTypes.Array => $"[{string.Join(", ", value.Children.Select(OneLine))}]",
        JsonTypes.Object when value.Count == 0 => "{}",
        JsonTypes.Object => $"{{ {string.Join(", ", value.Children.Select(member => Label(member) + OneLine(member)))} }}",
        JsonTypes.String => JsonText.Quote(value.Text),
        _ => value.RawText,
    };

    private static string Label(Node child) => child.HasKey ? $"{JsonText.Quote(child.Name)}: " : "";
}
