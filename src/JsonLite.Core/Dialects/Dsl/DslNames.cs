using JsonLite.Dialects.Lite;
using JsonLite.Documents;
using JsonLite.Text;

namespace JsonLite.Dialects.Dsl;

/// <summary>The names of the DSL's rules, and what to tell someone who got one wrong.</summary>
internal static class DslNames
{
    private static readonly Dictionary<string, string> OtherLanguages = new(StringComparer.OrdinalIgnoreCase)
    {
        ["string"] = "str",
        ["integer"] = "int",
        ["long"] = "int",
        ["boolean"] = "bool",
        ["double"] = "number",
        ["decimal"] = "number",
        ["guid"] = "uuid",
        ["uri"] = "url",
        ["none"] = "null",
        ["optional"] = "absent",
        ["pattern"] = "regex",
    };

    public static IReadOnlyList<string> All { get; } =
        ["str", "int", "float", "number", "bool", "null", "any", "absent", "empty", "enum", "regex", "url", "uuid", "email", "ip", "date", "datetime", "python"];

    public static (string Name, string? Argument) Split(string rule) =>
        rule.Split(':', 2) is [var name, var argument] ? (name, argument) : (rule.Trim(), null);

    /// <summary>Why this text is not a rule.</summary>
    public static string Problem(string rule, SchemaOptions options)
    {
        var (name, argument) = Split(rule);
        return name switch
        {
            "" when argument is null => "A rule is empty. For the empty string, write \"str:0\"; for a bar in text, write \\\\|.",
            LiteReader.Dots => "\"...\" is no rule. It ends a list, as in [\"int\", \"...\"], or is the key for all other keys, as in {\"...\": \"any|null\"}.",
            "bool" => $"\"bool:\" takes True or False, not {JsonText.Quote(argument ?? "")}.",
            "empty" => $"\"empty:\" takes list, dict, hash or object.{Spelling.Suggest(rule, ["empty:list", "empty:dict", "empty:hash", "empty:object"])}",
            "enum" or "regex" or "python" => $"\"{name}\" needs an argument after a colon.",
            "date" => $"\"date\" takes no argument. For a format of your own, write {JsonText.Quote($"datetime:{argument}")}.",
            _ when All.Contains(name) => $"\"{name}\" takes no argument, but found {JsonText.Quote(rule)}.",
            _ => $"Unknown rule {JsonText.Quote(name)}.{Suggest(name, options)} For exactly this text, write {JsonText.Quote(Literal(rule))}.",
        };
    }

    private static string Suggest(string name, SchemaOptions options) => name switch
    {
        "list" or "array" => " For any list, write [\"any|null\", \"...\"].",
        "dict" or "object" => " For any object, write {\"...\": \"any|null\"}.",
        _ when OtherLanguages.TryGetValue(name, out var ours) => $" Did you mean \"{ours}\"?",
        _ => Spelling.Suggest(name, All.Concat(options.RuleNames)),
    };

    // Digits after "str:" would be a length.
    private static string Literal(string text) => text.All(char.IsAsciiDigit) ? $"enum:{text}" : $"str:{text.Replace("|", "\\|", StringComparison.Ordinal)}";
}
