using System.Diagnostics;
using System.Text;
using System.Text.RegularExpressions;

namespace JsonLite.Patterns;

/// <summary>
/// Rewrites a Python or ECMAScript pattern so that .NET gives it the same meaning. It goes through the text once and
/// builds no tree: each piece whose meaning differs is replaced, and the rest is copied.
/// </summary>
/// <param name="pattern">The pattern, with stand-ins for its <see cref="WideCharacters"/>.</param>
/// <param name="flavor">The language in which it is written.</param>
internal sealed partial class RegexTranslator(string pattern, RegexFlavor flavor)
{
    private const string VeryEnd = @"\z";
    private const string AnyButLineBreak = @"[^\n\r\u2028\u2029]";

    private readonly PatternCursor _cursor = new(pattern);
    private readonly GroupNumbers _groups = new();
    private Shorthands _shorthands = Shorthands.Of(flavor);
    private bool _allowsComments;

    /// <exception cref="ArgumentException">
    /// The pattern is not valid. Most faults are not found here, but by .NET when it reads the result.
    /// </exception>
    public string Translate()
    {
        var result = new StringBuilder();
        while (!_cursor.IsAtEnd)
        {
            result.Append(TranslatePiece());
        }

        return result.ToString();
    }

    // Each regex is tried only after a look at the next characters, so a plain pattern never pays to start it.
    private string TranslatePiece()
    {
        var rest = _cursor.Rest;
        var next = rest[0];
        if (next is '\\' or '(' && _cursor.TryTake(NamedReference(), out var reference))
        {
            return ReferenceTo(reference.Groups["name"].Value);
        }

        if (next == '(')
        {
            return TranslateGroupOpening();
        }

        if (next == '[')
        {
            return new CharacterClassTranslator(_cursor, flavor, _shorthands).Translate();
        }

        if (rest.StartsWith("){") && _cursor.TryTake(HugeGroupRepeat(), out _))
        {
            throw new ArgumentException("A group is repeated a million times or more, which would fill the memory.");
        }

        // Python reads {,3} as {0,3}. To ECMAScript and .NET it is plain text.
        var mayLackMinimum = flavor == RegexFlavor.Python && rest.StartsWith("{,");
        if (mayLackMinimum && _cursor.TryTake(RepeatWithoutMinimum(), out var repeat))
        {
            return "{0" + repeat.Value[1..];
        }

        // A comment is dropped, so that a bracket in it is not taken for a group or class.
        var startsComment = _allowsComments && next == '#';
        if (startsComment && _cursor.TryTake(LineComment(), out _))
        {
            return "";
        }

        return TranslateAtom(_cursor.TakeAtom());
    }

    private string TranslateAtom(string atom)
    {
        if (flavor == RegexFlavor.Python && atom == @"\Z")
        {
            return VeryEnd;
        }

        if (flavor == RegexFlavor.EcmaScript && atom == "$")
        {
            return VeryEnd;
        }

        if (flavor == RegexFlavor.EcmaScript && atom == ".")
        {
            return AnyButLineBreak;
        }

        var isNumberedReference = atom is ['\\', >= '1' and <= '9'];
        if (isNumberedReference)
        {
            return ReferenceTo(atom[1..]);
        }

        return _shorthands.Expand(atom) ?? atom;
    }

    private string TranslateGroupOpening()
    {
        if (!_cursor.TryTake(GroupOpening(), out var opening))
        {
            throw new UnreachableException("A parenthesis alone is an opening.");
        }

        // .NET numbers named groups after all others. They become plain groups, so that \1 keeps its meaning.
        var name = opening.Groups["name"];
        if (name.Success)
        {
            _groups.AddNamed(name.Value);
            return "(";
        }

        var condition = opening.Groups["condition"];
        if (condition.Success)
        {
            var number = _groups.NumberOf(condition.Value);
            return $"(?({number})";
        }

        var flags = opening.Groups["flags"];
        if (flags.Success)
        {
            return ApplyFlags(flags.Value);
        }

        if (opening.Value == "(")
        {
            _groups.AddUnnamed();
        }

        return opening.Value;
    }

    /// <summary>Notes the flags that change the translation, and writes those that .NET knows.</summary>
    private string ApplyFlags(string letters)
    {
        const char Verbose = 'x';
        const char AsciiOnly = 'a';
        const char Unicode = 'u';

        if (letters.Contains(Verbose))
        {
            _allowsComments = true;
        }

        if (letters.Contains(AsciiOnly))
        {
            _shorthands = Shorthands.Ascii;
        }

        var dotNetLetters = string.Concat(letters.Where(letter => letter is not (AsciiOnly or Unicode)));
        if (dotNetLetters == "")
        {
            return "";
        }

        return $"(?{dotNetLetters})";
    }

    private string ReferenceTo(string nameOrNumber)
    {
        var number = _groups.NumberOf(nameOrNumber);
        var reference = $@"\k<{number}>";
        if (flavor == RegexFlavor.Python)
        {
            return reference;
        }

        // In Python and .NET, a reference to a group that took no part fails. In ECMAScript it matches the empty text.
        return $"(?({number}){reference}|)";
    }

    /// <summary>A reference to a named group, as <c>\k&lt;name&gt;</c> or <c>(?P=name)</c>.</summary>
    [GeneratedRegex(@"\G(?:\\k<(?<name>\w+)>|\(\?P=(?<name>\w+)\))")]
    private static partial Regex NamedReference();

    [GeneratedRegex(
        """
        \G \( (?:
            \?P?<(?<name>\w+)>          # a named group
          | \?\((?<condition>\w+)\)     # a choice by whether a group took part
          | \?(?<flags>[aimsux]+)\)     # flags for the rest of the pattern
          | \?\#[^)]*\)                 # a whole comment
          | \?                          # any other group that does not capture
        )?
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex GroupOpening();

    [GeneratedRegex(@"\G\{,[0-9]*\}")]
    private static partial Regex RepeatWithoutMinimum();

    /// <summary>The end of a group, and a count of seven digits or more.</summary>
    [GeneratedRegex(@"\G\)\{0*[1-9][0-9]{6}")]
    private static partial Regex HugeGroupRepeat();

    [GeneratedRegex(@"\G#.*")]
    private static partial Regex LineComment();
}
