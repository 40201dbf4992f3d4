using System.Text;

namespace JsonLite.Paths;

/// <summary>Respells a JSONPath so that JsonPath.Net reads it as the user meant it.</summary>
/// <remarks>
/// It copies the path from left to right, and changes three things on the way:
/// <list type="bullet">
/// <item><c>.unit-price</c> becomes <c>['unit-price']</c>, because RFC 9535 has no hyphen in a dotted name.</item>
/// <item><c>\n</c> becomes <c>\u000a</c>, because JsonPath.Net misreads a short escape after a long one.</item>
/// <item><c>match(</c> and <c>search(</c> become calls to <see cref="RegexFunctions"/>.</item>
/// </list>
/// </remarks>
internal sealed class StrictPathWriter
{
    // JsonPath.Net parses by recursion, so these keep it off the end of the stack.
    private const int MostNesting = 64;
    private const int MostOperators = 500;

    // Each letter of a short escape, and at the same position the character that it stands for.
    private const string EscapeLetters = "bfnrt/\\'\"";
    private const string EscapedCharacters = "\b\f\n\r\t/\\'\"";

    private readonly string _path;
    private readonly string _written;
    private readonly StringBuilder _strict = new();
    private int _at;
    private int _openBrackets;
    private int _operators;

    private StrictPathWriter(string path, string written)
    {
        _path = path;
        _written = written;
    }

    private bool HasMore => _at < _path.Length;

    /// <param name="path">A JSONPath that starts with <c>$</c>.</param>
    /// <param name="written">The path as the user wrote it, for an error.</param>
    public static string Respell(string path, string written) => new StrictPathWriter(path, written).CopyAll();

    private string CopyAll()
    {
        while (HasMore)
        {
            if (_path[_at] is '\'' or '"')
            {
                CopyString();
            }
            else if (IsAtDottedName())
            {
                CopyNameInBrackets();
            }
            else
            {
                CopyCharacter();
            }
        }

        return _strict.ToString();
    }

    // A string that is never closed is copied to the end, and left for the parser to refuse.
    private void CopyString()
    {
        var quote = Take();
        _strict.Append(quote);
        while (HasMore)
        {
            var character = Take();
            if (character == '\\' && HasMore)
            {
                _strict.Append(LongEscape(Take()));
                continue;
            }

            _strict.Append(character);
            if (character == quote)
            {
                return;
            }
        }
    }

    private static string LongEscape(char letter)
    {
        var position = EscapeLetters.IndexOf(letter, StringComparison.Ordinal);
        if (position < 0)
        {
            return $"\\{letter}";
        }

        int code = EscapedCharacters[position];
        return $"\\u{code:x4}";
    }

    private bool IsAtDottedName()
    {
        if (_path[_at] != '.' || _at + 1 == _path.Length)
        {
            return false;
        }

        // Inside a filter, a dot before a digit is the point of a number such as 1.5.
        var next = _path[_at + 1];
        var isDecimalPoint = _openBrackets != 0 && char.IsAsciiDigit(next);
        return IsNamePart(next) && !isDecimalPoint;
    }

    private void CopyNameInBrackets()
    {
        // The brackets take the place of a single dot, but "..name" keeps both of its dots.
        var isRecursive = _path[_at - 1] == '.';
        var dot = Take();
        if (isRecursive)
        {
            _strict.Append(dot);
        }

        _strict.Append("['");
        while (HasMore && IsNamePart(_path[_at]))
        {
            _strict.Append(Take());
        }

        _strict.Append("']");
    }

    private static bool IsNamePart(char character)
    {
        var isPunctuationOfNames = character is '_' or '-' or '@' or '$' or ':';
        return isPunctuationOfNames || char.IsAsciiLetterOrDigit(character) || !char.IsAscii(character);
    }

    private void CopyCharacter()
    {
        if (IsAtRegexFunction())
        {
            _strict.Append(RegexFunctions.Prefix);
        }

        var character = Take();
        CountAgainstLimits(character);
        _strict.Append(character);
    }

    // The first use of RegexFunctions registers them, which most paths are spared by a look at the first letter.
    private bool IsAtRegexFunction()
    {
        var couldBeACall = _openBrackets > 0 && _path[_at] is 'm' or 's';
        return couldBeACall && RegexFunctions.StartAt(_path.AsSpan(_at));
    }

    private void CountAgainstLimits(char character)
    {
        if (character is '[' or '(')
        {
            _openBrackets++;
        }
        else if (character is ']' or ')')
        {
            _openBrackets--;
        }
        else if (character is '!' or '&' or '|')
        {
            _operators++;
        }

        if (_openBrackets > MostNesting || _operators > MostOperators)
        {
            throw PathErrors.Malformed(_written, "its filter is nested too deeply");
        }
    }

    private char Take() => _path[_at++];
}
