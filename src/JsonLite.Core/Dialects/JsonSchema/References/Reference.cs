using JsonLite.Documents;

namespace JsonLite.Dialects.JsonSchema.References;

/// <summary>A reference as it was written.</summary>
/// <param name="Subject">What a message calls it, such as <c>"$ref"</c> with its quotes.</param>
/// <param name="Text">Its text, such as <c>common.json#/$defs/money</c>.</param>
/// <param name="Source">Where it stands.</param>
internal sealed record Reference(string Subject, string Text, SourcePosition Source)
{
    /// <summary>The part before the <c>#</c>. It is empty for the resource that holds the reference.</summary>
    public string Address => Text.Split('#', 2)[0];

    /// <summary>The part after the <c>#</c>, unescaped. It is empty for a whole resource.</summary>
    public string Fragment => Uri.UnescapeDataString(Text.Split('#', 2).ElementAtOrDefault(1) ?? "");

    /// <summary>Whether the fragment is a name, and not a JSON Pointer.</summary>
    public bool NamesAnchor => Fragment.Length > 0 && !Fragment.StartsWith('/');

    /// <summary>The steps of the fragment as a JSON Pointer. People often leave out its first slash.</summary>
    public string[] PointerTokens =>
        [.. Fragment.Split('/').Where((token, index) => index > 0 || token.Length > 0)];

    /// <summary>Whether the address could be that of a file beside this one.</summary>
    public bool IsRelativePath
    {
        get
        {
            var isRooted = Address.StartsWith('/') || Address.StartsWith('\\');
            var hasSchemeOrDrive = Address.Contains(':');
            return !isRooted && !hasSchemeOrDrive;
        }
    }

    public static Reference Of(Keyword keyword)
    {
        var text = keyword.AsText("a reference such as \"#/$defs/name\"");
        return new Reference(JsonText.Quote(keyword.Name), text, keyword.Source);
    }

    /// <summary>The error for a reference that leads nowhere.</summary>
    /// <param name="problem">The rest of a sentence that has named the reference, with its full stop.</param>
    public SchemaException Fault(string problem) => new(Source, $"{Subject} names {JsonText.Quote(Text)}, {problem}");
}
