using System.Text.RegularExpressions;

namespace JsonLite.Http.OpenApi.Routing;

/// <summary>One segment of a path template, such as <c>orders</c>, <c>{id}</c> or <c>{year}.{format}</c>.</summary>
internal sealed partial class SegmentPattern
{
    // The text before, between and after the parameters. There is one more of these than there are parameters.
    private readonly string[] _literals;

    public SegmentPattern(string text)
    {
        Text = text;
        _literals = Array.ConvertAll(Parameter().Split(text), Uri.UnescapeDataString);
        Shape = string.Join("{}", _literals);
    }

    public string Text { get; }

    /// <summary>The decoded text, without the names of its parameters.</summary>
    public string Shape { get; }

    public bool IsLiteral => _literals.Length == 1;

    /// <summary>Whether the segment is one parameter and nothing else.</summary>
    public bool IsParameter => Shape == "{}";

    /// <summary>Of two patterns that match, the one with more literal text is the more specific.</summary>
    public int LiteralLength => _literals.Sum(literal => literal.Length);

    /// <summary>Whether the decoded segment fits. A parameter stands for at least one character.</summary>
    public bool Matches(string segment, StringComparison comparison)
    {
        var first = _literals[0];
        if (IsLiteral)
        {
            return segment.Equals(first, comparison);
        }

        if (!segment.StartsWith(first, comparison))
        {
            return false;
        }

        var rest = segment.AsSpan(first.Length);
        foreach (var literal in _literals.AsSpan(1..^1))
        {
            if (!TrySkipParameterAnd(literal, ref rest, comparison))
            {
                return false;
            }
        }

        var last = _literals[^1];
        return rest.Length > last.Length && rest.EndsWith(last, comparison);
    }

    private static bool TrySkipParameterAnd(string literal, ref ReadOnlySpan<char> rest, StringComparison comparison)
    {
        if (rest.IsEmpty)
        {
            return false;
        }

        var afterOneCharacter = rest[1..];
        var position = afterOneCharacter.IndexOf(literal, comparison);
        if (position < 0)
        {
            return false;
        }

        rest = afterOneCharacter[(position + literal.Length)..];
        return true;
    }

    [GeneratedRegex(@"\{[^{}]*\}")]
    private static partial Regex Parameter();
}
