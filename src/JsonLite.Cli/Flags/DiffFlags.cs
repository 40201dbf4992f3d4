using System.CommandLine;
using JsonLite.Diffing;
using JsonLite.Diffing.Places;
using JsonLite.Documents;
using JsonLite.Paths;

namespace JsonLite.Cli.Flags;

/// <summary>The options that say how a document is compared with a baseline.</summary>
internal sealed class DiffFlags
{
    private readonly Option<string[]> _onlyIn =
        Repeatable("--only-in", "PATH", "A path that may differ, such as id, '$..updatedAt' or /items/0.");

    private readonly Option<string[]> _exactlyIn =
        Repeatable("--exactly-in", "PATH", "A path that must differ.");

    private readonly Option<string[]> _unordered =
        Repeatable("--unordered", "PATH", "Arrays to compare in any order.");

    private readonly Option<string[]> _pairBy =
        Repeatable("--pair-by", "PATH=KEY", "Arrays whose items are paired by a key, such as items=sku.");

    private readonly Option<string> _tolerance = new("--tolerance")
    {
        Description = "How far apart two numbers may be, inclusive.",
        HelpName = "N",
    };

    public void AddTo(Command command)
    {
        command.Add(_onlyIn);
        command.Add(_exactlyIn);
        command.Add(_unordered);
        command.Add(_pairBy);
        command.Add(_tolerance);
    }

    public DiffPlan Read(ParseResult parsed) => new()
    {
        OnlyIn = ReadEach(_onlyIn, parsed, PathQuery.Parse),
        ExactlyIn = ReadEach(_exactlyIn, parsed, PathQuery.Parse),
        Unordered = ReadEach(_unordered, parsed, PathQuery.Parse),
        PairBy = ReadEach(_pairBy, parsed, ParsePairing),
        Tolerance = DiffPlan.ParseTolerance(parsed.GetValue(_tolerance) ?? "0"),
    };

    private static Option<string[]> Repeatable(string name, string valueName, string description) => new(name)
    {
        Description = $"{description} May be repeated.",
        HelpName = valueName,
    };

    private static T[] ReadEach<T>(Option<string[]> option, ParseResult parsed, Func<string, T> parse)
    {
        var texts = parsed.GetValue(option) ?? [];
        return texts.Select(parse).ToArray();
    }

    private static PairingKey ParsePairing(string text)
    {
        // The key follows the last equals sign, because a filter in the path may have its own.
        var equalsSign = text.LastIndexOf('=');
        if (equalsSign < 0)
        {
            throw NotAPairing(text);
        }

        var path = text[..equalsSign];
        var key = text[(equalsSign + 1)..];
        var signIsPartOfFilter = path.EndsWith('=');
        if (path.Length == 0 || key.Length == 0 || signIsPartOfFilter)
        {
            throw NotAPairing(text);
        }

        return new PairingKey(PathQuery.Parse(path), key);
    }

    private static JsonLiteException NotAPairing(string text) =>
        new($"--pair-by takes PATH=KEY, such as items=sku, but found {JsonText.Quote(text)}.");
}
