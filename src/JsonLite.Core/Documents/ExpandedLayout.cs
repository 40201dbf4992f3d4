using System.Text;
using System.Text.RegularExpressions;

namespace JsonLite.Documents;

/// <summary>
/// Writes a value with each key and item on its own line, so that a change to one is a change of one line. Strings and
/// numbers keep their spelling.
/// </summary>
internal sealed partial record ExpandedLayout(string NewLine, string Indent)
{
    public static ExpandedLayout Default { get; } = new(NewLine: "\n", Indent: "  ");

    /// <summary>The line ends and indentation that a file already has.</summary>
    public static ExpandedLayout Of(string text)
    {
        var layout = Default;
        if (text.Contains("\r\n", StringComparison.Ordinal))
        {
            layout = layout with { NewLine = "\r\n" };
        }

        var firstIndentedLine = IndentedLine().Match(text);
        if (firstIndentedLine.Success)
        {
            layout = layout with { Indent = firstIndentedLine.Groups["indent"].Value };
        }

        return layout;
    }

    /// <summary>The text of a whole file, which ends with a line break.</summary>
    public string File(Node root)
    {
        var text = new StringBuilder();
        Write(text, root, margin: "");
        text.Append(NewLine);
        return text.ToString();
    }

    /// <param name="text">Where to write.</param>
    /// <param name="value">What to write.</param>
    /// <param name="margin">The indentation of the line on which the value starts.</param>
    public void Write(StringBuilder text, Node value, string margin)
    {
        if (!value.Is(JsonTypes.Container) || value.Count == 0)
        {
            text.Append(JsonText.Compact(value));
            return;
        }

        CallStack.EnsureRoom();
        var openingBracket = (char)value.Raw[0];
        var closingBracket = (char)value.Raw[^1];
        var childMargin = margin + Indent;
        var separator = "";

        text.Append(openingBracket);
        foreach (var child in value.Children)
        {
            text.Append(separator).Append(NewLine).Append(childMargin);
            WriteLabel(text, child);
            Write(text, child, childMargin);
            separator = ",";
        }

        text.Append(NewLine).Append(margin).Append(closingBracket);
    }

    /// <summary>Writes an item, or a member with its key.</summary>
    public void WriteChild(StringBuilder text, Node child, string margin)
    {
        WriteLabel(text, child);
        Write(text, child, margin);
    }

    private static void WriteLabel(StringBuilder text, Node child)
    {
        if (child.HasKey)
        {
            text.Append(JsonText.Quote(child.Name)).Append(": ");
        }
    }

    // A line that starts with a star is the inside of a block comment, which is indented in its own way.
    [GeneratedRegex(@"\n(?<indent>[ \t]+)[^\s*]")]
    private static partial Regex IndentedLine();
}
