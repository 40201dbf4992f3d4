using JsonLite.Documents;
using JsonLite.Patterns;

namespace JsonLite.Rules;

/// <summary>A string that matches a regex from the schema.</summary>
internal sealed class PatternRule(SourcePosition source, Pattern pattern) : Rule(source, JsonTypes.String)
{
    public Pattern Pattern => pattern;
}

/// <summary>A string in a built-in format, such as <c>uuid</c>.</summary>
internal sealed class FormatRule(SourcePosition source, TextFormat format) : Rule(source, JsonTypes.String)
{
    public TextFormat Format => format;
}

/// <summary>A string that spells a date or time in a given format.</summary>
internal sealed class DateTimeRule(SourcePosition source, DateTimeFormat format) : Rule(source, JsonTypes.String)
{
    public DateTimeFormat Format => format;
}
