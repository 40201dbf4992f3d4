using JsonLite.Documents;

namespace JsonLite.Paths;

// This part reads what follows the question mark of a filter. Each method reads one rule of the grammar, and refuses
// what RFC 9535 calls not well-typed.
internal sealed partial class PathParser
{
    // Filters are read and run by recursion, so this keeps them off the end of the stack.
    private const int MostNesting = 64;

    // The longer signs come first, so that "<=" is not read as "<".
    private static readonly string[] ComparisonSigns = ["==", "!=", "<=", ">=", "<", ">"];

    private int _nesting;

    private bool IsInFilter => _nesting > 0;

    private Condition.AnyOf ReadCondition() => ReadNested(() =>
    {
        List<Condition> alternatives = [];
        do
        {
            alternatives.Add(ReadConjunction());
        }
        while (_reader.TryTakeSpaced("||"));

        return new Condition.AnyOf([.. alternatives]);
    });

    private T ReadNested<T>(Func<T> read)
    {
        _nesting++;
        if (_nesting > MostNesting)
        {
            throw _reader.Malformed("its filter is nested too deeply");
        }

        var result = read();
        _nesting--;
        return result;
    }

    private Condition.AllOf ReadConjunction()
    {
        List<Condition> parts = [];
        do
        {
            parts.Add(ReadBasicCondition());
        }
        while (_reader.TryTakeSpaced("&&"));

        return new Condition.AllOf([.. parts]);
    }

    private Condition ReadBasicCondition()
    {
        // The RFC wants brackets in "!(@.a == 1)". Without them it can mean nothing else, so both are taken.
        if (_reader.TryTakeSpaced("!"))
        {
            return new Condition.Not(ReadNested(ReadBasicCondition));
        }

        if (_reader.TryTake("("))
        {
            var group = ReadCondition();
            _reader.Require(")");
            return group;
        }

        if (_reader.TryTake("match("))
        {
            return ReadRegexTest(RegexExtent.WholeText);
        }

        if (_reader.TryTake("search("))
        {
            return ReadRegexTest(RegexExtent.AnyPart);
        }

        return ReadExistenceOrComparison();
    }

    private Condition.RegexTest ReadRegexTest(RegexExtent extent)
    {
        var text = ReadOperand();
        _reader.Require(",");
        var pattern = ReadOperand();
        _reader.Require(")");

        if (pattern is Operand.Literal literal)
        {
            RequireValidRegex(literal.Value.Text, extent);
        }

        return new Condition.RegexTest(text, pattern, extent);
    }

    // The RFC lets a broken regex match nothing, and so "is absent" would always pass.
    private void RequireValidRegex(string regex, RegexExtent extent)
    {
        if (FilterRegex.TryCreate(regex, extent) is null)
        {
            throw _reader.Malformed($"{JsonText.Quote(regex)} is not a valid regex");
        }
    }

    private Condition ReadExistenceOrComparison()
    {
        if (!IsAtQuery())
        {
            return ReadComparison(ReadOperand());
        }

        var query = ReadQuery();
        if (ComparisonSigns.Any(_reader.IsAt))
        {
            return ReadComparison(AsOperand(query));
        }

        if (_reader.IsAt("="))
        {
            throw _reader.Malformed("a filter compares with ==, !=, <, <=, > and >=, and tests a regex with match()");
        }

        return new Condition.Exists(query);
    }

    private Condition ReadComparison(Operand left)
    {
        _reader.SkipBlanks();
        var sign = Array.Find(ComparisonSigns, _reader.IsAt) ?? throw _reader.Expected("a comparison such as ==");
        _reader.Require(sign);
        var right = ReadOperand();
        return sign switch
        {
            "==" => new Condition.Equal(left, right),
            "!=" => new Condition.Not(new Condition.Equal(left, right)),
            "<" => new Condition.Less(left, right),
            ">" => new Condition.Less(right, left),
            "<=" => new Condition.AnyOf([new Condition.Less(left, right), new Condition.Equal(left, right)]),
            ">=" => new Condition.AnyOf([new Condition.Less(right, left), new Condition.Equal(left, right)]),
            _ => throw new InvalidOperationException($"{sign} is not a comparison."),
        };
    }

    private Operand ReadOperand()
    {
        _reader.SkipBlanks();
        if (IsAtQuery())
        {
            return AsOperand(ReadQuery());
        }

        if (PathStrings.IsQuote(_reader.Next))
        {
            return ReadString();
        }

        var word = _reader.TakeWhile(IsPartOfWordOrNumber);
        if (word == "")
        {
            throw _reader.Expected("a value, or a path that starts with @ or $");
        }

        if (_reader.TryTake("("))
        {
            return ReadNested(() => ReadCall(word));
        }

        if (word == "null" || JsonText.IsNumberOrBoolean(word))
        {
            return new Operand.Literal(Node.Parse(word));
        }

        throw _reader.Malformed($"{word} is not a value; write text as '{word}', and an item's key as @.{word}");
    }

    private static bool IsPartOfWordOrNumber(char character) =>
        char.IsLetterOrDigit(character) || character is '_' or '-' or '+' or '.';

    private Operand.Literal ReadString()
    {
        var start = _reader.Position + 1;
        var text = PathStrings.Read(_reader);
        var variable = _variables.FirstOrDefault(variable => variable.Start == start && variable.Text == text);
        return new Operand.Literal(Node.FromText(text)) { Unquoted = variable?.Unquoted };
    }

    private Operand ReadCall(string function)
    {
        Operand call = function switch
        {
            "length" => new Operand.Length(ReadOperand()),
            "count" => new Operand.Count(ReadQuery()),
            "value" => new Operand.OnlyValue(ReadQuery()),
            "match" or "search" => throw _reader.Malformed($"{function}() is a condition, and not a value"),
            _ => throw _reader.Malformed($"a filter has length, count, value, match and search, but no {function}()"),
        };
        _reader.Require(")");
        return call;
    }

    private bool IsAtQuery() => _reader.Next is '@' or '$';

    private FilterQuery ReadQuery()
    {
        _reader.SkipBlanks();
        if (_reader.TryTake("@"))
        {
            return new FilterQuery(ReadSegments(), startsAtRoot: false);
        }

        if (_reader.TryTake("$"))
        {
            return new FilterQuery(ReadSegments(), startsAtRoot: true);
        }

        throw _reader.Expected("a path that starts with @ or $");
    }

    private Operand.OnlyValue AsOperand(FilterQuery query)
    {
        if (!query.IsSingular)
        {
            throw _reader.Malformed(
                "a path that can select several values cannot stand for one; "
                + "filter those values instead, like [?@.tags[?@ == 'a']]");
        }

        return new Operand.OnlyValue(query);
    }
}
