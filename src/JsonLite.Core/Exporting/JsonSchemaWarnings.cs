using JsonLite.Documents;
using JsonLite.Rules;

namespace JsonLite.Exporting;

/// <summary>Collects the places where an exported JSON Schema could give another verdict than its source.</summary>
/// <param name="exported">The text of the file that is being exported.</param>
internal sealed class JsonSchemaWarnings(Document exported)
{
    // A rule can be written more than once, and its warning is given only once.
    private readonly HashSet<Warning> _warnings = [];

    public int Count => _warnings.Count;

    /// <param name="rule">The rule that JSON Schema cannot say exactly.</param>
    /// <param name="consequence">The rest of a sentence that starts with the rule's name.</param>
    public void Add(Rule rule, string consequence) =>
        _warnings.Add(new Warning(rule.Source, $"{RuleNames.Of(rule)} {consequence}"));

    public void AddForFile(string text) => _warnings.Add(new Warning(exported.Root.Source, text));

    /// <summary>Each warning with its place. Those of the exported file come before those of other files.</summary>
    public List<string> ToLines()
    {
        var ordered = _warnings
            .OrderBy(warning => warning.Source.Document != exported)
            .ThenBy(warning => warning.Source.Offset);
        return [.. ordered.Select(warning => $"{warning.Source.WithColumn()}: {warning.Text}")];
    }

    private sealed record Warning(SourcePosition Source, string Text);
}
