using System.CommandLine;
using JsonLite.Diagnosis.Offers;
using JsonLite.Diffing;
using JsonLite.Diffing.Places;
using JsonLite.Documents;
using JsonLite.Matching;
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

    private readonly Option<bool> _timesAsInstants = new("--times-as-instants")
    {
        Description = "ISO 8601 times with an offset are the same if they name the same instant.",
    };

    private readonly Option<string[]> _consistentIds =
        Repeatable("--consistent-ids", "PATH", "Ids that may change, if old and new ones correspond one to one.");

    private readonly Option<string[]> _rule =
        Repeatable("--rule", "PATH=RULE", "A DSL rule that the new values at a path must fit, such as id=uuid.");

    public void AddTo(Command command)
    {
        command.Add(_onlyIn);
        command.Add(_exactlyIn);
        command.Add(_unordered);
        command.Add(_pairBy);
        command.Add(_tolerance);
        command.Add(_timesAsInstants);
        command.Add(_consistentIds);
        command.Add(_rule);
    }

    public DiffPlan Read(ParseResult parsed) => new()
    {
        OnlyIn = ReadEach(_onlyIn, parsed, PathQuery.Parse),
        ExactlyIn = ReadEach(_exactlyIn, parsed, PathQuery.Parse),
        Unordered = ReadEach(_unordered, parsed, PathQuery.Parse),
        PairBy = ReadEach(_pairBy, parsed, ParsePairing),
        Tolerance = DiffPlan.ParseTolerance(parsed.GetValue(_tolerance) ?? "0"),
        TimesAsInstants = parsed.GetValue(_timesAsInstants),
        ConsistentIds = ReadEach(_consistentIds, parsed, PathQuery.Parse),
        Rules = ReadEach(_rule, parsed, ParseRule),
    };

    /// <summary>Writes the flags to add so that a failed comparison passes, ready to paste into a shell.</summary>
    public string[] Write(Acceptance acceptance)
    {
        List<string> flags = [.. acceptance.Unordered.Select(path => Flag(_unordered, path))];
        if (acceptance.Tolerance is not null)
        {
            flags.Add($"{_tolerance.Name} {acceptance.Tolerance}");
        }

        if (acceptance.TimesAsInstants)
        {
            flags.Add(_timesAsInstants.Name);
        }

        flags.AddRange(acceptance.Ids.Select(path => Flag(_consistentIds, path)));
        flags.AddRange(acceptance.PathsWithRules.Select(path => Flag(_rule, $"{path.Path}={path.Rule}")));
        flags.AddRange(acceptance.Paths.Select(path => Flag(_onlyIn, path.Path)));
        return [string.Join(' ', flags)];
    }

    private static string Flag(Option option, string value) => $"{option.Name} {ShellText.Quote(value)}";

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

    // Both a filter and a rule may hold equals signs, so the rule follows the first that ends a whole path.
    private static PathCheck ParseRule(string text)
    {
        for (var sign = text.IndexOf('='); sign >= 0; sign = text.IndexOf('=', sign + 1))
        {
            if (IsPath(text[..sign]))
            {
                return DiffPlan.ParseRule(text[..sign], text[(sign + 1)..]);
            }
        }

        throw new JsonLiteException($"--rule takes PATH=RULE, such as id=uuid, but found {JsonText.Quote(text)}.");
    }

    private static bool IsPath(string text)
    {
        try
        {
            PathQuery.Parse(text);
            return true;
        }
        catch (JsonLiteException)
        {
            return false;
        }
    }

    private static JsonLiteException NotAPairing(string text) =>
        new($"--pair-by takes PATH=KEY, such as items=sku, but found {JsonText.Quote(text)}.");
}
