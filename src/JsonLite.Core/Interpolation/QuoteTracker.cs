namespace JsonLite.Interpolation;

/// <summary>Follows JSON or Python text far enough to know whether its end is inside a string or a JSON comment.</summary>
internal sealed class QuoteTracker(string quoteMarks)
{
    private char _quote;
    private string? _commentEnd;

    public bool IsInside => _quote != '\0';

    public bool IsInComment => _commentEnd is not null;

    /// <summary>Reads the next piece of text, and returns it.</summary>
    public string Pass(string text)
    {
        for (var at = 0; at < text.Length; at++)
        {
            var rest = text.AsSpan(at);
            if (IsInComment)
            {
                _commentEnd = rest.StartsWith(_commentEnd) ? null : _commentEnd;
            }
            else if (IsInside)
            {
                at += rest[0] == '\\' ? 1 : 0;
                _quote = rest[0] == _quote ? '\0' : _quote;
            }
            else if (quoteMarks == "\"" && rest is ['/', '/' or '*', ..])
            {
                _commentEnd = text[++at] == '/' ? "\n" : "*/";
            }
            else if (quoteMarks.Contains(rest[0], StringComparison.Ordinal))
            {
                _quote = rest[0];
            }
        }

        // A backslash just before a variable would undo the escaping of its first character.
        return IsInside && (text.Length - text.TrimEnd('\\').Length) % 2 == 1 ? text + "\\" : text;
    }
}
