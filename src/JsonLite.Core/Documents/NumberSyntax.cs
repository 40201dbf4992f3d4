namespace JsonLite.Documents;

/// <summary>The grammar of a JSON number, which is stricter than that of .NET's own parsers.</summary>
internal static class NumberSyntax
{
    /// <summary>Whether the text is one JSON number, with nothing around it.</summary>
    public static bool IsValid(ReadOnlySpan<char> text)
    {
        var rest = text;
        TakeOneOf(ref rest, "-");

        // No digit may follow a leading zero.
        var hasWholePart = TakeOneOf(ref rest, "0") || TakeDigits(ref rest);
        if (!hasWholePart)
        {
            return false;
        }

        var hasPoint = TakeOneOf(ref rest, ".");
        if (hasPoint && !TakeDigits(ref rest))
        {
            return false;
        }

        var hasExponent = TakeOneOf(ref rest, "eE");
        if (hasExponent)
        {
            TakeOneOf(ref rest, "+-");
            if (!TakeDigits(ref rest))
            {
                return false;
            }
        }

        return rest.IsEmpty;
    }

    /// <summary>Moves past the first character if it is one of the choices, and says whether it was.</summary>
    private static bool TakeOneOf(ref ReadOnlySpan<char> rest, string choices)
    {
        if (rest.IsEmpty || !choices.Contains(rest[0]))
        {
            return false;
        }

        rest = rest[1..];
        return true;
    }

    /// <summary>Moves past the digits at the start, and says whether there were any.</summary>
    private static bool TakeDigits(ref ReadOnlySpan<char> rest)
    {
        var lengthBefore = rest.Length;
        rest = rest.TrimStart("0123456789");
        return rest.Length < lengthBefore;
    }
}
