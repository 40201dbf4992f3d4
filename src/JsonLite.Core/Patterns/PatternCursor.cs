using System.Diagnostics.CodeAnalysis;
using System.Text.RegularExpressions;

namespace JsonLite.Patterns;

/// <summary>Moves through the text of a pattern, one piece at a time.</summary>
internal sealed partial class PatternCursor(string pattern)
{
    private int _at;

    public bool IsAtEnd => _at == pattern.Length;

    /// <summary>The text that has not been taken yet.</summary>
    public ReadOnlySpan<char> Rest => pattern.AsSpan(_at);

    /// <summary>Moves past the text if it comes next, and says whether it did.</summary>
    public bool TryTake(string text)
    {
        if (!Rest.StartsWith(text))
        {
            return false;
        }

        _at += text.Length;
        return true;
    }

    /// <summary>Moves past what the regex matches here, if it does. The regex must start with <c>\G</c>.</summary>
    public bool TryTake(Regex piece, [NotNullWhen(true)] out Match? taken)
    {
        var match = piece.Match(pattern, _at);
        if (!match.Success)
        {
            taken = null;
            return false;
        }

        _at += match.Length;
        taken = match;
        return true;
    }

    /// <summary>Takes an atom, which is one character or one escape, and spells it as .NET wants it.</summary>
    public string TakeAtom()
    {
        var next = pattern[_at];
        if (next == '\\' && TryTake(Escape(), out var escape))
        {
            return Respell(escape.Value);
        }

        _at++;
        return next.ToString();
    }

    private static string Respell(string escape)
    {
        // .NET refuses a needless backslash before a character that can be part of a word.
        var escaped = escape[1];
        if (escaped == '_' || !char.IsAscii(escaped))
        {
            return escaped.ToString();
        }

        var namesProperty = escaped is 'p' or 'P' && escape.EndsWith('}');
        if (namesProperty)
        {
            var opening = escape[..@"\p{".Length];
            var property = escape[opening.Length..^1];

            // .NET knows the Unicode categories only by their short names.
            return opening + UnicodeProperties.ShortCategory(property) + "}";
        }

        return escape;
    }

    [GeneratedRegex(
        """
        \G \\ (?:
            u[0-9A-Fa-f]{4}     # a UTF-16 code unit
          | x[0-9A-Fa-f]{2}     # a character up to U+00FF
          | [pP]\{[\w-]*\}      # a Unicode property
          | c[A-Za-z]           # a control character
          | [0-7]{1,3}          # an octal code, or the number of a group
          | .                   # any other character
        )
        """,
        RegexOptions.Singleline | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Escape();
}
