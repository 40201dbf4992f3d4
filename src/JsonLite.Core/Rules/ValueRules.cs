using JsonLite.Documents;

namespace JsonLite.Rules;

/// <summary>Any value of the given types.</summary>
internal sealed class TypeRule : Rule
{
    public TypeRule(SourcePosition source, JsonTypes types, FormatNote? format = null)
        : base(source, types)
    {
        Format = format;
        SureTypes = format is null ? types : types & ~JsonTypes.String;
    }

    /// <summary>The format that a string should have. It does not change the verdict.</summary>
    public FormatNote? Format { get; }

    /// <summary>Makes the rule that takes every value.</summary>
    public static TypeRule Wildcard(SourcePosition source) => new(source, JsonTypes.All);

    /// <summary>Whether the rule says nothing beyond its types.</summary>
    public static bool IsOnlyType(Rule rule) => rule is TypeRule { Format: null };

    public static bool IsWildcard(Rule rule) => rule is TypeRule { Types: JsonTypes.All, Format: null };
}

/// <summary>No value at all: the key or item must not be there.</summary>
internal sealed class AbsentRule(SourcePosition source) : Rule(source, JsonTypes.None)
{
    public override bool AllowsAbsence => true;
}

/// <summary>A value that equals one of the listed values. A literal is such a rule with a single value.</summary>
internal sealed class EnumRule(SourcePosition source, Node[] values) : Rule(source, TypesOf(values))
{
    public Node[] Values => values;

    /// <summary>The same values, to look one up. Most rules of a large schema never need it.</summary>
    public ValueTable Table => field ??= new ValueTable(values);

    private static JsonTypes TypesOf(Node[] values)
    {
        var types = JsonTypes.None;
        foreach (var value in values)
        {
            types |= value.Type;

            // 1 equals 1.0, so a listed number lets both kinds of number through.
            if (value.Is(JsonTypes.Number))
            {
                types |= JsonTypes.Number;
            }
        }

        return types;
    }
}

/// <summary>Limits on a string's code points, an array's items or an object's keys. Both are inclusive.</summary>
internal sealed class SizeRule(SourcePosition source, JsonTypes types, int min, int max) : Rule(source, types)
{
    /// <summary>The <see cref="Max"/> of a rule that has no upper limit.</summary>
    public const int Unbounded = int.MaxValue;

    public int Min => min;

    public int Max => max;
}

/// <summary>A rule that runs code: one that a user registered, or a <c>python:</c> expression.</summary>
internal sealed class CustomRule(SourcePosition source, string text, Rule? basis, Func<Node, string?> check)
    : Rule(source, basis?.Types ?? JsonTypes.All)
{
    /// <summary>The rule's name and argument, as the DSL writes them.</summary>
    public string Text => text;

    /// <summary>A rule that must hold before the code runs, if there is one.</summary>
    public Rule? Basis => basis;

    /// <summary>The code. It returns null for a value that passes, and otherwise the message to show.</summary>
    public Func<Node, string?> Check => check;
}
