using JsonLite.Dialects.Dsl;
using JsonLite.Documents;
using JsonLite.Rules;

namespace JsonLite.Dialects.Lite;

/// <summary>
/// Reads the lite dialect and the DSL. They share the <c>!</c> rules, and differ in what strings, nulls and dots mean.
/// </summary>
internal sealed class LiteReader(SchemaFile file, SchemaOptions options)
{
    public SchemaFile File => file;

    public DslRuleReader Dsl { get; } = new(options, file.Variables);

    public bool IsDsl => file.Dialect == Dialect.Dsl;

    /// <summary>Reads the whole file. The result is null if it holds definitions and nothing else.</summary>
    public Rule? ReadRoot()
    {
        var root = file.Document.Root;
        var rule = Read(root);
        var holdsOnlyDefinitions = root.Count == 1 && root.Find("!defs"u8) is not null;
        if (holdsOnlyDefinitions)
        {
            return null;
        }

        return rule;
    }

    public Rule Read(Node node)
    {
        CallStack.EnsureRoom();
        var variable = file.Variables?.Unquoted(node);
        if (variable is not null)
        {
            return new EnumRule(node.Source, [variable.Value]);
        }

        return node.Type switch
        {
            JsonTypes.Object => new LiteObjectReader(this, node).Read(),
            JsonTypes.Array => ReadList(node),
            JsonTypes.Null => ReadNull(node),
            JsonTypes.String when IsDsl => Dsl.Read(node.Text, node.Source),
            _ => new EnumRule(node.Source, [FillData(node)]),
        };
    }

    /// <summary>A value that is plain data, with any variables filled in.</summary>
    public Node FillData(Node node) => file.Variables?.FillValue(node) ?? node;

    /// <summary>A text with any variables filled in, each escaped in the given way.</summary>
    public string FillText(string text, Func<string, string>? escape = null) =>
        file.Variables?.Fill(text, escape) ?? text;

    private TypeRule ReadNull(Node node)
    {
        if (IsDsl)
        {
            throw new SchemaException(
                node.Source,
                "A bare null could mean two things in the DSL. "
                + "Write \"null\" for the value null, or \"any|null\" for any value.");
        }

        return new TypeRule(node.Source, JsonTypes.All);
    }

    private ArrayRule ReadList(Node list)
    {
        var items = list.Children.ToArray();
        var lastRuleRepeats = IsDsl && items.Length > 0 && IsDots(items[^1]);
        if (!lastRuleRepeats)
        {
            return new ArrayRule(list.Source, Array.ConvertAll(items, Read), rest: new AbsentRule(list.Source));
        }

        if (items.Length == 1)
        {
            throw new SchemaException(
                items[0].Source,
                "\"...\" has no rule before it to repeat. For any list, write [\"any|null\", \"...\"].");
        }

        var head = Array.ConvertAll(items[..^2], Read);
        var repeated = Read(items[^2]);
        return new ArrayRule(list.Source, head, repeated);
    }

    private static bool IsDots(Node item) => item.Type == JsonTypes.String && item.Text == DslNames.Dots;
}
