using System.Text;
using System.Text.RegularExpressions;
using JsonLite.Bdd.Lookup;

namespace JsonLite.Bdd.Defined;

/// <summary>The text of a defined step, with the places of its arguments.</summary>
internal sealed class StepName
{
    private const string InQuotes = "(.*?)";

    // Where the name has no quotes, a call may still put the whole argument in quotes.
    private const string OutsideQuotes = """("(?:\\"|[^"])*"|[^"]+?)""";

    private readonly List<bool> _isQuoted = [];
    private readonly List<string> _parameters = [];
    private readonly Regex _regex;

    public StepName(string text)
    {
        Text = text;
        FixedLength = QuoteMarks.LengthWithout(text);

        var pattern = new StringBuilder("^");
        var at = 0;
        foreach (var placeholder in Placeholders.In(text))
        {
            var isQuoted = QuoteMarks.Surround(text, placeholder.Index);
            pattern.Append(Regex.Escape(text[at..placeholder.Index])).Append(isQuoted ? InQuotes : OutsideQuotes);
            at = placeholder.Index + placeholder.Length;
            FixedLength -= placeholder.Length;
            _isQuoted.Add(isQuoted);
            _parameters.Add(Placeholders.NameOf(placeholder));
        }

        pattern.Append(Regex.Escape(text[at..])).Append(@"\z");
        _regex = new Regex(pattern.ToString(), RegexOptions.Singleline);
    }

    public string Text { get; }

    /// <summary>The length without arguments and quotes. Of two names that fit a step, the longer is meant.</summary>
    public int FixedLength { get; }

    public IReadOnlyList<string> Parameters => _parameters;

    public bool Fits(string stepText) => _regex.IsMatch(stepText);

    /// <summary>Reads the arguments of a step that fits. They still hold their variables.</summary>
    public List<Argument> ArgumentsOf(string stepText)
    {
        var groups = _regex.Match(stepText).Groups;
        return _parameters.Select((name, index) => Read(name, groups[index + 1].Value, _isQuoted[index])).ToList();
    }

    private static Argument Read(string name, string text, bool isQuotedByName)
    {
        var isQuotedByCall = !isQuotedByName && text.StartsWith('"');
        if (isQuotedByCall)
        {
            return new Argument(name, text[1..^1], IsQuoted: true);
        }

        return new Argument(name, text, isQuotedByName);
    }
}
