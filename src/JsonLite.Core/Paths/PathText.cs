using System.Text;
using JsonLite.Documents;

namespace JsonLite.Paths;

/// <summary>Prints paths as JSONPath that <see cref="PathQuery"/> reads back.</summary>
internal static class PathText
{
    public const string AnyIndex = "[*]";

    /// <param name="node">The value.</param>
    /// <param name="fold">Whether to print every index as <c>[*]</c>.</param>
    public static string Of(Node node, bool fold = false)
    {
        var path = new StringBuilder("$");
        var belowRoot = node.SelfAndAncestors().Reverse().Skip(1);
        foreach (var value in belowRoot)
        {
            path.Append(PathStep.To(value).ToString(fold));
        }

        return path.ToString();
    }

    /// <summary>A key as a step of a path: <c>.name</c>, or <c>['any other key']</c>.</summary>
    public static string Key(string name)
    {
        if (CanFollowADot(name))
        {
            return $".{name}";
        }

        var escaped = JsonText.Escape(name, '\'');
        return $"['{escaped}']";
    }

    /// <summary>An index as a step of a path: <c>[3]</c>, or when folded, <c>[*]</c>.</summary>
    public static string Index(int index, bool fold = false)
    {
        if (fold)
        {
            return AnyIndex;
        }

        return $"[{index}]";
    }

    /// <summary>A key as a step of a JSON Pointer.</summary>
    public static string PointerKey(string name) =>
        name.Replace("~", "~0", StringComparison.Ordinal).Replace("/", "~1", StringComparison.Ordinal);

    private static bool CanFollowADot(string name)
    {
        if (name.Length == 0 || char.IsDigit(name[0]))
        {
            return false;
        }

        return name.All(letter => char.IsLetterOrDigit(letter) || letter == '_');
    }
}
