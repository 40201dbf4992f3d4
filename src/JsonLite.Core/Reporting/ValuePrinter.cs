using System.Text;
using JsonLite.Documents;
using JsonLite.Masking;
using JsonLite.Text;

namespace JsonLite.Reporting;

/// <summary>Prints a value on one line: as it was written, masked, and cut to a readable length.</summary>
/// <param name="masks">What must not be printed.</param>
/// <param name="full">Whether to print everything whole, however long it is.</param>
internal sealed class ValuePrinter(Masks masks, bool full)
{
    private const int Width = 70;

    // An excerpt leaves room for the dots and quotes around it.
    private const int ExcerptWidth = 60;

    // A difference that comes later than this is not seen well in an excerpt that starts at the beginning.
    private const int LatestVisibleDifference = 50;
    private const int CharactersBeforeDifference = 20;

    // Once a container's line is longer than this, no further child is started.
    private const int LongestLineToContinue = 50;

    public Masks Masks => masks;

    /// <param name="value">The value to print.</param>
    /// <param name="against">What it should have been. A long string then shows the part where the two differ.</param>
    public string Print(Node value, Node? against = null)
    {
        if (!ShowsChildren(value))
        {
            return Scalar(value, against);
        }

        var line = new StringBuilder();
        Append(line, value);
        return line.ToString();
    }

    /// <summary>Prints a value that is only there to help the reader find the place, without its children.</summary>
    public string Folded(Node value)
    {
        if (value.Count == 0 || masks.Hides(value))
        {
            return Print(value);
        }

        if (value.Type == JsonTypes.Array)
        {
            return "[ ... ]";
        }

        return "{ ... }";
    }

    /// <summary>Prints a key, or other text of the user's, in quotes.</summary>
    public string Key(string name) => JsonText.Quote(Cut(name));

    /// <summary>Masks a text and shortens it. Masks come first, so that a cut cannot leave half a secret.</summary>
    public string Cut(string text, int width = Width)
    {
        var masked = masks.Apply(text);
        if (full)
        {
            return masked;
        }

        return Prose.Shorten(masked, width);
    }

    // A masked container is printed as one string of stars.
    private bool ShowsChildren(Node value) => value.Is(JsonTypes.Container) && !masks.Hides(value);

    private string Scalar(Node value, Node? against)
    {
        var written = masks.Replacement(value) ?? JsonText.Printable(value.RawText);
        var fits = full || written.Length <= Width;
        if (fits || masks.Hides(value))
        {
            return written;
        }

        var excerpt = Excerpt(masks.Apply(value.Text), against);
        if (value.Type == JsonTypes.String)
        {
            return JsonText.Quote(excerpt);
        }

        return excerpt;
    }

    private string Excerpt(string text, Node? against)
    {
        var difference = FirstDifference(text, against);
        if (difference < LatestVisibleDifference)
        {
            return Prose.Shorten(text, ExcerptWidth);
        }

        var start = difference - CharactersBeforeDifference;
        var splitsACharacter = char.IsLowSurrogate(text[start]);
        if (splitsACharacter)
        {
            start--;
        }

        return "..." + Prose.Shorten(text[start..], ExcerptWidth);
    }

    // A masked value is not compared, since the place of the excerpt would show how much of it the text shares.
    private int FirstDifference(string text, Node? against)
    {
        if (against is null)
        {
            return 0;
        }

        var other = against.Value;
        if (!other.Is(JsonTypes.String | JsonTypes.Number) || masks.Hides(other))
        {
            return 0;
        }

        return text.AsSpan().CommonPrefixLength(masks.Apply(other.Text));
    }

    private void Append(StringBuilder line, Node value)
    {
        CallStack.EnsureRoom();
        if (!ShowsChildren(value))
        {
            line.Append(Scalar(value, against: null));
            return;
        }

        var (opening, closing) = BracketsOf(value);
        line.Append(opening);

        var separator = "";
        foreach (var child in value.Children)
        {
            line.Append(separator);
            separator = ", ";
            if (!full && line.Length > LongestLineToContinue)
            {
                line.Append("...");
                break;
            }

            if (child.HasKey)
            {
                line.Append(Key(child.Name)).Append(": ");
            }

            Append(line, child);
        }

        line.Append(closing);
    }

    private static (string Opening, string Closing) BracketsOf(Node container)
    {
        if (container.Type == JsonTypes.Array)
        {
            return ("[", "]");
        }

        if (container.Count == 0)
        {
            return ("{", "}");
        }

        return ("{ ", " }");
    }
}
