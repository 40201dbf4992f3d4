namespace JsonLite.Patterns;

/// <summary>A piece of a <see cref="DateTimeFormat"/>: a directive, or a character that stands for itself.</summary>
/// <param name="IsDirective">Whether it is a directive, such as <c>%Y</c>.</param>
/// <param name="Letter">The directive's letter, or the literal character.</param>
internal readonly record struct DateTimePart(bool IsDirective, char Letter)
{
    public static DateTimePart Directive(char letter) => new(IsDirective: true, letter);

    public static DateTimePart Literal(char character) => new(IsDirective: false, character);
}
