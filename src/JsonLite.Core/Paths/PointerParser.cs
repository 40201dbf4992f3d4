using System.Globalization;

namespace JsonLite.Paths;

/// <summary>Reads a JSON Pointer (RFC 6901), such as <c>/items/0/sku</c>.</summary>
internal static class PointerParser
{
    public static Segment[] Parse(string text)
    {
        // White space at the end stays, since it is a part of the last key.
        var tokens = text.TrimStart().Split('/').Skip(1);
        return tokens.Select(token => ToSegment(token, text)).ToArray();
    }

    // Only the document can tell whether a number is a key or an index, so its selector takes both.
    private static Segment ToSegment(string token, string written)
    {
        var name = Unescape(token, written);
        return new Segment(IsRecursive: false, [new Selector.Child(name, AsIndex(name))]);
    }

    private static string Unescape(string token, string written)
    {
        foreach (var afterTilde in token.Split('~').Skip(1))
        {
            var isEscape = afterTilde.StartsWith('0') || afterTilde.StartsWith('1');
            if (!isEscape)
            {
                throw PathErrors.Malformed(written, "in a JSON Pointer, ~ is written ~0");
            }
        }

        return token.Replace("~1", "/", StringComparison.Ordinal).Replace("~0", "~", StringComparison.Ordinal);
    }

    private static int? AsIndex(string name)
    {
        var hasLeadingZero = name.Length > 1 && name[0] == '0';
        if (!hasLeadingZero && int.TryParse(name, NumberStyles.None, CultureInfo.InvariantCulture, out var index))
        {
            return index;
        }

        return null;
    }
}
