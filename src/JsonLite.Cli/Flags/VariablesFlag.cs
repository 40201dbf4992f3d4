using System.CommandLine;
using JsonLite.Documents;
using JsonLite.Interpolation;

namespace JsonLite.Cli.Flags;

/// <summary>The option that gives values to the variables in a baseline.</summary>
internal sealed class VariablesFlag
{
    private readonly Option<string[]> _var = new("--var")
    {
        Description = "The value of ${NAME} in the baseline. JSON keeps its type. May be repeated.",
        HelpName = "NAME=VALUE",
    };

    public void AddTo(Command command) => command.Add(_var);

    /// <returns>The variables, or null if none are given.</returns>
    public Variables? Read(ParseResult parsed)
    {
        Dictionary<string, Node> values = [];
        foreach (var text in parsed.GetValue(_var) ?? [])
        {
            var sign = text.IndexOf('=');
            if (sign < 1)
            {
                throw new JsonLiteException($"--var takes NAME=VALUE, such as id=7, but found {JsonText.Quote(text)}.");
            }

            var name = text[..sign];
            var value = text[(sign + 1)..];
            values[name] = Node.TryParse(value) ?? Node.FromText(value);
        }

        return GivenVariables.Of(values);
    }
}
