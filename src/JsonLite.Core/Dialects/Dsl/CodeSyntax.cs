namespace JsonLite.Dialects.Dsl;

/// <summary>As much of a regex's or Python's syntax as it takes to tell which bars are part of the code.</summary>
internal abstract class CodeSyntax(string openers, string closers)
{
    private const int EscapeLength = 2;

    private static readonly CodeSyntax Regex = new RegexSyntax();
    private static readonly CodeSyntax Python = new PythonSyntax();

    /// <summary>Whether the language itself reads <c>\|</c> as a bar, so that the backslash must stay.</summary>
    public abstract bool UnderstandsEscapedBar { get; }

    /// <summary>The syntax of the rule that starts this text, or null if that rule holds no code.</summary>
    public static CodeSyntax? Of(ReadOnlySpan<char> text)
    {
        var rule = text.TrimStart();
        if (rule.StartsWith("regex:", StringComparison.Ordinal))
        {
            return Regex;
        }

        if (rule.StartsWith("python:", StringComparison.Ordinal))
        {
            return Python;
        }

        return null;
    }

    /// <summary>The length of the first token: an escape, an enclosed part such as a string, or a character.</summary>
    /// <param name="code">The rest of the code, which is not empty.</param>
    /// <param name="depth">How many brackets are open before it.</param>
    public int TokenLength(ReadOnlySpan<char> code, int depth)
    {
        if (code[0] == '\\' && code.Length >= EscapeLength)
        {
            return EscapeLength;
        }

        return UnescapedTokenLength(code, depth);
    }

    /// <summary>1 for a token that opens a bracket, -1 for one that closes it, and otherwise 0.</summary>
    public int DepthChange(string token)
    {
        if (token.Length > 1)
        {
            return 0;
        }

        if (openers.Contains(token[0], StringComparison.Ordinal))
        {
            return 1;
        }

        if (closers.Contains(token[0], StringComparison.Ordinal))
        {
            return -1;
        }

        return 0;
    }

    protected abstract int UnescapedTokenLength(ReadOnlySpan<char> code, int depth);

    private static bool IsQuote(char character) => character is '\'' or '"';

    private static int LengthThrough(char closer, ReadOnlySpan<char> code, int searchFrom = 1)
    {
        var at = searchFrom;
        while (at < code.Length)
        {
            if (code[at] == closer)
            {
                return at + 1;
            }

            at += code[at] == '\\' ? EscapeLength : 1;
        }

        // An opener that is never closed is just a character.
        return 1;
    }

    // Only parentheses nest, because a class is one token and a brace needs no partner.
    private sealed class RegexSyntax() : CodeSyntax(openers: "(", closers: ")")
    {
        public override bool UnderstandsEscapedBar => true;

        protected override int UnescapedTokenLength(ReadOnlySpan<char> code, int depth)
        {
            var first = code[0];
            if (first == '[')
            {
                return LengthThrough(']', code, searchFrom: ClassOpeningLength(code));
            }

            if (depth == 0 && first == '{')
            {
                return LengthThrough('}', code);
            }

            if (depth == 0 && IsQuote(first))
            {
                return LengthThrough(first, code);
            }

            return 1;
        }

        // A "]" that comes first in a class is a member of it, and does not close it.
        private static int ClassOpeningLength(ReadOnlySpan<char> code)
        {
            if (code.StartsWith("[^]", StringComparison.Ordinal))
            {
                return "[^]".Length;
            }

            if (code.StartsWith("[]", StringComparison.Ordinal))
            {
                return "[]".Length;
            }

            return "[".Length;
        }
    }

    private sealed class PythonSyntax() : CodeSyntax(openers: "([{", closers: ")]}")
    {
        public override bool UnderstandsEscapedBar => false;

        protected override int UnescapedTokenLength(ReadOnlySpan<char> code, int depth)
        {
            if (IsQuote(code[0]))
            {
                return LengthThrough(code[0], code);
            }

            return 1;
        }
    }
}
