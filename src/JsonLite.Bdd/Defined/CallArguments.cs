using System.Buffers;
using System.Security;
using System.Text;
using System.Text.RegularExpressions;
using JsonLite.Documents;
using JsonLite.Interpolation;

namespace JsonLite.Bdd.Defined;

/// <summary>
/// The arguments of one call of a defined step, with their variables filled. An inner step does not get their text,
/// but a variable for each, such as <c>${&lt;user&gt;}</c>. So an argument is escaped for where it lands, is never
/// filled again, and has no say in which step runs.
/// </summary>
/// <remarks>
/// A step's text goes two ways from its <c>&lt;placeholders&gt;</c>. <see cref="WithVariables"/> makes variables of
/// them, which our steps fill as they fill any other. The team's bindings fill none, so the Fill methods do that.
/// <see cref="WithTexts"/> goes straight to the arguments' texts, and <see cref="Spell"/> mixes the two.
/// </remarks>
internal sealed partial class CallArguments
{
    // A dollar sign before a variable would make it literal text, so in "$<price>" that sign is a variable too.
    private const string Dollar = "<$>";

    private const string ReadAsJson = "${json:";
    private const string NewFromRegex = "${new:regex:";

    private static readonly SearchValues<char> NotInNames = SearchValues.Create("{}<>\"\n");

    private readonly Dictionary<string, Argument> _arguments;
    private readonly Dictionary<string, Node> _variables = new() { [Dollar] = Node.FromText("$") };

    public CallArguments(IReadOnlyList<Argument> arguments)
    {
        _arguments = arguments.ToDictionary(argument => argument.Name);
        foreach (var argument in arguments)
        {
            _variables[VariableFor(argument)] = argument.Value;
            _variables[TextVariableFor(argument)] = Node.FromText(argument.Text);
        }

        Key = CompactJson.Array(arguments.Select(argument => JsonText.Quote(argument.Text)));
    }

    /// <summary>A text that is the same for the same arguments, and only for those.</summary>
    public string Key { get; }

    public IReadOnlyDictionary<string, Node> AsVariables => _variables;

    /// <summary>Writes the variables in a message as the placeholders that they stand for.</summary>
    public static string AsWritten(string message) => Variable().Replace(message, WrittenForm);

    /// <summary>Puts a variable in the place of each argument.</summary>
    public string WithVariables(string template) => Spell(template, isSpeltOut: (_, _) => false).Text;

    /// <summary>Puts each argument's text in its place, as it is.</summary>
    public string WithTexts(string template) => Placeholders.Replace(template, TextFor);

    /// <summary>Puts the text of some arguments in their places, and a variable in those of the others.</summary>
    public SpeltText Spell(string template, ArgumentChoice isSpeltOut)
    {
        var text = new StringBuilder();
        List<Range> places = [];
        var at = 0;
        foreach (var placeholder in Placeholders.In(template))
        {
            if (!_arguments.TryGetValue(Placeholders.NameOf(placeholder), out var argument))
            {
                continue;
            }

            text.Append(template[at..placeholder.Index]);
            at = placeholder.Index + placeholder.Length;
            if (IsInVariableName(template, placeholder.Index))
            {
                AppendToName(text, argument);
            }
            else if (isSpeltOut(argument, placeholder.Index))
            {
                places.Add(text.Length..(text.Length + argument.Text.Length));
                text.Append(argument.Text);
            }
            else
            {
                AppendVariable(text, argument, Placeholders.IsAloneInQuotes(placeholder, template));
            }
        }

        return new SpeltText(text.Append(template[at..]).ToString(), places);
    }

    /// <summary>Gives each argument's text for its variable. Any other variable stays as it is written.</summary>
    public string Fill(string text) => Fill(text, write: argument => argument);

    /// <summary>Fills in the arguments, each as <paramref name="write"/> escapes it.</summary>
    public string Fill(string text, Func<string, string> write) => Variable().Replace(text, variable =>
    {
        if (!_variables.TryGetValue(NameOf(variable), out var value))
        {
            return variable.Value;
        }

        return write(value.Text);
    });

    /// <summary>Fills the arguments into XML.</summary>
    public string FillXml(string xml) => Fill(xml, SecurityElement.Escape);

    /// <summary>Fills the arguments into JSON: as escaped text inside a string, and as values outside.</summary>
    public string FillJson(string json)
    {
        // All but the arguments' variables is escaped, so that it stays as it is written.
        var template = new StringBuilder();
        var at = 0;
        foreach (var variable in Variable().Matches(json).Where(found => _variables.ContainsKey(NameOf(found))))
        {
            template.Append(TemplatePart.Escape(json[at..variable.Index])).Append(variable.Value);
            at = variable.Index + variable.Length;
        }

        template.Append(TemplatePart.Escape(json[at..]));
        return new Variables(name => _variables[name]).FillJson(template.ToString());
    }

    private static string VariableFor(Argument argument) => $"<{argument.Name}>";

    private static string TextVariableFor(Argument argument) => $"<{argument.Name}:text>";

    private static string NameOf(Match variable) => variable.Groups[1].Value;

    private static string WrittenForm(Match variable)
    {
        var name = NameOf(variable);
        return name == Dollar ? "$" : name.Replace(":text>", ">", StringComparison.Ordinal);
    }

    private static bool IsInVariableName(string template, int index) =>
        OpenVariable().IsMatch(template.AsSpan(0, index));

    // As in ${<name>} or ${env:<name>}, where the argument says which variable is meant.
    private static void AppendToName(StringBuilder text, Argument argument)
    {
        if (text.ToString().EndsWith(ReadAsJson, StringComparison.Ordinal))
        {
            text.Append(VariableFor(argument));
            return;
        }

        if (argument.Text.AsSpan().ContainsAny(NotInNames))
        {
            throw new JsonLiteException(
                $"The argument <{argument.Name}> is {JsonText.Quote(argument.Text)}, "
                + "which cannot be part of a variable's name.");
        }

        var variableSoFar = OpenVariable().Match(text.ToString()).Value;
        var isInRegex = variableSoFar.StartsWith(NewFromRegex, StringComparison.Ordinal);
        text.Append(isInRegex ? Regex.Escape(argument.Text) : argument.Text);
    }

    private static void AppendVariable(StringBuilder text, Argument argument, bool isAloneInQuotes)
    {
        if (text.Length > 0 && text[^1] == '$')
        {
            text.Length--;
            text.Append(TemplatePart.Reference(Dollar));
        }

        // A variable that is all there is between two quotes keeps its type, but there an argument is text.
        var name = isAloneInQuotes && argument.IsScalar ? TextVariableFor(argument) : VariableFor(argument);
        text.Append(TemplatePart.Reference(name));
    }

    private string TextFor(Match placeholder) =>
        _arguments.GetValueOrDefault(Placeholders.NameOf(placeholder))?.Text ?? placeholder.Value;

    [GeneratedRegex($@"\$\{{(<(?:\$|{Placeholders.Name}(?::text)?)>)\}}")]
    private static partial Regex Variable();

    /// <summary>Matches a variable that is still open at the end of the text.</summary>
    [GeneratedRegex(@"(?<!\$)\$\{[^}""\n]*\z", RegexOptions.RightToLeft)]
    private static partial Regex OpenVariable();
}
