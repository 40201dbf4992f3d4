namespace JsonLite.Bdd.Arguments;

/// <summary>A schema or baseline file that a step names.</summary>
/// <param name="Name">Its name, which still holds its variables.</param>
/// <param name="IsTemplate">
/// Whether the step says "with variables", so that those in the file are filled in too.
/// </param>
internal sealed record FileArgument(string Name, bool IsTemplate)
{
    /// <summary>A regex, with no group, whose text <see cref="Parse"/> reads.</summary>
    public const string Text = $"\"[^\"]*\"(?:{WithVariables})?";

    /// <summary>A regex group whose text <see cref="Parse"/> reads.</summary>
    public const string Pattern = $"({Text})";

    private const string WithVariables = " with variables";

    public static FileArgument Parse(string words)
    {
        var name = words[1..words.LastIndexOf('"')];
        return new FileArgument(name, IsTemplate: words.EndsWith(WithVariables, StringComparison.Ordinal));
    }
}
