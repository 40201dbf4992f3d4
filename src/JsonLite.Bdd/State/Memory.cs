using System.Collections.ObjectModel;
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

    /// <summary>The variables for the base URL, the one place where a value of the environment is no secret.</summary>
    public Variables Unmasked => field ??= new Variables(LookUp);

    /// <summary>What the scenario has remembered, by name.</summary>
    public IReadOnlyDictionary<string, Node> Remembered => _values;

    /// <summary>The arguments of the defined step that is running, by names such as <c>&lt;user&gt;</c>.</summary>
    public IReadOnlyDictionary<string, Node> Arguments { get; set; } = ReadOnlyDictionary<string, Node>.Empty;

    public void Remember(string name, Node value)
    {
        if (!IsValidName(name))
        {
            throw new JsonLiteException(
                $"{JsonText.Quote(name)} cannot be a variable's name. "
                + "Use letters, digits, spaces, dots, hyphens and underscores.");
        }

        _values[name] = value;
    }

    /// <summary>Gives a variable's value. One from the environment is a secret from then on.</summary>
    public Node Recall(string name)
    {
        var value = LookUp(name);
        if (IsFromEnvironment(name))
        {
            secrets.Add(value.Text);
        }

        return value;
    }

    private static bool IsValidName(string name)
    {
        if (name == "" || name != name.Trim())
        {
            return false;
        }

        return name.All(character => char.IsLetterOrDigit(character) || character is '_' or '-' or '.' or ' ');
    }

    private static bool IsFromEnvironment(string name) => name.StartsWith(EnvironmentPrefix, StringComparison.Ordinal);

    private Node LookUp(string name)
    {
        if (Arguments.TryGetValue(name, out var argument))
        {
            return argument;
        }

        if (IsFromEnvironment(name))
        {
            return Node.FromText(EnvironmentValues.Require(name[EnvironmentPrefix.Length..]));
        }

        if (!_values.TryGetValue(name, out var value))
        {
            throw Unknown(name);
        }

        return value;
    }

    private JsonLiteException Unknown(string name)
    {
        var suggestion = Spelling.Suggest(name, _values.Keys);
        var howToSet = $"Set it with: I remember \"PATH\" as \"{name}\". "
            + "For an environment variable write ${env:NAME}, and for a literal ${ write $${.";
        return new JsonLiteException($"Unknown variable {JsonText.Quote(name)}.{suggestion}")
        {
            Details = [WhatIsKnown(), howToSet],
        };
    }

    private string WhatIsKnown()
    {
        if (_values.Count == 0)
        {
            return "This scenario has remembered nothing yet.";
        }

        var names = Prose.List(_values.Keys.Select(JsonText.Quote), "and");
        return $"This scenario knows {names}.";
    }
}
