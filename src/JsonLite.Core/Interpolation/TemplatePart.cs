using System.Text.RegularExpressions;
using JsonLite.Documents;

namespace JsonLite.Interpolation;

/// <summary>A piece of a text that may hold variables: either plain text, or one <c>${name}</c>.</summary>
/// <param name="Text">The plain text, or the variable's name.</param>
/// <param name="IsVariable">Which of the two it is.</param>
internal readonly partial record struct TemplatePart(string Text, bool IsVariable)
{
    /// <summary>What starts a variable.</summary>
    public const string Opening = "${";

    /// <summary>What stands before the name of a variable that <see cref="Variables.QuoteBare"/> has quoted.</summary>
    public const string BareMark = "=";

    /// <summary>What stands before a rule in a variable that makes up a value.</summary>
    public const string NewPrefix = "new:";

    /// <summary>What stands before a variable whose text is to be read as JSON.</summary>
    public const string JsonPrefix = "json:";

    private const int NotClosed = -1;

    /// <summary>Plain text as it is written in a template, where <c>$${</c> stands for <c>${</c>.</summary>
    public static string Escape(string text) => text.Replace(Opening, "$" + Opening, StringComparison.Ordinal);

    /// <summary>A variable as it is written in a template.</summary>
    public static string Reference(string name) => Opening + name + "}";

    /// <summary>Cuts a template into its parts. A variable that is not closed throws only when it is reached.</summary>
    public static IEnumerable<TemplatePart> Parse(string template)
    {
        var at = 0;
        while (at < template.Length)
        {
            var opening = template.IndexOf(Opening, at, StringComparison.Ordinal);
            if (opening < 0)
            {
                yield return Plain(template[at..]);
                yield break;
            }

            var before = template[at..opening];
            var afterOpening = opening + Opening.Length;
            var isEscaped = before.EndsWith('$');
            if (isEscaped)
            {
                yield return Plain(before[..^1] + Opening);
                at = afterOpening;
                continue;
            }

            var name = ReadName(template, afterOpening);
            if (before != "")
            {
                yield return Plain(before);
            }

            yield return new TemplatePart(name, IsVariable: true);
            at = afterOpening + name.Length + "}".Length;
        }
    }

    /// <summary>
    /// This variable as it reads between JSON's quotes, where a regex may have <c>\\d</c> for <c>\d</c>. A name with
    /// an escape that JSON lacks was not written that way, and stays as it is.
    /// </summary>
    public TemplatePart InJsonString()
    {
        if (!Text.Contains('\\', StringComparison.Ordinal) || !JsonStringContent().IsMatch(Text))
        {
            return this;
        }

        return this with { Text = Node.Parse($"\"{Text}\"").Text };
    }

    private static TemplatePart Plain(string text) => new(text, IsVariable: false);

    private static string ReadName(string template, int start)
    {
        var rest = template.AsSpan(start);
        var length = StartOfRule().IsMatch(rest) ? LengthOfRule(rest) : LengthOfName(rest);
        if (length == NotClosed)
        {
            throw new JsonLiteException("A variable starts with ${ but has no closing }. For a literal ${, write $${.");
        }

        return rest[..length].ToString();
    }

    // A name cannot hold a quote or a line break. Otherwise a forgotten brace would be supplied by the JSON around it.
    private static int LengthOfName(ReadOnlySpan<char> rest)
    {
        var length = rest.IndexOfAny("}\"\n");
        if (length < 0 || rest[length] != '}')
        {
            return NotClosed;
        }

        return length;
    }

    // A regex has braces of its own. They come in pairs, unless they are escaped or stand in a class.
    private static int LengthOfRule(ReadOnlySpan<char> rest)
    {
        var depth = 0;
        foreach (var piece in RulePiece().EnumerateMatches(rest))
        {
            var first = rest[piece.Index];
            if (first == '\n')
            {
                break;
            }

            if (first == '}' && depth == 0)
            {
                return piece.Index;
            }

            if (first == '{')
            {
                depth++;
            }
            else if (first == '}')
            {
                depth--;
            }
        }

        return NotClosed;
    }

    [GeneratedRegex($@"\A{BareMark}?(?:{JsonPrefix})*{NewPrefix}")]
    private static partial Regex StartOfRule();

    /// <summary>An escape, whose backslash JSON may have doubled, or a class, a brace or a line break.</summary>
    [GeneratedRegex(@"\\\\\\\\|\\\\[{}\[\]]|\\.|\[(?:\\\\\]|\\.|[^\]\\\n])*\]|[{}\n]")]
    private static partial Regex RulePiece();

    [GeneratedRegex("""\A(?:[^"\\\x00-\x1F]|\\["\\/bfnrt]|\\u[0-9A-Fa-f]{4})*\z""")]
    private static partial Regex JsonStringContent();
}
