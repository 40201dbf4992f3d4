using JsonLite.Findings;
using JsonLite.Reporting;

namespace JsonLite;

/// <summary>One place where a document breaks its schema or differs from its baseline.</summary>
public sealed class Mismatch
{
    private readonly Finding _finding;
    private readonly FindingWording _wording;

    internal Mismatch(Finding finding, FindingWording wording)
    {
        _finding = finding;
        _wording = wording;
    }

    /// <summary>Where the mismatch is, as a JSONPath such as <c>$.items[1].quantity</c>.</summary>
    public string Path => _finding.Path();

    /// <summary>The way in which the value is wrong.</summary>
    public MismatchKind Kind => _finding.Kind;

    /// <summary>What should be there, in words or as the baseline's value.</summary>
    public string Expected => _wording.Expected(_finding);

    /// <summary>The value's JSON as it was written, or null if the value is missing.</summary>
    public string? Actual => _finding.IsAbsence ? null : _finding.At.RawText;

    /// <summary>What is wrong, without the path.</summary>
    public string Message => _wording.Message(_finding);

    /// <summary>The name of the schema or baseline that has the expectation.</summary>
    public string File => _finding.Source.File;

    /// <summary>The expectation's line in <see cref="File"/>, counted from 1.</summary>
    public int Line => _finding.Source.Line;

    /// <summary>The path, the message and the line.</summary>
    public override string ToString() => $"{Path}: {Message} ({_finding.Source})";
}
