using System.CommandLine;
using JsonLite.Documents;
using JsonLite.Findings;
using JsonLite.Paths;

namespace JsonLite.Cli.Flags;

/// <summary>The option that points a check at a part of each document.</summary>
internal sealed class AtFlag
{
    private readonly Option<string> _at = new("--at")
    {
        Description = "Check only what this path selects, such as $.data.",
        HelpName = "PATH",
    };

    /// <summary>The <see cref="Reporting.PartWriter"/> for the command line.</summary>
    public static string[] Write(PassingPart part)
    {
        if (part.Use == PartUse.AsJsonText)
        {
            return [];
        }

        return [$"--at {ShellText.Quote(part.Path)}"];
    }

    public void AddTo(Command command) => command.Add(_at);

    /// <returns>The path, or null for the whole document.</returns>
    public PathQuery? Read(ParseResult parsed)
    {
        var text = parsed.GetValue(_at);
        return text is null ? null : PathQuery.Parse(text);
    }

    /// <summary>The one value at the path, as a document of its own.</summary>
    public Node PartOf(Node root, ParseResult parsed)
    {
        var path = Read(parsed);
        if (path is null)
        {
            return root;
        }

        var found = path.Select(root).Found;
        if (found.Count != 1)
        {
            throw new JsonLiteException(
                $"A comparison needs one value, but --at {ShellText.Quote(path.Text)} selects {found.Count}.");
        }

        return Node.Parse(found[0].RawText);
    }
}
