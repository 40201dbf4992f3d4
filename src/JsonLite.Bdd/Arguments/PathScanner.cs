namespace JsonLite.Bdd.Arguments;

/// <summary>Follows a JSONPath far enough to know whether it is inside brackets, and there inside quotes.</summary>
internal sealed class PathScanner
{
    private int _depth;
    private bool _isAfterBackslash;

    public bool IsInBrackets => _depth > 0;

    /// <summary>The quote that opened the string that the scanner is in, or null outside a string.</summary>
    public char? Quote { get; private set; }

    /// <summary>Gives a scanner that stands at the end of some text.</summary>
    public static PathScanner After(string text)
    {
        var scanner = new PathScanner();
        foreach (var character in text)
        {
            scanner.Pass(character);
        }

        return scanner;
    }

    public void Pass(char character)
    {
        if (Quote is not null)
        {
            PassInQuotes(character);
        }
        else if (character == '[')
        {
            _depth++;
        }
        else if (IsInBrackets && character == ']')
        {
            _depth--;
        }
        else if (IsInBrackets && character is '\'' or '"')
        {
            Quote = character;
        }
    }

    private void PassInQuotes(char character)
    {
        if (_isAfterBackslash)
        {
            _isAfterBackslash = false;
        }
        else if (character == '\\')
        {
            _isAfterBackslash = true;
        }
        else if (character == Quote)
        {
            Quote = null;
        }
    }
}
