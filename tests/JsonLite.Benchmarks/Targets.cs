using System.Diagnostics;

namespace JsonLite.Benchmarks;

/// <summary>
/// Holds the benchmarks against the project's targets. The two sides of a ratio take turns, because a shared machine's
/// speed drifts by more than the margins between one benchmark and the next.
/// </summary>
public sealed class Targets
{
    private const int Rounds = 9;
    private const string Heading = "| Ratio | Measured | Target |\n|---|---|---|";

    private static readonly TimeSpan Turn = TimeSpan.FromSeconds(1);

    private static readonly Work[] Matches =
    [
        new("Lite match", ours => ours.MatchLite),
        new("DSL match", ours => ours.MatchDsl),
    ];

    private static readonly Work[] AllWork =
    [
        .. Matches,
        new("Diff", ours => ours.Diff),
        new("Diff in any order", ours => ours.DiffAnyOrder),
        new("Failure and report", ours => () => ours.FailAndReport()),
    ];

    private bool _allMet = true;

    /// <summary>Measures everything, and tells whether all the targets are met.</summary>
    public bool Print()
    {
        var oneOrder = OursWith(orders: 1);
        var page = OursWith(orders: 10_000);
        var largePage = OursWith(orders: 100_000);
        var peersOneOrder = PeersWith(orders: 1);
        var peersPage = PeersWith(orders: 10_000);

        Console.WriteLine(Heading);
        foreach (var match in Matches)
        {
            MeasureMatchOfPage(match.Name, match.On(page), peersPage);
            MeasureMatchOfOneOrder(match.Name, match.On(oneOrder), peersOneOrder);
        }

        MeasureDiffsAndFailure(page, peersPage);
        MeasureGrowth(page, largePage);
        MeasureChoices();
        MeasureScenario();
        MeasureOpenApi();
        return _allMet;
    }

    /// <summary>Measures only what a scenario costs.</summary>
    public bool PrintScenario()
    {
        Console.WriteLine(Heading);
        MeasureScenario();
        return _allMet;
    }

    /// <summary>Measures only the checks against a large OpenAPI description.</summary>
    public bool PrintOpenApi()
    {
        Console.WriteLine(Heading);
        MeasureOpenApi();
        return _allMet;
    }

    /// <summary>Measures only the choices among many alternatives.</summary>
    public bool PrintChoices()
    {
        Console.WriteLine(Heading);
        MeasureChoices();
        return _allMet;
    }

    private static Ours OursWith(int orders)
    {
        var ours = new Ours { Orders = orders };
        ours.Generate();
        return ours;
    }

    private static Peers PeersWith(int orders)
    {
        var peers = new Peers { Orders = orders };
        peers.Generate();
        return peers;
    }

    private void MeasureMatchOfPage(string name, Action match, Peers peers)
    {
        AtMost($"{name} / `JsonDocument.Parse`", Ratio(match, peers.Parse), 2.5);
        AtLeast($"JsonSchema.Net / {name}", Ratio(peers.JsonSchemaNet, match), 10);
        AtMost($"{name}: MB allocated", Bytes(match) / 1e6, 1);
    }

    private void MeasureMatchOfOneOrder(string name, Action match, Peers peers)
    {
        var jsonSchemaNet = Ratio(peers.JsonSchemaNet, match);
        var nJsonSchema = Ratio(peers.NJsonSchemaValidate, match);
        AtLeast($"One order: faster peer / {name}", Math.Min(jsonSchemaNet, nJsonSchema), 8);
    }

    private void MeasureDiffsAndFailure(Ours page, Peers peers)
    {
        AtMost("Diff / two parses and `DeepEquals`", Ratio(page.Diff, peers.DeepEquals), 1.5);
        AtLeast("JsonDiffPatch / Diff", Ratio(peers.JsonDiffPatch, page.Diff), 10);
        AtMost("Diff in any order / Diff", Ratio(page.DiffAnyOrder, page.Diff), 4);
        AtMost("Failure and report / DSL match", Ratio(() => page.FailAndReport(), page.MatchDsl), 10);
    }

    private void MeasureGrowth(Ours page, Ours largePage)
    {
        foreach (var work in AllWork)
        {
            var onPage = work.On(page);
            var onLargePage = work.On(largePage);
            AtMost($"{work.Name} at ten times the size: time", Ratio(onLargePage, onPage), 12);
            AtMost($"{work.Name} at ten times the size: memory", Bytes(onLargePage) / Bytes(onPage), 12);
        }
    }

    private void MeasureChoices()
    {
        foreach (var choice in WideChoice.All())
        {
            AtMost($"100 alternatives, {choice.Name} / `JsonDocument.Parse`", Ratio(choice.Match, choice.Parse), 3);
        }
    }

    private void MeasureOpenApi()
    {
        using var description = new LargeDescription();
        var (seconds, megabytes) = description.MeasureFirstCheck();
        AtMost("First check against a 10 MB OpenAPI description: seconds", seconds, 1);
        AtMost("First check against a 10 MB OpenAPI description: MB in use", megabytes, 300);

        var laterCheck = description.LaterCheck(orders: 1);
        var schemaAlone = LargeDescription.SchemaAlone(orders: 1);
        AtMost("A later check of one order / a match against its schema alone", Ratio(laterCheck, schemaAlone), 2);
    }

    private void MeasureScenario()
    {
        var cost = ScenarioCost.Measure();
        AtMost("A scenario / one of bare steps", cost.Ratio, 1.4);
        AtMost($"Connections for {ScenarioCost.Rows} scenarios", cost.Connections, 5);
    }

    /// <summary>The median, over the rounds, of the time of the first divided by that of the second.</summary>
    private static double Ratio(Action first, Action second)
    {
        var ratios = Enumerable.Range(0, Rounds).Select(_ => Seconds(first) / Seconds(second));
        return ratios.Order().ElementAt(Rounds / 2);
    }

    private static double Seconds(Action work)
    {
        // The first call fills the pools and caches that the other side emptied.
        work();

        var calls = 0;
        var clock = Stopwatch.StartNew();
        while (clock.Elapsed < Turn)
        {
            work();
            calls++;
        }

        return clock.Elapsed.TotalSeconds / calls;
    }

    private static double Bytes(Action work)
    {
        work();
        var before = GC.GetTotalAllocatedBytes(precise: true);
        work();
        return GC.GetTotalAllocatedBytes(precise: true) - before;
    }

    private void AtMost(string name, double measured, double target) =>
        Row(name, measured, $"at most {target}", isMet: measured <= target);

    private void AtLeast(string name, double measured, double target) =>
        Row(name, measured, $"at least {target}", isMet: measured >= target);

    private void Row(string name, double measured, string target, bool isMet)
    {
        _allMet &= isMet;
        var remark = isMet ? "" : ": MISSED";
        Console.WriteLine($"| {name} | {measured:0.00} | {target}{remark} |");
    }

    /// <summary>One of our benchmarks, which can run on a page of any size.</summary>
    private sealed record Work(string Name, Func<Ours, Action> On);
}
