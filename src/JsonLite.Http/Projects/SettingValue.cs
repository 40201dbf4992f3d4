using System.Globalization;
using JsonLite.Documents;
using JsonLite.Loading;
using JsonLite.Paths;
using JsonLite.Text;

namespace JsonLite.Http.Projects;

/// <summary>
/// A value in <c>jsonlite.json</c>. Each method reads it as one type, or throws an error that gives its place and
/// says what the setting takes.
/// </summary>
internal sealed class SettingValue(Node node)
{
    private const int SecondsInADay = 86_400;
    private const int MillisecondsInASecond = 1000;

    public bool IsText => node.Type == JsonTypes.String;

    public string AsText()
    {
        // No path or header can hold a null character.
        if (node.Type != JsonTypes.String || node.Text.Contains('\0', StringComparison.Ordinal))
        {
            throw Takes("a string");
        }

        return node.Text;
    }

    public List<string> AsTexts() => AsItems().ConvertAll(item => item.AsText());

    public List<PathQuery> AsPaths() => AsList(PathQuery.Parse);

    /// <summary>Reads a list of strings and parses each. An error of the parser gets the item's place.</summary>
    public List<T> AsList<T>(Func<string, T> parse) => AsItems().ConvertAll(item => item.Parse(parse));

    public List<Header> AsHeaders()
    {
        if (node.Type != JsonTypes.Object)
        {
            throw Takes("an object of names and values");
        }

        return Children().ConvertAll(member => member.AsHeader());
    }

    /// <summary>Reads an object of strings, whose keys must be among these.</summary>
    public Dictionary<string, string> AsTextsByKey(params string[] keys) =>
        AsValuesByKey(keys).ToDictionary(member => member.Key, member => member.Value.AsText());

    /// <summary>Reads an object whose keys must be among these.</summary>
    public Dictionary<string, SettingValue> AsValuesByKey(params string[] keys)
    {
        if (node.Type != JsonTypes.Object)
        {
            throw Takes($"an object with the keys {Prose.List(keys.Select(JsonText.Quote), "and")}");
        }

        var values = new Dictionary<string, SettingValue>();
        foreach (var member in node.Children)
        {
            var value = new SettingValue(member);
            if (!keys.Contains(member.Name))
            {
                var suggestion = Spelling.SuggestOrList(member.Name, keys);
                throw value.Fault($"Unknown key {JsonText.Quote(member.Name)}.{suggestion}");
            }

            values[member.Name] = value;
        }

        return values;
    }

    public Dictionary<string, string> AsFoldersByUrl()
    {
        if (node.Type != JsonTypes.Object)
        {
            throw Takes("""an object such as {"https://example.com/schemas/": "Schemas"}""");
        }

        return Children().ToDictionary(member => member.KeyAsUrlPrefix(), member => member.AsText());
    }

    /// <summary>Reads a number of seconds, to the nearest millisecond.</summary>
    public TimeSpan AsSeconds()
    {
        if (node.Is(JsonTypes.Number))
        {
            var seconds = node.Number.ToDouble();
            if (seconds is > 0 and <= SecondsInADay)
            {
                return TimeSpan.FromMilliseconds(Math.Round(seconds * MillisecondsInASecond));
            }
        }

        throw Takes($"a number of seconds above 0, up to {SecondsInADay}");
    }

    public bool AsBoolean()
    {
        if (node.Type != JsonTypes.Boolean)
        {
            throw Takes("true or false");
        }

        return node.IsTrue;
    }

    public int AsInteger()
    {
        if (!TryReadInteger(out var number))
        {
            throw Takes("a whole number");
        }

        return number;
    }

    public int AsPositiveInteger()
    {
        if (!TryReadInteger(out var number) || number < 1)
        {
            throw Takes($"a whole number from 1 to {int.MaxValue}");
        }

        return number;
    }

    /// <summary>An error that starts with the place of this value in the file.</summary>
    public JsonLiteException Fault(string problem) => new($"{node.KeySource.WithColumn()}: {problem}");

    private List<SettingValue> AsItems()
    {
        if (node.Type != JsonTypes.Array)
        {
            throw Takes("a list of strings");
        }

        return Children();
    }

    private string KeyAsUrlPrefix()
    {
        var fault = SchemaUrls.FaultOf(node.Name);
        if (fault is not null)
        {
            throw Fault($"{JsonText.Quote(node.Name)} {fault}.");
        }

        return node.Name;
    }

    private T Parse<T>(Func<string, T> parse)
    {
        var text = AsText();
        try
        {
            return parse(text);
        }
        catch (JsonLiteException error)
        {
            throw Fault(error.Message);
        }
    }

    private Header AsHeader()
    {
        // A number or boolean is sent as it is written.
        if (node.Is(JsonTypes.Number | JsonTypes.Boolean))
        {
            return new Header(node.Name, node.Text);
        }

        return new Header(node.Name, AsText());
    }

    private bool TryReadInteger(out int number)
    {
        number = 0;
        return node.Type == JsonTypes.Integer && int.TryParse(node.Text, CultureInfo.InvariantCulture, out number);
    }

    private List<SettingValue> Children() => node.Children.Select(child => new SettingValue(child)).ToList();

    private JsonLiteException Takes(string wanted)
    {
        var name = PathText.Of(node)["$.".Length..];
        return Fault($"{JsonText.Quote(name)} takes {wanted}.");
    }
}
