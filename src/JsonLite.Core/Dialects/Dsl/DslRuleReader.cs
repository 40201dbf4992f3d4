using System.Globalization;
using System.Text.RegularExpressions;
using JsonLite.Documents;
using JsonLite.Interpolation;
using JsonLite.Patterns;
using JsonLite.Rules;
using JsonLite.Text;

namespace JsonLite.Dialects.Dsl;

/// <summary>Reads one DSL string, such as <c>int:1:99|null</c>.</summary>
/// <param name="options">The custom rules and the Python opt-in.</param>
/// <param name="variables">
/// Fills in <c>${name}</c>. That happens after the syntax has been read, so that a value cannot become syntax.
/// </param>
internal sealed class DslRuleReader(SchemaOptions options, Variables? variables = null)
{
    private const int MostDigitsToShow = 40;
    private const int LongestArgumentToShow = 120;
    private const string UnescapedComma = @"(?<!\\),";

    public Rule Read(string text, SourcePosition source)
    {
        // This comes first, since the bars and colons of a regex would be read as those of a rule.
        if (!StartsWithRuleName(text) && BareRegex.IsLikely(text))
        {
            throw new SchemaException(source, BareRegex.Problem(text));
        }

        var texts = DslSplitter.Split(text, candidate => IsRule(candidate, source));
        var alternatives = texts.Select(alternative => ReadAlternative(alternative, source)).ToArray();
        return AnyOfRule.Of(source, alternatives);
    }

    /// <summary>Reads a rule that stands in no document.</summary>
    /// <param name="text">The rule.</param>
    /// <param name="description">What an error calls the rule, in place of a file's name.</param>
    public Rule ReadAlone(string text, string description)
    {
        var origin = SchemaFile.OriginOf(description);
        return Read(text, SourcePosition.StartOf(origin));
    }

    private bool IsRuleName(string name) => DslNames.All.Contains(name) || options.FindRule(name) is not null;

    private bool StartsWithRuleName(string text) => IsRuleName(text.Split(':', '|')[0].Trim());

    private bool IsRule(string text, SourcePosition source)
    {
        if (!IsRuleName(DslNames.Split(text).Name))
        {
            return false;
        }

        try
        {
            ReadAlternative(text, source);
            return true;
        }
        catch (SchemaException)
        {
            return false;
        }
    }

    private Rule ReadAlternative(string text, SourcePosition source)
    {
        var variable = variables?.Alone(text);
        if (variable is not null)
        {
            return new EnumRule(source, [variable.Value]);
        }

        var (name, argument) = DslNames.Split(text);
        var rule = argument is null ? ReadWithoutArgument(name, source) : ReadWithArgument(name, argument, source);
        return rule ?? throw new SchemaException(source, DslNames.Problem(text, options));
    }

    // The result is null for a name that is unknown, or that needs an argument.
    private Rule? ReadWithoutArgument(string name, SourcePosition source)
    {
        var custom = options.FindRule(name);
        if (custom is not null)
        {
            return custom.Use(source, argument: null);
        }

        var format = TextFormat.All.FirstOrDefault(known => known.Name == name);
        if (format is not null)
        {
            return new FormatRule(source, format);
        }

        return name switch
        {
            "str" => new TypeRule(source, JsonTypes.String),
            "int" => new TypeRule(source, JsonTypes.Integer),
            "float" => new TypeRule(source, JsonTypes.Float),
            "number" => new TypeRule(source, JsonTypes.Number),
            "bool" => new TypeRule(source, JsonTypes.Boolean),
            "null" => new TypeRule(source, JsonTypes.Null),
            "any" => new TypeRule(source, JsonTypes.All & ~JsonTypes.Null),
            "absent" => new AbsentRule(source),
            _ => null,
        };
    }

    // The result is null for a name that is unknown, or that does not take this argument.
    private Rule? ReadWithArgument(string name, string argument, SourcePosition source)
    {
        var custom = options.FindRule(name);
        if (custom is not null)
        {
            return custom.Use(source, Fill(argument));
        }

        return name switch
        {
            "str" => ReadString(argument, source),
            "int" => ReadRange(JsonTypes.Integer, argument, source),
            "float" => ReadRange(JsonTypes.Float, argument, source),
            "number" => ReadRange(JsonTypes.Number, argument, source),
            "bool" => ReadBoolean(argument, source),
            "empty" => ReadEmpty(argument, source),
            "enum" => ReadEnum(argument, source),
            "regex" => ReadRegex(argument, source),
            "datetime" => ReadDateTime(argument, source),
            "python" => ReadPython(argument, source),
            _ => null,
        };
    }

