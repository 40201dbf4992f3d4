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

    private bool _allMet = true;

    public bool Print()
    {
        Ours one = new() { Orders = 1 }, page = new() { Orders = 10_000 }, large = new() { Orders = 100_000 };
        Peers peersOne = new() { Orders = 1 }, peers = new() { Orders = 10_000 };
        Array.ForEach([one, page, large], ours => ours.Generate());
        Array.ForEach([peersOne, peers], others => others.Generate());
        Dictionary<string, Func<Ours, Action>> work = new()
        {
            ["Lite match"] = ours => ours.MatchLite,
            ["DSL match"] = ours => ours.MatchDsl,
            ["Diff"] = ours => ours.Diff,
            ["Diff in any order"] = ours => ours.DiffAnyOrder,
            ["Failure and report"] = ours => () => ours.FailAndReport(),
        };

        Console.WriteLine(Heading);
        foreach (var (name, match) in work.Take(2))
        {
            AtMost($"{name} / `JsonDocument.Parse`", Ratio(match(page), peers.Parse), 2.5);
            AtLeast($"JsonSchema.Net / {name}", Ratio(peers.JsonSchemaNet, match(page)), 10);
            AtMost($"{name}: MB allocated", Bytes(match(page)) / 1e6, 1);
            AtLeast($"One order: faster peer / {name}", Math.Min(Ratio(peersOne.JsonSchemaNet, match(one)), Ratio(peersOne.NJsonSchemaValidate, match(one))), 8);
        }

        AtMost("Diff / two parses and `DeepEquals`", Ratio(page.Diff, peers.DeepEquals), 1.5);
        AtLeast("JsonDiffPatch / Diff", Ratio(peers.JsonDiffPatch, page.Diff), 10);
        AtMost("Diff in any order / Diff", Ratio(page.DiffAnyOrder, page.Diff), 4);
        AtMost("Failure and report / DSL match", Ratio(() => page.FailAndReport(), page.MatchDsl), 10);
        foreach (var (name, run) in work)
        {
            AtMost($"{name} at ten times the size: time", Ratio(run(large), run(page)), 12);
            AtMost($"{name} at ten times the size: memory", Bytes(run(large)) / Bytes(run(page)), 12);
        }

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
        AtMost("A later check of one order / a match against its schema alone", Ratio(description.LaterCheck(orders: 1), LargeDescription.SchemaAlone(orders: 1)), 2);
    }

    private void MeasureScenario()
    {
        var cost = ScenarioCost.Measure();
        AtMost("A scenario / one of bare steps", cost.Ratio, 1.4);
        AtMost($"Connections for {ScenarioCost.Rows} scenarios", cost.Connections, 5);
    }

    private static double Ratio(Action first, Action second) => Enumerable.Range(0, Rounds).Select(_ => Seconds(first) / Seconds(second)).Order().ElementAt(Rounds / 2);

    private static double Seconds(Action work)
    {
        // The first call fills the pools and caches that the other side emptied.
        work();
        var (clock, calls) = (Stopwatch.StartNew(), 0);
        for (; clock.Elapsed < Turn; calls++)
        {
            work();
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

    private void AtMost(string name, double measured, double target) => Row(name, measured, $"at most {target}", measured <= target);

    private void AtLeast(string name, double measured, double target) => Row(name, measured, $"at least {target}", measured >= target);

    private void Row(string name, double measured, string target, bool isMet)
    {
        _allMet &= isMet;
        Console.WriteLine($"| {name} | {measured:0.00} | {target}{(isMet ? "" : ": MISSED")} |");
    }
}
