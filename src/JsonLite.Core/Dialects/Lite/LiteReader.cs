using JsonLite.Dialects.Dsl;
using JsonLite.Documents;
using JsonLite.Rules;

namespace JsonLite.Dialects.Lite;

/// <summary>Reads the lite dialect and the DSL. They share their <c>!</c> rules, and differ in what strings, nulls and dots mean.</summary>
internal sealed class LiteReader(SchemaFile file, SchemaOptions options)
{
    public const string Dots = "...";

    public SchemaFile File => file;

    public DslRuleReader Dsl { get; } = new(options, file.Variables);

    public bool IsDsl => file.Dialect == Dialect.Dsl;

    public Rule? ReadRoot()
    {
        var root = file.Document.Root;
        var rule = Read(root);
        return root.Count == 1 && root.Find("!defs"u8) is not null ? null : rule;
    }

    public Rule Read(Node node)
    {
        CallStack.EnsureRoom();
        var source = node.Source;
        return node.Type switch
        {
            _ when file.Variables?.Unquoted(node) is { } value => new EnumRule(source, [value]),
            JsonTypes.Object => new LiteObjectReader(this, node).Read(),
            JsonTypes.Array => ReadList(node),
            JsonTypes.String when IsDsl => Dsl.Read(node.Text, source),
            JsonTypes.Null when IsDsl => throw new SchemaException(
                source, "A bare null could mean two things in the DSL. Write \"null\" for the value null, or \"any|null\" for any value."),
            JsonTypes.Null => new TypeRule(source, JsonTypes.All),
            _ => new EnumRule(source, [Data(node)]),
        };
    }

    /// <summary>A value that is plain data, with any variables filled in.</summary>
    public Node Data(Node node) => file.Variables?.FillValue(node) ?? node;

    public string Text(string text, Func<string, string>? escape = null) => file.Variables?.Fill(text, escape) ?? text;

    private ArrayRule ReadList(Node list)
    {
        var items = list.Children.ToArray();
        if (!IsDsl || items is not [.., { Type: JsonTypes.String, Text: Dots } dots])
        {
            return new ArrayRule(list.Source, Array.ConvertAll(items, Read), new AbsentRule(list.Source));
        }

        return items.Length > 1
            ? new ArrayRule(list.Source, Array.ConvertAll(items[..^2], Read), Read(items[^2]))
            : throw new SchemaException(dots.Source, "\"...\" has no rule before it to repeat. For any list, write [\"any|null\", \"...\"].");
    }
}
