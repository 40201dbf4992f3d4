namespace JsonLite.Bdd.Suggestions;

/// <summary>
/// Spells out the ways to write a step from its binding's regex: one text for each choice of words, with a
/// <see cref="Gap"/> where the writer puts something of their own.
/// </summary>
internal sealed class Wordings
{
    public const char Gap = '\0';

    private static readonly string[] LookArounds = ["?=", "?!", "?<=", "?<!"];

    private readonly string _pattern;
    private int _at;

    private Wordings(string pattern) => _pattern = pattern;

    private static List<string> Anything => [Gap.ToString()];

    private static List<string> Nothing => [""];

    public static List<string> Of(string pattern) => new Wordings(pattern).ReadChoices();

    private List<string> ReadChoices()
    {
        var choices = ReadSequence();
        while (Take("|"))
        {
            choices.AddRange(ReadSequence());
        }

        return choices;
    }

    private List<string> ReadSequence()
    {
        var texts = Nothing;
        while (_at < _pattern.Length && _pattern[_at] is not ('|' or ')'))
        {
            var endings = ReadRepeats(ReadAtom());
            var joined = texts.SelectMany(start => endings.Select(ending => start + ending));
            texts = joined.Distinct().ToList();
        }

        return texts;
    }

    private List<string> ReadAtom()
    {
        var character = _pattern[_at++];
        return character switch
        {
            '(' => ReadGroup(),
            '[' => ReadClass(),
            '\\' => ReadEscape(),
            '.' => Anything,
            '^' or '$' => Nothing,
            _ => [character.ToString()],
        };
    }

    private List<string> ReadGroup()
    {
        var onlyLooks = LookArounds.Any(Take);
        var hasName = !onlyLooks && Take("?<");
        if (hasName)
        {
            SkipPast('>');
        }

        Take("?:");
        var choices = ReadChoices();
        Take(")");
        return onlyLooks ? Nothing : choices;
    }

    private List<string> ReadClass()
    {
        SkipPast(']');
        return Anything;
    }

    private List<string> ReadEscape()
    {
        var character = _pattern[_at++];
        return character switch
        {
            'b' => Nothing,
            's' => [" "],
            'd' or 'w' or 'S' => Anything,
            _ => [character.ToString()],
        };
    }

    private List<string> ReadRepeats(List<string> atom)
    {
        if (Take("??") || Take("?"))
        {
            return [.. atom, ""];
        }

        if (Take("{"))
        {
            SkipPast('}');
            return Anything;
        }

        string[] unbounded = ["*?", "+?", "*", "+"];
        if (unbounded.Any(Take))
        {
            return Anything;
        }

        return atom;
    }

    private void SkipPast(char end)
    {
        while (!Take(end.ToString()))
        {
            // An escaped character is skipped with its backslash.
            Take("\\");
            _at++;
        }
    }

    private bool Take(string text)
    {
        if (!_pattern.AsSpan(_at).StartsWith(text))
        {
            return false;
        }

        _at += text.Length;
        return true;
    }
}
