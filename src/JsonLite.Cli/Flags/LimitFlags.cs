using System.CommandLine;

namespace JsonLite.Cli.Flags;

/// <summary>The options that set <see cref="JsonLimits"/>.</summary>
internal sealed class LimitFlags
{
    private readonly Option<int?> _maxDepth =
        NumberOptions.Positive("--max-depth", "The deepest nesting to read. The default is 512.");

    private readonly Option<int?> _maxBytes =
        NumberOptions.Positive("--max-bytes", "The largest document to read. The default is 256 MiB.");

    public void AddTo(Command command)
    {
        command.Add(_maxDepth);
        command.Add(_maxBytes);
    }

    public JsonLimits Read(ParseResult parsed) => new()
    {
        MaxDepth = parsed.GetValue(_maxDepth) ?? JsonLimits.Default.MaxDepth,
        MaxBytes = parsed.GetValue(_maxBytes) ?? JsonLimits.Default.MaxBytes,
    };
}
