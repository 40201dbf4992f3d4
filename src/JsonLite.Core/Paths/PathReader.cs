using JsonLite.Documents;
using JsonLite.Text;

namespace JsonLite.Paths;

/// <summary>Moves through the text of a JSONPath, and makes the errors that say where it is wrong.</summary>
internal sealed class PathReader(string text)
{
    private const string Blanks = " \t\r\n";
    private const string Examples = "Write it like items[0].sku, $..id, $['any key'] or /items/0/sku";
    private const int LongestRestToQuote = 20;

    /// <summary>The whole path, as it was written.</summary>
    public string Text => text;

    public int Position { get; set; }

    public bool IsAtEnd => Position == text.Length;

    /// <summary>The next character, or a zero at the end.</summary>
    public char Next => Position < text.Length ? text[Position] : '\0';

    public static bool IsBlank(char character) => Blanks.Contains(character, StringComparison.Ordinal);

    public bool IsAt(string token) => text.AsSpan(Position).StartsWith(token);

    public void SkipBlanks() => TakeWhile(IsBlank);

    /// <summary>Moves past the token if it comes next, and says whether it did.</summary>
    public bool TryTake(string token)
    {
        if (!IsAt(token))
        {
            return false;
        }

        Position += token.Length;
        return true;
    }

    /// <summary>Like <see cref="TryTake"/>, but also moves past the white space on both sides.</summary>
    public bool TryTakeSpaced(string token)
    {
        SkipBlanks();
        var isThere = TryTake(token);
        SkipBlanks();
        return isThere;
    }

    /// <summary>Moves past white space and a token that must come next.</summary>
    public void Require(string token)
    {
        SkipBlanks();
        if (!TryTake(token))
        {
            throw Expected($"\"{token}\"");
        }
    }

    public string TakeWhile(Func<char, bool> belongs)
    {
        var start = Position;
        while (!IsAtEnd && belongs(Next))
        {
            Position++;
        }

        return text[start..Position];
    }

    public JsonLiteException Expected(string what) => Malformed($"expected {what} {Place()}. {Examples}");

    public JsonLiteException Malformed(string cause) => PathErrors.Malformed(text, cause);

    private string Place()
    {
        if (IsAtEnd)
        {
            return "at its end";
        }

        var rest = Prose.Shorten(text[Position..], LongestRestToQuote);
        return $"before {JsonText.Quote(rest)}";
    }
}
