namespace JsonLite.Interpolation;

/// <summary>What kind of place a variable stands in, within JSON or Python text.</summary>
internal enum Surroundings
{
    Code,
    String,
    Comment,
}

/// <summary>Follows JSON or Python text piece by piece, to know what surrounds the variable after each piece.</summary>
internal sealed class QuoteTracker
{
    private readonly string[] _quoteMarks;
    private readonly bool _hasComments;

    // Any of these ends the string or comment that the text is in.
    private string[] _closers = [];

    private QuoteTracker(string[] quoteMarks, bool hasComments)
    {
        _quoteMarks = quoteMarks;
        _hasComments = hasComments;
    }

    /// <summary>Where the text that has been read so far ends.</summary>
    public Surroundings Surroundings { get; private set; } = Surroundings.Code;

    public static QuoteTracker ForJson() => new(quoteMarks: ["\""], hasComments: true);

    public static QuoteTracker ForPython() => new(quoteMarks: ["\"", "'"], hasComments: false);

    /// <summary>Reads the next piece of text, and returns it in a form that a variable can safely follow.</summary>
    public string Pass(string text)
    {
        var at = 0;
        while (at < text.Length)
        {
            at += Read(text.AsSpan(at));
        }

        // A backslash just before a variable would undo the escaping of its first character.
        if (Surroundings == Surroundings.String && EndsInLoneBackslash(text))
        {
            return text + "\\";
        }

        return text;
    }

    // Each of these looks at the start of the text that is left, and returns how many characters it has read.
    private int Read(ReadOnlySpan<char> rest) => Surroundings switch
    {
        Surroundings.Code => ReadInCode(rest),
        Surroundings.String => ReadInString(rest),
        Surroundings.Comment => ReadTowardsCloser(rest),
        _ => throw new InvalidOperationException($"Text cannot be read in {Surroundings}."),
    };

    private int ReadInCode(ReadOnlySpan<char> rest)
    {
        if (_hasComments && rest.StartsWith("//"))
        {
            Enter(Surroundings.Comment, closers: ["\n", "\r"]);
            return "//".Length;
        }

        if (_hasComments && rest.StartsWith("/*"))
        {
            Enter(Surroundings.Comment, closers: ["*/"]);
            return "/*".Length;
        }

        foreach (var quote in _quoteMarks)
        {
            if (rest.StartsWith(quote))
            {
                Enter(Surroundings.String, closers: [quote]);
            }
        }

        return 1;
    }

    private int ReadInString(ReadOnlySpan<char> rest)
    {
        // The character after a backslash cannot close the string.
        const int EscapeLength = 2;
        if (rest[0] == '\\')
        {
            return EscapeLength;
        }

        return ReadTowardsCloser(rest);
    }

    private int ReadTowardsCloser(ReadOnlySpan<char> rest)
    {
        foreach (var closer in _closers)
        {
            if (rest.StartsWith(closer))
            {
                Surroundings = Surroundings.Code;
                return closer.Length;
            }
        }

        return 1;
    }

    private void Enter(Surroundings surroundings, string[] closers)
    {
        Surroundings = surroundings;
        _closers = closers;
    }

    private static bool EndsInLoneBackslash(string text)
    {
        var backslashes = text.Length - text.AsSpan().TrimEnd('\\').Length;
        return int.IsOddInteger(backslashes);
    }
}
