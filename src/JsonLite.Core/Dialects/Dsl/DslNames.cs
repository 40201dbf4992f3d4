using JsonLite.Documents;
using JsonLite.Text;

namespace JsonLite.Dialects.Dsl;

/// <summary>The names of the DSL's rules, and what to tell someone who got one wrong.</summary>
internal static class DslNames
{
    /// <summary>Ends a list whose last rule repeats, or stands for all other keys of an object.</summary>
    public const string Dots = "...";

    private static readonly string[] EmptyRules = ["empty:list", "empty:dict", "empty:hash", "empty:object"];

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
    [
        "str", "int", "float", "number", "bool", "null", "any", "absent", "empty", "enum", "regex",
        "url", "uuid", "email", "ip", "date", "datetime", "python",
    ];

    /// <summary>Splits a rule at its first colon. The argument is null if it has no colon.</summary>
    public static (string Name, string? Argument) Split(string rule)
    {
        var colon = rule.IndexOf(':', StringComparison.Ordinal);
        if (colon < 0)
        {
            return (rule.Trim(), null);
        }

        return (rule[..colon], rule[(colon + 1)..]);
    }

    /// <summary>Why this text is not a rule.</summary>
    public static string Problem(string rule, SchemaOptions options)
    {
        var (name, argument) = Split(rule);
        if (name == "" && argument is null)
        {
            return """A rule is empty. For the empty string, write "str:0"; for a bar in text, write \\|.""";
        }

        if (name == Dots)
        {
            return "\"...\" is no rule. It ends a list, as in [\"int\", \"...\"], "
                + "or is the key for all other keys, as in {\"...\": \"any|null\"}.";
        }

        if (All.Contains(name))
        {
            return ArgumentProblem(rule, name, argument ?? "");
        }

        var suggestion = Suggest(name, options);
        var asText = JsonText.Quote(RuleForText(rule));
        return $"Unknown rule {JsonText.Quote(name)}.{suggestion} For exactly this text, write {asText}.";
    }

    private static string ArgumentProblem(string rule, string name, string argument)
    {
        var asDateTime = JsonText.Quote($"datetime:{argument}");
        return name switch
        {
            "bool" => $"\"bool:\" takes True or False, not {JsonText.Quote(argument)}.",
            "empty" => $"\"empty:\" takes list, dict, hash or object.{Spelling.Suggest(rule, EmptyRules)}",
            "enum" or "regex" or "python" => $"\"{name}\" needs an argument after a colon.",
            "date" => $"\"date\" takes no argument. For a format of your own, write {asDateTime}.",
            _ => $"\"{name}\" takes no argument, but found {JsonText.Quote(rule)}.",
        };
    }

    private static string Suggest(string name, SchemaOptions options)
    {
        if (name is "list" or "array")
        {
            return """ For any list, write ["any|null", "..."].""";
        }

        if (name is "dict" or "object")
        {
            return """ For any object, write {"...": "any|null"}.""";
        }

        if (OtherLanguages.TryGetValue(name, out var ours))
        {
            return $" Did you mean \"{ours}\"?";
        }

        return Spelling.Suggest(name, All.Concat(options.RuleNames));
    }

    private static string RuleForText(string text)
    {
        // Digits after "str:" would be a length.
        if (text.All(char.IsAsciiDigit))
        {
            return $"enum:{text}";
        }

        return "str:" + text.Replace("|", @"\|", StringComparison.Ordinal);
    }
}
