using System.Text;
using JsonLite.Documents;

namespace JsonLite.Rules;

/// <summary>Whether an object must have a key.</summary>
internal enum Presence
{
    /// <summary>The key is required, unless its rule allows absence.</summary>
    ByRule,

    /// <summary>The key may be left out, whatever its rule.</summary>
    Optional,

    /// <summary>The key must be there, whatever its rule.</summary>
    Required,
}

/// <summary>A key that an <see cref="ObjectRule"/> lists, with the rule for its value.</summary>
internal sealed class Property(string name, Rule rule, Presence presence, SourcePosition source)
{
    public string Name => name;

    /// <summary>The name in UTF-8, so that a document's keys can be compared with it without decoding them.</summary>
    public byte[] Key { get; } = Encoding.UTF8.GetBytes(name);

    public Rule Rule => rule;

    public Presence Presence => presence;

    /// <summary>Where the schema names the key.</summary>
    public SourcePosition Source => source;

    public bool IsRequired => presence switch
    {
        Presence.ByRule => !rule.AllowsAbsence,
        Presence.Optional => false,
        Presence.Required => true,
        _ => throw new InvalidOperationException($"{presence} is not a kind of presence."),
    };
}
