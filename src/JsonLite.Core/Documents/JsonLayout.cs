using System.Text;

namespace JsonLite.Documents;

/// <summary>Lays JSON out as a person would write a schema: what is short and flat stays on one line.</summary>
internal static class JsonLayout
{
    private const int Width = 100;
    private const int IndentWidth = 2;
    private const int MostKeysOnALine = 4;

    /// <summary>The value with line feeds between its lines and none at the end. Numbers keep their spelling.</summary>
    public static string Write(Node value)
    {
        var text = new StringBuilder();
        Write(text, value, level: 0, column: 0);
        return text.ToString();
    }

    private static void Write(StringBuilder text, Node value, int level, int column)
    {
        CallStack.EnsureRoom();
        if (MayStayOnOneLine(value, level))
        {
            var line = OneLine(value);
            var hasNothingToSpread = value.Count == 0;
            if (hasNothingToSpread || column + line.Length < Width)
            {
                text.Append(line);
                return;
            }
        }

        if (value.Type == JsonTypes.Object)
        {
            text.Append('{');
            WriteChildrenOnOwnLines(text, value, level);
            text.Append('}');
        }
        else
        {
            text.Append('[');
            WriteChildrenOnOwnLines(text, value, level);
            text.Append(']');
        }
    }

    /// <summary>Writes all that stands between a container's brackets, up to the indent of the closing one.</summary>
    private static void WriteChildrenOnOwnLines(StringBuilder text, Node container, int level)
    {
        var childIndent = IndentWidth * (level + 1);
        var separator = "\n";
        foreach (var child in container.Children)
        {
            var label = Label(child);
            text.Append(separator).Append(' ', childIndent).Append(label);
            Write(text, child, level + 1, column: childIndent + label.Length);
            separator = ",\n";
        }

        text.Append('\n').Append(' ', IndentWidth * level);
    }

    private static bool MayStayOnOneLine(Node value, int level)
    {
        // The outermost object is where people add keys, so it gets a line for each.
        if (level == 0 && HasSeveralKeys(value))
        {
            return false;
        }

        // Each value takes at least one column, so this rules out a large container without writing it.
        if (value.Size > Width)
        {
            return false;
        }

        return IsFlat(value);
    }

    private static bool IsFlat(Node value)
    {
        // An array, or an object with one key, only wraps what it holds, as in { "!items": { "!type": "str" } }.
        if (!HasSeveralKeys(value))
        {
            return value.Children.All(IsFlat);
        }

        if (value.Count > MostKeysOnALine)
        {
            return false;
        }

        var descendants = value.SelfAndDescendants().Skip(1);
        return !descendants.Any(HasKeys);
    }

    private static bool HasKeys(Node value) => value.Type == JsonTypes.Object && value.Count > 0;

    private static bool HasSeveralKeys(Node value) => value.Type == JsonTypes.Object && value.Count > 1;

    private static string OneLine(Node value)
    {
        if (value.Type == JsonTypes.String)
        {
            return JsonText.Quote(value.Text);
        }

        if (!value.Is(JsonTypes.Container))
        {
            return value.RawText;
        }

        var children = string.Join(", ", value.Children.Select(child => Label(child) + OneLine(child)));
        if (value.Type == JsonTypes.Array)
        {
            return "[" + children + "]";
        }

        if (value.Count == 0)
        {
            return "{}";
        }

        return "{ " + children + " }";
    }

    /// <summary>A member's key and colon. An array's item has no label.</summary>
    private static string Label(Node child)
    {
        if (!child.HasKey)
        {
            return "";
        }

        return JsonText.Quote(child.Name) + ": ";
    }
}
