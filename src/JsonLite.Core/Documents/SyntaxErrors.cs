namespace JsonLite.Documents;

/// <summary>Makes the errors for a text that is refused. Each names the document, the place and the cause.</summary>
internal static class SyntaxErrors
{
    /// <summary>The cause that is given for text after the value, which is how JSON Lines looks as JSON.</summary>
    public const string MoreText = "there is more text after the JSON value";

    public static JsonLiteException At(Document document, int offset, string cause) =>
        At(new SourcePosition(document, offset), cause);

    public static JsonLiteException At(SourcePosition position, string cause) =>
        Create(position, $"is not valid {position.Document.Origin.Language}", cause);

    public static JsonLiteException TooDeep(Document document, int offset, int maxDepth) =>
        TooDeep(new SourcePosition(document, offset), maxDepth);

    public static JsonLiteException TooDeep(SourcePosition position, int maxDepth)
    {
        var fault = $"is nested deeper than the limit of {maxDepth} levels";
        return Create(position, fault, "raise the max depth limit to read it");
    }

    public static JsonLiteException AliasesTooLarge(SourcePosition position, JsonLimits limits)
    {
        var fault = $"grows past the limit of {InputBytes.DescribeSize(limits.MaxBytes)}";
        return Create(position, fault, "each alias counts as a copy; raise the max bytes limit to read it");
    }

    public static JsonLiteException RepeatedKey(Node member) => RepeatedKey(member.KeySource, member.Name);

    public static JsonLiteException RepeatedKey(SourcePosition position, string key)
    {
        var fault = $"has the repeated key {JsonText.Quote(key)}";
        return Create(position, fault, "readers disagree on which of the values counts");
    }

    public static JsonLiteException Empty(Document document)
    {
        var origin = document.Origin;
        if (origin.ErrorFactory is not null)
        {
            return origin.ErrorFactory(new SourcePosition(document, Offset: 0), $"The {origin.Role} is empty.");
        }

        return new JsonLiteException($"{origin.Subject} is empty.");
    }

    private static JsonLiteException Create(SourcePosition position, string fault, string cause)
    {
        var origin = position.Document.Origin;
        if (origin.ErrorFactory is not null)
        {
            return origin.ErrorFactory(position, $"The {origin.Role} {fault}: {cause}.");
        }

        var place = $"line {position.Line}, column {position.Column}";
        return new JsonLiteException($"{origin.Subject} {fault} at {place}: {cause}.");
    }
}
