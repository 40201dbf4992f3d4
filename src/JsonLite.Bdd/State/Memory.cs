using System.Collections.ObjectModel;
using JsonLite.Dialects.Dsl;
using JsonLite.Documents;
using JsonLite.Http.Masking;
using JsonLite.Interpolation;
using JsonLite.Sampling;
using JsonLite.Text;

namespace JsonLite.Bdd.State;

/// <summary>A scenario's variables: what it remembered, the environment, the time and new values.</summary>
internal sealed class Memory(Secrets secrets)
{
    private const string EnvironmentPrefix = "env:";

    private readonly Dictionary<string, Node> _values = [];
    private readonly HashSet<string> _inherited = [];

    public Variables Variables => field ??= new Variables(Recall);

    /// <summary>The variables for the base URL, the one place where a value of the environment is no secret.</summary>
    public Variables Unmasked => field ??= new Variables(LookUp);

    /// <summary>Gives the custom rules and limits for new values. A hook or step may change them at any time.</summary>
    public Func<SchemaOptions> SchemaOptions { get; init; } = () => new SchemaOptions();

    /// <summary>What the scenario has remembered, by name.</summary>
    public IReadOnlyDictionary<string, Node> Remembered => _values;

    /// <summary>What has been set since <see cref="MarkAsInherited"/>, even to the value that it had.</summary>
    public IEnumerable<KeyValuePair<string, Node>> Own => _values.Where(variable => !_inherited.Contains(variable.Key));

    /// <summary>The arguments of the defined step that is running, by names such as <c>&lt;user&gt;</c>.</summary>
    public IReadOnlyDictionary<string, Node> Arguments { get; set; } = ReadOnlyDictionary<string, Node>.Empty;

    public void Remember(string name, Node value)
    {
        // A defined step may take the name as an argument.
        if (Arguments.Count > 0)
        {
            name = Variables.Fill(name);
        }

        if (!IsValidName(name))
        {
            throw new JsonLiteException(
                $"{JsonText.Quote(name)} cannot be a variable's name. "
                + "Use letters, digits, spaces, dots, hyphens and underscores.");
        }

        _values[name] = value;
        _inherited.Remove(name);
    }

    /// <summary>Notes that all the variables so far have come from another state.</summary>
    public void MarkAsInherited() => _inherited.UnionWith(_values.Keys);

    /// <summary>Gives a variable's value. One from the environment is a secret from then on.</summary>
    public Node Recall(string name)
    {
        var value = LookUp(name);
        if (IsFromEnvironment(name))
        {
            MakeSecret(value);
        }

        return value;
    }

    /// <summary>Makes each string and number in the value a secret.</summary>
    public void MakeSecret(Node value)
    {
        foreach (var text in Secrets.TextsIn(value))
        {
            secrets.Add(text);
        }
    }

    private static bool IsValidName(string name)
    {
        if (name == "" || name != name.Trim())
        {
            return false;
        }

        return name.All(character => char.IsLetterOrDigit(character) || character is '_' or '-' or '.' or ' ');
    }

    private static bool IsFromEnvironment(string name)
    {
        if (name.StartsWith(TemplatePart.JsonPrefix, StringComparison.Ordinal))
        {
            return IsFromEnvironment(name[TemplatePart.JsonPrefix.Length..]);
        }

        return name.StartsWith(EnvironmentPrefix, StringComparison.Ordinal);
    }

    private Node LookUp(string name)
    {
        if (Arguments.TryGetValue(name, out var value) || _values.TryGetValue(name, out value))
        {
            return value;
        }

        // A prefix ends with its colon, so a name that has no colon has an empty one.
        var prefixLength = name.IndexOf(':', StringComparison.Ordinal) + 1;
        var afterPrefix = name[prefixLength..];
        return name[..prefixLength] switch
        {
            EnvironmentPrefix => Node.FromText(EnvironmentValues.Require(afterPrefix)),
            TemplatePart.JsonPrefix => ReadAsJson(afterPrefix),
            TemplatePart.NewPrefix => MakeNew(afterPrefix),
            _ => FindPartOrTime(name),
        };
    }

    private Node FindPartOrTime(string name)
    {
        var value = ValueParts.Find(name, _values) ?? ClockValues.Find(name, DateTimeOffset.UtcNow);
        return value ?? throw Unknown(name);
    }

    private Node ReadAsJson(string name)
    {
        var value = LookUp(name);
        if (value.Type != JsonTypes.String)
        {
            return value;
        }

        try
        {
            return DocumentReader.Read(value.Text, new Origin("variable", name), SchemaOptions().Limits).Root;
        }
        catch (JsonLiteException) when (IsFromEnvironment(name))
        {
            // The cause may quote a piece of the text, which no mask would know for a part of the secret.
            throw new JsonLiteException($"The variable \"{name}\" is not valid JSON.");
        }
    }

    private Node MakeNew(string ruleText)
    {
        var options = SchemaOptions();
        var description = TemplatePart.Reference(TemplatePart.NewPrefix + ruleText);
        var rule = new DslRuleReader(options, Variables).ReadAlone(ruleText, description);
        return NewValues.For(rule, options.Limits);
    }

    private JsonLiteException Unknown(string name)
    {
        var suggestion = Spelling.Suggest(name, [.. _values.Keys, "now", "today"]);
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
