namespace JsonLite.Interpolation;

/// <summary>A piece of a text that may hold variables: either plain text, or one <c>${name}</c>.</summary>
/// <param name="Text">The plain text, or the variable's name.</param>
/// <param name="IsVariable">Which of the two it is.</param>
internal readonly record struct TemplatePart(string Text, bool IsVariable)
{
    /// <summary>What starts a variable.</summary>
    public const string Opening = "${";

    /// <summary>Plain text as it is written in a template, where <c>$${</c> stands for <c>${</c>.</summary>
    public static string Escape(string text) => text.Replace(Opening, "$" + Opening, StringComparison.Ordinal);

    /// <summary>A variable as it is written in a template.</summary>
    public static string Reference(string name) => Opening + name + "}";

    /// <summary>Cuts a template into its parts. A variable that is not closed throws only when it is reached.</summary>
    public static IEnumerable<TemplatePart> Parse(string template)
    {
        var at = 0;
        while (at < template.Length)
        {
            var opening = template.IndexOf(Opening, at, StringComparison.Ordinal);
            if (opening < 0)
            {
                yield return Plain(template[at..]);
                yield break;
            }

            var before = template[at..opening];
            var afterOpening = opening + Opening.Length;
            var isEscaped = before.EndsWith('$');
            if (isEscaped)
            {
                yield return Plain(before[..^1] + Opening);
                at = afterOpening;
                continue;
            }

            var name = ReadName(template, afterOpening);
            if (before != "")
            {
                yield return Plain(before);
            }

            yield return new TemplatePart(name, IsVariable: true);
            at = afterOpening + name.Length + "}".Length;
        }
    }

    private static TemplatePart Plain(string text) => new(text, IsVariable: false);

    // A name cannot hold a quote or a line break. Otherwise a forgotten brace would be supplied by the JSON around it.
    private static string ReadName(string template, int start)
    {
        var rest = template.AsSpan(start);
        var length = rest.IndexOfAny("}\"\n");
        if (length < 0 || rest[length] != '}')
        {
            throw new JsonLiteException("A variable starts with ${ but has no closing }. For a literal ${, write $${.");
        }

        return rest[..length].ToString();
    }
}
