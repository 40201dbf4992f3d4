using JsonLite.Documents;
using JsonLite.Http.Masking;

namespace JsonLite.Http.Checks;

/// <summary>
/// The doubts that a step or assertion has met, such as a misspelt keyword that checks nothing. They are written when
/// it ends, because only then are all the secrets known that they must not show.
/// </summary>
internal sealed class Warnings(Secrets secrets)
{
    private readonly List<string> _unwritten = [];

    public void AddRange(IEnumerable<string> warnings) => _unwritten.AddRange(warnings);

    /// <summary>Writes the warnings and forgets them. One that was met again, as in a poll, is written once.</summary>
    public void Flush(Action<string> writeLine)
    {
        foreach (var warning in _unwritten.Distinct())
        {
            var masked = JsonText.Printable(secrets.Masks.Apply(warning));
            writeLine($"warning: {masked}");
        }

        _unwritten.Clear();
    }
}
