using JsonLite.Documents;
using JsonLite.Findings;
using JsonLite.Rules;

namespace JsonLite.Http.OpenApi.Descriptions;

/// <summary>The schema of a body or a header, as it is written and as it is compiled.</summary>
internal sealed class DescribedSchema(Node node, DescriptionParts parts)
{
    private bool? _takesText;
    private bool? _takesObjects;

    public Node Node => node;

    public LiteSchema Compiled { get; } = parts.Compile(node);

    /// <summary>Whether the schema stands for a file's bytes, which may be anything.</summary>
    public bool IsFile { get; } = DescribesFile(node, parts);

    public bool TakesAnything => TypeRule.IsWildcard(Compiled.Root.Followed());

    /// <summary>Whether the schema takes any string at all.</summary>
    public bool TakesText => _takesText ??= TakesTypeOf("\"\"");

    /// <summary>Whether the schema names no type, as <c>{"maxLength": 2}</c> does not.</summary>
    public bool IsUntyped => TakesText && (_takesObjects ??= TakesTypeOf("{}"));

    /// <summary>Whether a check has failed because the whole value has a type that the schema does not take.</summary>
    public static bool RefusesType(Verdict verdict) =>
        verdict.Findings.Any(finding => finding.Fault == FaultKind.WrongType && finding.At.Parent is null);

    /// <summary>The schema under an object's key <c>schema</c>, if it has that key.</summary>
    /// <exception cref="SchemaException">The schema is not valid.</exception>
    public static DescribedSchema? In(Node owner, DescriptionParts parts)
    {
        var schema = owner.Find("schema"u8);
        if (schema is null)
        {
            return null;
        }

        return new DescribedSchema(schema.Value, parts);
    }

    private bool TakesTypeOf(string json) => !RefusesType(Compiled.Check(Node.Parse(json)));

    private static bool DescribesFile(Node schema, DescriptionParts parts)
    {
        try
        {
            var target = parts.Resolve(schema);
            var type = target.Find("type"u8)?.Text;
            return type == "file" || (type == "string" && target.Find("format"u8)?.Text == "binary");
        }
        catch (SchemaException)
        {
            // The schema has compiled, so it is a boolean, or has a reference that only JSON Schema can follow.
            return false;
        }
    }
}
