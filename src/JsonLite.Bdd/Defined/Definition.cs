using Io.Cucumber.Messages.Types;
using JsonLite.Documents;

namespace JsonLite.Bdd.Defined;

/// <summary>A step that a scenario of a <c>.steps</c> file defines.</summary>
/// <param name="name">The scenario's name.</param>
/// <param name="path">The file's full path.</param>
/// <param name="line">The scenario's line.</param>
internal sealed class Definition(string name, string path, long line)
{
    public StepName Name { get; } = new(name);

    public string FileName { get; } = Path.GetFileName(path);

    public string Folder { get; } = Path.GetDirectoryName(path)!;

    public string Place => $"{FileName}:{line}";

    public IReadOnlyList<Step> Steps { get; init; } = [];

    public bool RunsOnce { get; init; }

    /// <summary>Why it cannot be used, or null. A fault fails only those scenarios that use the step.</summary>
    public string? Fault { get; init; }

    public string PlaceOf(Step step) => $"{FileName}:{step.Location.Line}";

    public JsonLiteException UsesItself() =>
        new($"The step {JsonText.Quote(name)}, which {Place} defines, uses itself and so would never end.");
}