    private Rule ReadString(string argument, SourcePosition source)
    {
        var isLength = argument.Length > 0 && argument.All(char.IsAsciiDigit);
        if (!isLength)
        {
            return new EnumRule(source, [Node.FromText(Fill(argument))]);
        }

        if (!int.TryParse(argument, CultureInfo.InvariantCulture, out var longest))
        {
            var digits = Prose.Shorten(argument, MostDigitsToShow);
            throw new SchemaException(
                source,
                $"Digits after \"str:\" are a longest length, and {digits} is too large. "
                + "For that exact text, use \"enum:\".");
        }

        return new SizeRule(source, JsonTypes.String, min: 0, max: longest);
    }

    private RangeRule ReadRange(JsonTypes types, string argument, SourcePosition source)
    {
        var bounds = SplitAtColons(argument);
        Bound? min = null;
        Bound? max = null;
        if (bounds.Length == 1)
        {
            max = ReadBound(bounds[0], source);
        }
        else if (bounds.Length == 2)
        {
            min = ReadBound(bounds[0], source);
            max = ReadBound(bounds[1], source);
        }

        if (min is null && max is null)
        {
            throw new SchemaException(
                source,
                "A range has one or two bounds, like \"int:1:99\", \"int:1:\" or \"int:99\", "
                + $"but found {JsonText.Quote(argument)}.");
        }

        return CheckedRules.Range(source, types, min, max);
    }

    private string[] SplitAtColons(string argument)
    {
        if (variables is null)
        {
            return argument.Split(':');
        }

        return Variables.Split(argument, ':');
    }

    private Bound? ReadBound(string text, SourcePosition source)
    {
        if (string.IsNullOrWhiteSpace(text))
        {
            return null;
        }

        var filled = Fill(text.Trim());
        if (Number.TryParse(filled) is not Number value)
        {
            throw new SchemaException(
                source,
                $"The bound {JsonText.Quote(filled)} is not a number. "
                + "Write a range like \"int:1:99\" or \"number:0.5:\".");
        }

        return new Bound(value, filled, IsExclusive: false, source);
    }

    private EnumRule? ReadBoolean(string argument, SourcePosition source)
    {
        if (!bool.TryParse(Fill(argument), out var value))
        {
            return null;
        }

        return new EnumRule(source, [Node.Parse(value ? "true" : "false")]);
    }

    private static SizeRule? ReadEmpty(string argument, SourcePosition source) => argument switch
    {
        "list" => new SizeRule(source, JsonTypes.Array, min: 0, max: 0),
        "dict" or "hash" or "object" => new SizeRule(source, JsonTypes.Object, min: 0, max: 0),
        _ => null,
    };

    private EnumRule ReadEnum(string argument, SourcePosition source)
    {
        var items = Regex.Split(argument, UnescapedComma)
            .Select(item => item.Trim().Replace(@"\,", ",", StringComparison.Ordinal))
            .ToArray();
        if (items.Contains(""))
        {
            throw new SchemaException(
                source,
                "\"enum:\" has an empty value. Write it like \"enum:new,paid\"; the empty string is \"str:0\".");
        }

        var values = Array.ConvertAll(items, item => Node.FromText(Fill(item)));
        return new EnumRule(source, values);
    }

    private PatternRule? ReadRegex(string argument, SourcePosition source)
    {
        if (argument == "")
        {
            return null;
        }

        return CheckedRules.Pattern(source, Fill(argument, Escapes.Regex), RegexFlavor.Python);
    }

    private DateTimeRule ReadDateTime(string argument, SourcePosition source)
    {
        var format = Fill(argument, Escapes.DateTimeFormat);
        try
        {
            return new DateTimeRule(source, new DateTimeFormat(format));
        }
        catch (FormatException error)
        {
            throw InvalidArgument("datetime", format, error, source);
        }
    }

    private CustomRule ReadPython(string argument, SourcePosition source)
    {
        var code = variables?.FillCode(argument) ?? argument;
        var compile = options.Python;
        if (compile is null)
        {
            throw new SchemaException(
                source,
                "\"python:\" runs code, so it is off. To switch it on, add the JsonLite.Python package and use "
                + "new SchemaOptions().WithPython(), or pass --allow-python to jsonlite. "
                + "Or write the check in C# as a custom rule: SchemaOptions.WithRule(name, check).");
        }

        try
        {
            return new CustomRule(source, $"python:{code}", basis: null, compile(code));
        }
        catch (FormatException error)
        {
            throw InvalidArgument("python", code, error, source);
        }
    }

    private static SchemaException InvalidArgument(
        string name, string argument, FormatException error, SourcePosition source)
    {
        var cause = error.Message;
        var endsAsSentence = cause.EndsWith('.') || cause.EndsWith('?');
        if (!endsAsSentence)
        {
            cause += ".";
        }

        var rule = $"{name}:{Prose.Shorten(argument, LongestArgumentToShow)}";
        return new SchemaException(source, $"{JsonText.Quote(rule)} is not valid: {JsonText.Printable(cause)}");
    }

    private string Fill(string text, Func<string, string>? escape = null) => variables?.Fill(text, escape) ?? text;
}
