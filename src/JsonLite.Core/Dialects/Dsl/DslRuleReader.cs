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
/// <param name="variables">Fills in <c>${name}</c>, after the syntax has been read, so that a value cannot become syntax.</param>
internal sealed class DslRuleReader(SchemaOptions options, Variables? variables = null)
{
    public Rule Read(string text, SourcePosition source) =>
        AnyOfRule.Of(source, [.. DslSplitter.Split(text, next => IsRule(next, source)).Select(alternative => ReadOne(alternative, source))]);

    /// <summary>Reads a rule that stands in no document.</summary>
    public Rule ReadAlone(string text, string description) =>
        Read(text, new SourcePosition(new Document([], 0, new Origin(SyntaxErrors.SchemaRole, description)), 0));

    private bool IsRule(string text, SourcePosition source)
    {
        var name = DslNames.Split(text).Name;
        try
        {
            return (DslNames.All.Contains(name) || options.FindRule(name) is not null) && ReadOne(text, source) is not null;
        }
        catch (SchemaException)
        {
            return false;
        }
    }

    private Rule ReadOne(string text, SourcePosition source)
    {
        if (variables?.Alone(text) is { } value)
        {
            return new EnumRule(source, [value]);
        }

        var (name, argument) = DslNames.Split(text);
        if (options.FindRule(name) is { } custom)
        {
            return custom.Use(source, argument is null ? null : Fill(argument));
        }

        var rule = argument is null ? WithoutArgument(name, source) : WithArgument(name, argument, source);
        return rule ?? throw new SchemaException(source, DslNames.Problem(text, options));
    }

    private static Rule? WithoutArgument(string name, SourcePosition source) => name switch
    {
        "str" => new TypeRule(source, JsonTypes.String),
        "int" => new TypeRule(source, JsonTypes.Integer),
        "float" => new TypeRule(source, JsonTypes.Float),
        "number" => new TypeRule(source, JsonTypes.Number),
        "bool" => new TypeRule(source, JsonTypes.Boolean),
        "null" => new TypeRule(source, JsonTypes.Null),
        "any" => new TypeRule(source, JsonTypes.All & ~JsonTypes.Null),
        "absent" => new AbsentRule(source),
        _ => TextFormat.All.FirstOrDefault(format => format.Name == name) is { } format ? new FormatRule(source, format) : null,
    };

    private Rule? WithArgument(string name, string argument, SourcePosition source) => name switch
    {
        "str" when argument.Length > 0 && argument.All(char.IsAsciiDigit) => new SizeRule(source, JsonTypes.String, 0, MaxLength(argument, source)),
        "str" => new EnumRule(source, [Node.FromText(Fill(argument))]),
        "int" => Range(JsonTypes.Integer, argument, source),
        "float" => Range(JsonTypes.Float, argument, source),
        "number" => Range(JsonTypes.Number, argument, source),
        "bool" when bool.TryParse(Fill(argument), out var value) => new EnumRule(source, [Node.Parse(value ? "true" : "false")]),
        "empty" when argument is "list" => new SizeRule(source, JsonTypes.Array, 0, 0),
        "empty" when argument is "dict" or "hash" or "object" => new SizeRule(source, JsonTypes.Object, 0, 0),
        "enum" => Enum(argument, source),
        "regex" when argument.Length > 0 => CheckedRules.Pattern(source, Fill(argument, Escapes.Regex), RegexFlavor.Python),
        "datetime" => Compile(name, Fill(argument, Escapes.DateTimeFormat), source, format => new DateTimeRule(source, new DateTimeFormat(format))),
        "python" => Python(variables?.FillCode(argument) ?? argument, source),
        _ => null,
    };

    private static int MaxLength(string digits, SourcePosition source) => int.TryParse(digits, CultureInfo.InvariantCulture, out var length)
        ? length
        : throw new SchemaException(source, $"Digits after \"str:\" are a longest length, and {Prose.Shorten(digits, 40)} is too large. For that exact text, use \"enum:\".");

    private RangeRule Range(JsonTypes types, string argument, SourcePosition source)
    {
        var (min, max) = (variables is null ? argument.Split(':') : Variables.Split(argument, ':')) switch
        {
            [var only] => (null, ReadBound(only, source)),
            [var low, var high] => (ReadBound(low, source), ReadBound(high, source)),
            _ => (null, null),
        };
        return min is null && max is null
            ? throw new SchemaException(source, $"A range has one or two bounds, like \"int:1:99\", \"int:1:\" or \"int:99\", but found {JsonText.Quote(argument)}.")
            : CheckedRules.Range(source, types, min, max);
    }

    private Bound? ReadBound(string text, SourcePosition source)
    {
        if (string.IsNullOrWhiteSpace(text))
        {
            return null;
        }

        var filled = Fill(text.Trim());
        return Number.TryParse(filled) is { } value
            ? new Bound(value, filled, IsExclusive: false, source)
            : throw new SchemaException(source, $"The bound {JsonText.Quote(filled)} is not a number. Write a range like \"int:1:99\" or \"number:0.5:\".");
    }

    private EnumRule Enum(string argument, SourcePosition source)
    {
        var items = Array.ConvertAll(Regex.Split(argument, @"(?<!\\),"), item => item.Trim().Replace("\\,", ",", StringComparison.Ordinal));
        return items.Contains("")
            ? throw new SchemaException(source, "\"enum:\" has an empty value. Write it like \"enum:new,paid\"; the empty string is \"str:0\".")
            : new EnumRule(source, Array.ConvertAll(items, item => Node.FromText(Fill(item))));
    }

    private Rule Python(string code, SourcePosition source) => options.Python is { } compile
        ? Compile("python", code, source, _ => new CustomRule(source, $"python:{code}", null, compile(code)))
        : throw new SchemaException(
            source,
            "\"python:\" runs code, so it is off. To switch it on, add the JsonLite.Python package and use new SchemaOptions().WithPython(), "
            + "or pass --allow-python to jsonlite. Or write the check in C# as a custom rule: SchemaOptions.WithRule(name, check).");

    private static Rule Compile(string name, string argument, SourcePosition source, Func<string, Rule> compile)
    {
        try
        {
            return compile(argument);
        }
        catch (FormatException error)
        {
            var cause = error.Message is [.., '.' or '?'] ? error.Message : $"{error.Message}.";
            throw new SchemaException(source, $"{JsonText.Quote($"{name}:{Prose.Shorten(argument, 120)}")} is not valid: {JsonText.Printable(cause)}");
        }
    }

    private string Fill(string text, Func<string, string>? escape = null) => variables?.Fill(text, escape) ?? text;
}
