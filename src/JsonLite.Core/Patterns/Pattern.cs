using System.Buffers;
using System.Text;
using System.Text.RegularExpressions;

namespace JsonLite.Patterns;

/// <summary>
/// A regular expression from a schema, with the meaning that its flavor gives it. It counts code points, starts
/// cheaply, gets faster with use, and always ends.
/// </summary>
/// <remarks>
/// It starts on .NET's interpreter, and is compiled once it has been used often. If a match runs past a short time
/// limit, the pattern changes for good to a patient engine, with a longer limit. Threads share a pattern without a
/// lock, since a race can only change which engine runs it.
/// </remarks>
internal sealed partial class Pattern
{
    private const int UsesBeforeCompiling = 2000;
    private const int MostCharsOnStack = 128;

    private static readonly TimeSpan ShortTimeout = TimeSpan.FromMilliseconds(100);
    private static readonly TimeSpan PatientTimeout = TimeSpan.FromSeconds(2);

    private readonly WideCharacters _wideCharacters;
    private readonly string _translated;
    private Regex _regex;
    private int _uses;

    /// <exception cref="ArgumentException">The text is not a valid pattern.</exception>
    public Pattern(string text, RegexFlavor flavor)
    {
        Text = text;
        Flavor = flavor;

        var unescaped = WideCharacters.Unescape(text);
        _wideCharacters = new WideCharacters(unescaped);
        var narrowed = _wideCharacters.Narrow(unescaped).ToString();
        _translated = new RegexTranslator(narrowed, flavor).Translate();

        // .NET checks the pattern here, before it is put in a group, in which "a)(b" would pass as valid.
        _regex = Create(RegexOptions.None, ShortTimeout);

        var isAnchored = flavor == RegexFlavor.Python;
        if (isAnchored)
        {
            _translated = $@"\A(?:{_translated})";
        }

        // .NET's interpreter can miscount the lazy repeats of a group that matches nothing. Its compiler does not.
        var hasLazyGroup = text.Contains('?', StringComparison.Ordinal) && LazyGroup().IsMatch(_translated);
        if (hasLazyGroup)
        {
            _regex = Create(RegexOptions.Compiled, ShortTimeout);
        }
        else if (isAnchored)
        {
            _regex = Create(RegexOptions.None, ShortTimeout);
        }
    }

    /// <summary>The pattern as it was written.</summary>
    public string Text { get; }

    public RegexFlavor Flavor { get; }

    /// <exception cref="RegexMatchTimeoutException">Even the patient engine ran out of time.</exception>
    public bool IsMatch(ReadOnlySpan<byte> utf8)
    {
        // The text is decoded on the stack or in a rented buffer, so that a passing match allocates nothing.
        if (utf8.Length <= MostCharsOnStack)
        {
            return IsMatch(utf8, stackalloc char[MostCharsOnStack]);
        }

        var rented = ArrayPool<char>.Shared.Rent(utf8.Length);
        var isMatch = IsMatch(utf8, rented);
        ArrayPool<char>.Shared.Return(rented);
        return isMatch;
    }

    private bool IsMatch(ReadOnlySpan<byte> utf8, Span<char> buffer)
    {
        var length = Encoding.UTF8.GetChars(utf8, buffer);
        var text = buffer[..length];

        var isAscii = length == utf8.Length;
        if (isAscii)
        {
            return Run(text);
        }

        return Run(_wideCharacters.Narrow(text));
    }

    /// <summary>The end of a group that has a lazy repeat, such as <c>)*?</c> or <c>){2,}?</c>.</summary>
    [GeneratedRegex(@"\)(?:[*+]|\{[0-9,]+\})\?")]
    private static partial Regex LazyGroup();

    private static bool IsPatient(Regex regex) => regex.MatchTimeout == PatientTimeout;

    private bool Run(ReadOnlySpan<char> text)
    {
        if (_uses <= UsesBeforeCompiling)
        {
            CountUse();
        }

        var regex = _regex;
        try
        {
            return regex.IsMatch(text);
        }
        catch (RegexMatchTimeoutException) when (!IsPatient(regex))
        {
            var patient = CreatePatient();
            _regex = patient;
            return patient.IsMatch(text);
        }
    }

    private void CountUse()
    {
        var earlierUses = _uses++;
        if (earlierUses == UsesBeforeCompiling && !IsPatient(_regex))
        {
            _regex = Create(RegexOptions.Compiled, ShortTimeout);
        }
    }

    // The engine that never backtracks is slow to build, so it is only for a pattern that has shown that it needs it.
    private Regex CreatePatient()
    {
        try
        {
            return Create(RegexOptions.NonBacktracking, PatientTimeout);
        }
        catch (NotSupportedException)
        {
            // That engine has no lookarounds or backreferences, so all that is left to give is more time.
            return Create(RegexOptions.Compiled, PatientTimeout);
        }
    }

    private Regex Create(RegexOptions options, TimeSpan timeout) =>
        new(_translated, options | RegexOptions.CultureInvariant, timeout);
}
