using JsonLite.Documents;
using JsonLite.Http.Masking;
using JsonLite.Interpolation;
using JsonLite.Text;

namespace JsonLite.Bdd.State;

/// <summary>A scenario's variables: what it remembered, and the environment.</summary>
internal sealed class Memory(Secrets secrets)
{
    private const string EnvironmentPrefix = "env:";

    private readonly Dictionary<string, Node> _values = [];

    public Variables Variables => field ??= new Variables(Recall);

    /// <summary>For the base URL, the one place where a value from the environment is no secret.</summary>
    public Variables Unmasked => field ??= new Variables(LookUp);

    /// <summary>The text that stood between a step's quotes, in which a quote may have a backslash before it.</summary>
    public string FillQuoted(string text) => Variables.Fill(text.Replace("\\\"", "\"", StringComparison.Ordinal));

    public void Remember(string name, Node value) => _values[CheckName(name)] = value;

    public Node Recall(string name)
    {
        var value = LookUp(name);
        if (name.StartsWith(EnvironmentPrefix, StringComparison.Ordinal))
        {
            secrets.Add(value.Text);
        }

        return value;
    }

    private static string CheckName(string name) => name is not "" && name.Trim() == name && name.All(unit => char.IsLetterOrDigit(unit) || unit is '_' or '-' or '.' or ' ')
        ? name
        : throw new JsonLiteException($"{JsonText.Quote(name)} cannot be a variable's name. Use letters, digits, spaces, dots, hyphens and underscores.");

    private static Node FromEnvironment(string name)
    {
        // A pipeline sets a secret that it lacks to nothing, and a request with an empty token fails in a way that hides the cause.
        var value = name is "" ? null : Environment.GetEnvironmentVariable(name);
        return string.IsNullOrEmpty(value)
            ? throw new JsonLiteException($"The environment variable {JsonText.Quote(name)} is {(value is null ? "not set" : "empty")}. Set it before the tests start."
                + Spelling.Suggest(name, Environment.GetEnvironmentVariables().Keys.Cast<string>()))
            : Node.FromText(value);
    }

    private Node LookUp(string name) =>
        name.StartsWith(EnvironmentPrefix, StringComparison.Ordinal) ? FromEnvironment(name[EnvironmentPrefix.Length..])
        : _values.TryGetValue(name, out var value) ? value
        : throw new JsonLiteException($"Unknown variable {JsonText.Quote(name)}.{Spelling.Suggest(name, _values.Keys)}")
        {
            Details =
            [
                _values.Count == 0 ? "This scenario has remembered nothing yet." : $"This scenario knows {Prose.List(_values.Keys.Select(JsonText.Quote), "and")}.",
                $"Set it with: I remember \"PATH\" as \"{name}\". For an environment variable write ${{env:NAME}}, and for a literal ${{ write $${{.",
            ],
        };
}
