using JsonLite.Dialects;
using JsonLite.Documents;
using JsonLite.Rules;
using JsonLite.Text;

namespace JsonLite.Loading;

/// <summary>What a reference such as <c>common.jsl#money</c> names.</summary>
/// <param name="FileName">The part before the <c>#</c>. It is empty for the file that holds the reference.</param>
/// <param name="Definition">The part after the <c>#</c>. It is empty for the whole file.</param>
/// <param name="Source">Where the reference stands.</param>
internal sealed record ReferenceTarget(string FileName, string Definition, SourcePosition Source)
{
    public bool IsInSameFile => FileName.Length == 0;

    private bool IsWholeFile => Definition.Length == 0;

    public static ReferenceTarget Of(RefRule reference)
    {
        var text = reference.Text;
        var hash = text.IndexOf('#');
        if (hash < 0)
        {
            return new ReferenceTarget(text, Definition: "", reference.Source);
        }

        return new ReferenceTarget(text[..hash], text[(hash + 1)..], reference.Source);
    }

    /// <summary>Finds the rule in the file of our own dialects that <see cref="FileName"/> led to.</summary>
    /// <exception cref="SchemaException">The file has no such rule.</exception>
    public Rule FindIn(SchemaFile file)
    {
        if (IsWholeFile)
        {
            return file.Root ?? throw NotFound(file, "holds only definitions, so the reference must name one");
        }

        if (file.Definitions.TryGetValue(Definition, out var rule))
        {
            return rule;
        }

        throw NotFound(file, $"has no definition {JsonText.Quote(Definition)} in its !defs");
    }

    private SchemaException NotFound(SchemaFile file, string problem) =>
        new(Source, $"{file.Document.Origin.Subject} {problem}.{Advice(file)}");

    // Gives a sentence with its leading space, or nothing.
    private string Advice(SchemaFile file)
    {
        var names = file.Definitions.Keys;
        if (names.Count == 0)
        {
            return "";
        }

        // Only the definitions' names are compared, or a long file name would make any two references look alike.
        var nearest = Spelling.Nearest(Definition, names);
        if (nearest is not null)
        {
            return $" Did you mean {QuotedReferenceTo(nearest)}?";
        }

        var choices = Prose.List(names.Select(QuotedReferenceTo), "or");
        return $" Use {choices}.";
    }

    private string QuotedReferenceTo(string definition) => JsonText.Quote($"{FileName}#{definition}");
}
