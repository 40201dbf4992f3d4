using JsonLite.Python;

namespace JsonLite;

/// <summary>The opt-in for <c>python:</c> rules.</summary>
public static class PythonOptions
{
    /// <summary>
    /// Lets schemas use <c>python:</c> rules. They run as code with all the rights of the process, so use this only
    /// for schemas that you trust. Python starts when the first such rule is read.
    /// </summary>
    public static SchemaOptions WithPython(this SchemaOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        return options with { Python = static source => new Expression(source).Check };
    }
}
