using System.Globalization;

namespace JsonLite.Paths;

/// <summary>Reads a path into segments.</summary>
/// <remarks>
/// A path has three spellings: JSONPath (<c>$.items[0]</c>), the same without its start (<c>items[0]</c>), and a JSON
/// Pointer (<c>/items/0</c>), which <see cref="PointerParser"/> reads. The grammar is that of RFC 9535, except that a
/// key after a dot may hold some punctuation. The other part of this class reads filters.
/// </remarks>
internal sealed partial class PathParser
{
    private const long LargestIndex = (1L << 53) - 1;

    private readonly PathReader _reader;

    // Only filters need these, to compare a string that came from a variable with a value of another type.
    private readonly IReadOnlyList<QuotedVariable> _variables;

    private PathParser(string text, IReadOnlyList<QuotedVariable> variables)
    {
        _reader = new PathReader(text);
        _variables = variables;
    }

    /// <param name="text">The path.</param>
    /// <param name="variables">The strings in it that were filled in for a variable.</param>
    public static Segment[] Parse(string text, IReadOnlyList<QuotedVariable> variables)
    {
        ArgumentNullException.ThrowIfNull(text);
        return new PathParser(text, variables).ReadPath();
    }

    private Segment[] ReadPath()
    {
        _reader.SkipBlanks();
        if (_reader.IsAtEnd)
        {
            throw _reader.Malformed("it is empty; write $ for the whole document");
        }

        if (_reader.IsAt("/"))
        {
            return PointerParser.Parse(_reader.Text);
        }

        Segment[] segments = [.. ReadStart(), .. ReadSegments()];
        if (!_reader.IsAtEnd)
        {
            throw _reader.Expected("a dot or a bracket");
        }

        return segments;
    }

    /// <summary>Moves past the root, or reads the bare key that stands for the root and a first segment.</summary>
    private Segment[] ReadStart()
    {
        if (TryTakeRoot() || _reader.IsAt("[") || _reader.IsAt(".."))
        {
            return [];
        }

        if (_reader.IsAt("."))
        {
            throw _reader.Malformed("it starts with a dot; write $.name, or the name alone");
        }

        return [new Segment(IsRecursive: false, [ReadKeyOrWildcard()])];
    }

    // A key can start with a dollar too, as "$id" does.
    private bool TryTakeRoot()
    {
        var secondCharacter = _reader.Text.ElementAtOrDefault(_reader.Position + 1);
        if (IsPartOfKey(secondCharacter))
        {
            return false;
        }

        return _reader.TryTake("$");
    }

    private Segment[] ReadSegments()
    {
        List<Segment> segments = [];
        _reader.SkipBlanks();
        while (_reader.Next is '.' or '[')
        {
            segments.Add(ReadSegment());
            _reader.SkipBlanks();
        }

        return [.. segments];
    }

    private Segment ReadSegment()
    {
        var isRecursive = _reader.TryTake("..");
        if (_reader.TryTake("["))
        {
            return new Segment(isRecursive, ReadBracketedSelectors());
        }

        if (!isRecursive)
        {
            _reader.Require(".");
        }

        return new Segment(isRecursive, [ReadKeyOrWildcard()]);
    }

    private Selector ReadKeyOrWildcard()
    {
        if (_reader.TryTake("*"))
        {
            return new Selector.Wildcard();
        }

        // In a filter nothing reports a key that is not there, so "@.items.0" would be false without a word.
        if (IsInFilter && char.IsAsciiDigit(_reader.Next))
        {
            throw _reader.Malformed("in a filter, write an index as [0], and a key that starts with a digit as ['0']");
        }

        var key = _reader.TakeWhile(IsPartOfKey);
        if (key == "")
        {
            throw _reader.Expected("a key or *");
        }

        return Selector.Child.WithKey(key);
    }

    // RFC 9535 lets none of this punctuation follow a key, so taking it changes the meaning of no valid path.
    private static bool IsPartOfKey(char character)
    {
        var isPunctuationOfKeys = character is '_' or '-' or '@' or '$' or ':';
        return isPunctuationOfKeys || char.IsAsciiLetterOrDigit(character) || !char.IsAscii(character);
    }

    private Selector[] ReadBracketedSelectors()
    {
        List<Selector> selectors = [];
        do
        {
            _reader.SkipBlanks();
            selectors.Add(ReadSelector());
        }
        while (_reader.TryTakeSpaced(","));

        _reader.Require("]");
        return [.. selectors];
    }

    private Selector ReadSelector()
    {
        if (PathStrings.IsQuote(_reader.Next))
        {
            return Selector.Child.WithKey(PathStrings.Read(_reader));
        }

        if (_reader.TryTake("*"))
        {
            return new Selector.Wildcard();
        }

        if (_reader.TryTake("?"))
        {
            return new Selector.Filter(ReadCondition());
        }

        return ReadIndexOrSlice();
    }

    private Selector ReadIndexOrSlice()
    {
        var start = TryReadInteger();
        if (!_reader.TryTakeSpaced(":"))
        {
            var index = start ?? throw _reader.Expected("a key in quotes, an index, * or a filter");

            // No array is that long, so every larger index selects the same as this one: nothing.
            return Selector.Child.AtIndex((int)Math.Clamp(index, int.MinValue, int.MaxValue));
        }

        var end = TryReadInteger();
        long? step = null;
        if (_reader.TryTakeSpaced(":"))
        {
            step = TryReadInteger();
        }

        return new Selector.Slice(start, end, step ?? 1);
    }

    private long? TryReadInteger()
    {
        var text = _reader.TakeWhile(character => character == '-' || char.IsAsciiDigit(character));
        if (text == "")
        {
            return null;
        }

        var isInteger = long.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var value);
        if (!isInteger || value is > LargestIndex or < -LargestIndex)
        {
            throw _reader.Malformed($"{text} is not an index, or is too large for one");
        }

        var plain = value.ToString(CultureInfo.InvariantCulture);
        if (text != plain)
        {
            throw _reader.Malformed($"the index {text} must be written {plain}");
        }

        return value;
    }
}
