using System.Text;
using JsonLite.Documents;
using JsonLite.Text;

namespace JsonLite.Http.Reporting;

/// <summary>Says where a body first differs from the expected one. It quotes too little to show a secret.</summary>
internal static class FirstDifference
{
    public static string InText(string expected, string actual)
    {
        var at = expected.AsSpan().CommonPrefixLength(actual);
        var splitsACharacter = at > 0 && char.IsHighSurrogate(actual[at - 1]);
        if (splitsACharacter)
        {
            at--;
        }

        var before = actual.AsSpan(0, at);
        var line = before.Count('\n') + 1;
        var column = at - before.LastIndexOf('\n');
        var found = CharacterAt(actual, at);
        return $"at line {line}, column {column} it has {found} in place of {CharacterAt(expected, at)}";
    }

    public static string InBytes(byte[] expected, byte[] actual)
    {
        var at = expected.AsSpan().CommonPrefixLength(actual);
        var difference = $"at offset {at} it has {ByteAt(actual, at)} in place of {ByteAt(expected, at)}";
        return $"{difference}. The file has {Prose.Count(expected.Length, "byte")}";
    }

    private static string CharacterAt(string text, int at)
    {
        if (at == text.Length)
        {
            return "the end of the text";
        }

        return JsonText.Quote(Rune.GetRuneAt(text, at).ToString());
    }

    private static string ByteAt(byte[] bytes, int at)
    {
        if (at == bytes.Length)
        {
            return "the end";
        }

        return $"0x{bytes[at]:X2}";
    }
}
