namespace JsonLite.Documents.Yaml;

/// <summary>
/// U+0085, U+2028 and U+2029 are plain characters in YAML 1.2, but the parser breaks lines at them as YAML 1.1 did. So
/// it is given stand-ins, from the characters that Unicode keeps for a program's own use.
/// </summary>
internal sealed class OldLineBreaks(string text)
{
    private const string Breaks = "\u0085\u2028\u2029";
    private const string StandIns = "\uFDD0\uFDD1\uFDD2";

    private readonly bool _areThere = text.AsSpan().ContainsAny(Breaks);

    /// <summary>The text to give to the parser.</summary>
    public string Hidden() => Swap(text, from: Breaks, to: StandIns);

    /// <summary>A value from the parser, with the characters that were written.</summary>
    public string Restore(string value) => Swap(value, from: StandIns, to: Breaks);

    private string Swap(string value, string from, string to)
    {
        if (!_areThere)
        {
            return value;
        }

        for (var index = 0; index < from.Length; index++)
        {
            value = value.Replace(from[index], to[index]);
        }

        return value;
    }
}
