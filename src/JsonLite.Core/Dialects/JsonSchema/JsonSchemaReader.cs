using JsonLite.Dialects.JsonSchema.OpenApi;
using JsonLite.Dialects.JsonSchema.References;
using JsonLite.Documents;
using JsonLite.Findings;
using JsonLite.Rules;
using JsonLite.Text;

namespace JsonLite.Dialects.JsonSchema;

/// <summary>
/// Reads one JSON Schema straight into rules, so that each rule keeps its line. It reads the schemas inside that one,
/// each with a <see cref="SubschemaReader"/>, and only notes those that it refers to. The loader reads them in turn.
/// </summary>
internal sealed class JsonSchemaReader(Inheritance inheritance)
{
    private const int LongestValueShown = 60;

    public Inheritance Inheritance => inheritance;

    public ReferenceResolver Resolver => inheritance.Resolver;

    /// <summary>The references to JSON Schemas, which have yet to be linked.</summary>
    public Dictionary<RefRule, Target> References { get; } = [];

    /// <summary>The references to files in other dialects, which have yet to be linked.</summary>
    public List<RefRule> ForeignReferences { get; } = [];

    /// <summary>The schemas under <c>$defs</c> and <c>definitions</c>, used or not.</summary>
    public List<Target> Definitions { get; } = [];

    /// <summary>The warnings by their place, since a schema can be read more than once.</summary>
    public Dictionary<SourcePosition, Warning> Warnings { get; } = [];

    /// <param name="schema">An object, <c>true</c> or <c>false</c>.</param>
    /// <param name="within">
    /// The types that the enclosing schema lets through. The rule may give any verdict for the other types, which
    /// often makes it simpler.
    /// </param>
    public Rule Read(Target schema, JsonTypes within = JsonTypes.All)
    {
        CallStack.EnsureRoom();
        var node = schema.Place.Node;
        if (node.Type == JsonTypes.Object)
        {
            return new SubschemaReader(Subschema.Of(this, schema)).Read(within);
        }

        if (node.Type != JsonTypes.Boolean)
        {
            throw NotASchema(node);
        }

        if (node.IsTrue)
        {
            return TypeRule.Wildcard(node.Source);
        }

        return new AbsentRule(node.Source);
    }

    /// <summary>Makes a reference to a schema.</summary>
    /// <param name="target">The schema.</param>
    /// <param name="source">Where the reference stands.</param>
    /// <param name="text">How it was written. One that nobody wrote is known by its target's pointer.</param>
    public RefRule ReferTo(Target target, SourcePosition source, string? text = null)
    {
        var reference = new RefRule(source, text ?? $"#{target.Place.Pointer}");
        References[reference] = target;
        return reference;
    }

    /// <summary>Warns that a keyword is ignored.</summary>
    public void Warn(Keyword keyword, string reason) =>
        Warn(keyword.Source, $"{JsonText.Quote(keyword.Name)} is ignored: {reason}", remedy: "");

    public void Warn(SourcePosition source, string doubt, string remedy) =>
        Warnings[source] = new Warning(source.WithColumn(), doubt, remedy);

    private static SchemaException NotASchema(Node value)
    {
        var shown = JsonText.Printable(Prose.Shorten(JsonText.Compact(value), LongestValueShown));
        return new SchemaException(value.Source, $"A JSON Schema is an object, true or false, but found {shown}.");
    }
}
