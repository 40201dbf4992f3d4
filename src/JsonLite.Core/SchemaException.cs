using JsonLite.Documents;

namespace JsonLite;

/// <summary>A schema is not valid, or holds a rule that cannot be sampled or converted.</summary>
public sealed class SchemaException : JsonLiteException
{
    internal SchemaException(SourcePosition position, string problem)
        : base($"{position.WithColumn()}: {problem}")
    {
        Place = position.WithColumn();
        Problem = problem;
        File = position.File;
        Line = position.Line;
        Column = position.Column;
    }

    /// <summary>The schema's file name, or <c>schema</c> for one given as text.</summary>
    public string File { get; }

    /// <summary>The line of the fault, counted from 1.</summary>
    public int Line { get; }

    /// <summary>The column of the fault, counted from 1.</summary>
    public int Column { get; }

    /// <summary>The file, line and column with which the message starts.</summary>
    internal string Place { get; }

    /// <summary>The rest of the message.</summary>
    internal string Problem { get; }
}
