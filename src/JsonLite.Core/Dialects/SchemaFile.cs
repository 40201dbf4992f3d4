using JsonLite.Documents;
using JsonLite.Findings;
using JsonLite.Interpolation;
using JsonLite.Rules;

namespace JsonLite.Dialects;

/// <summary>One schema text, and what a dialect's reader finds in it.</summary>
/// <param name="document">The parsed text.</param>
/// <param name="dialect">Its language.</param>
/// <param name="locate">Turns the name of a file that it refers to into a full path.</param>
internal sealed class SchemaFile(Document document, Dialect dialect, Func<string, string> locate)
{
    /// <summary>What a sentence calls a schema.</summary>
    public const string Role = "schema";

    private static readonly Dictionary<string, Dialect> Extensions = new()
    {
        [".jsl"] = Dialect.Lite,
        [".jsd"] = Dialect.Dsl,
        [".jsv"] = Dialect.Fields,
        [".schema.json"] = Dialect.JsonSchema,
        [".schema.yaml"] = Dialect.JsonSchema,
        [".schema.yml"] = Dialect.JsonSchema,
    };

    public Document Document => document;

    public Dialect Dialect => dialect;

    public Func<string, string> Locate => locate;

    /// <summary>Set for a schema in a feature file, and for a file that a step names "with variables".</summary>
    public Variables? Variables { get; init; }

    /// <summary>The URL that the file stands for, if a mapping or a server gave it.</summary>
    public Uri? Url { get; init; }

    /// <summary>Null for a file that holds definitions and nothing else.</summary>
    public Rule? Root { get; set; }

    public Dictionary<string, Rule> Definitions { get; } = [];

    public List<RefRule> References { get; } = [];

    public List<Warning> Warnings { get; } = [];

    /// <summary>Gives the same text as a schema whose root is one of its rules.</summary>
    public SchemaFile WithOnly(Rule part) => new(document, dialect, locate) { Root = part };

    /// <summary>Drops what an earlier reading left behind when it met a fault.</summary>
    public void ForgetRules()
    {
        Definitions.Clear();
        References.Clear();
        Warnings.Clear();
    }

    /// <summary>The dialect that a file's extension names, if it names one.</summary>
    public static Dialect? DialectOf(string? path)
    {
        foreach (var (extension, dialect) in Extensions)
        {
            if (path is not null && path.EndsWith(extension, StringComparison.OrdinalIgnoreCase))
            {
                return dialect;
            }
        }

        return null;
    }

    /// <summary>The origin of a schema's text, whose syntax errors are each a <see cref="SchemaException"/>.</summary>
    public static Origin OriginOf(string? file) => new(Role, file)
    {
        AllowsComments = true,
        ErrorFactory = (position, problem) => new SchemaException(position, problem),
    };
}
