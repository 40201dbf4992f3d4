using System.Text;
using JsonLite.Documents;
using JsonLite.Masking;
using JsonLite.Text;

namespace JsonLite.Reporting;

/// <summary>Prints a value on one line: as it was written, masked, and cut to a readable length.</summary>
internal sealed class ValuePrinter(Masks masks, bool full)
{
    private const int Width = 70;
    private const int LeadIn = 20;

    public Masks Masks => masks;

    /// <param name="value">The value to print.</param>
    /// <param name="against">What it should have been. A long string then shows the part where the two differ.</param>
    public string Print(Node value, Node? against = null)
    {
        if (!value.Is(JsonTypes.Container) || masks.Hides(value))
        {
            return Scalar(value, against);
        }

        var line = new StringBuilder();
        Append(line, value);
        return line.ToString();
    }

    /// <summary>Prints a value that is only there for orientation.</summary>
    public string Folded(Node value) => value.Count == 0 || masks.Hides(value) ? Print(value) : value.Type == JsonTypes.Array ? "[ ... ]" : "{ ... }";

    public string Key(string name) => JsonText.Quote(Cut(name));

    /// <summary>Masks come first, so that a cut cannot leave half a secret.</summary>
    public string Cut(string text, int width = Width) => full ? masks.Apply(text) : Prose.Shorten(masks.Apply(text), width);

    private string Scalar(Node value, Node? against)
    {
        var written = masks.Replacement(value) ?? JsonText.Printable(value.RawText);
        if (full || written.Length <= Width || masks.Hides(value))
        {
            return written;
        }

        var text = masks.Apply(value.Text);
        var isComparable = against is { } other && other.Is(JsonTypes.String | JsonTypes.Number) && !masks.Hides(other);
        var same = isComparable ? text.AsSpan().CommonPrefixLength(masks.Apply(against!.Value.Text)) : 0;
        var start = same < Width - LeadIn ? 0 : same - LeadIn;
        start -= start > 0 && char.IsLowSurrogate(text[start]) ? 1 : 0;
        var part = (start > 0 ? "..." : "") + Prose.Shorten(text[start..], Width - 10);
        return value.Type == JsonTypes.String ? JsonText.Quote(part) : part;
    }

    private void Append(StringBuilder line, Node value)
    {
        CallStack.EnsureRoom();
        if (!value.Is(JsonTypes.Container) || masks.Hides(value))
        {
            line.Append(Scalar(value, null));
            return;
        }

        var (open, close) = value.Type == JsonTypes.Array ? ("[", "]") : value.Count == 0 ? ("{", "}") : ("{ ", " }");
        line.Append(open);
        foreach (var child in value.Children)
        {
            line.Append(child.Index == value.Index + 1 ? "" : ", ");
            if (!full && line.Length > Width - LeadIn)
            {
                line.Append("...");
                break;
            }

            line.Append(child.HasKey ? $"{Key(child.Name)}: " : "");
            Append(line, child);
        }

        line.Append(close);
    }
}
