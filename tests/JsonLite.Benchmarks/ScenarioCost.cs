using System.Diagnostics;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Xml.Linq;

namespace JsonLite.Benchmarks;

/// <summary>
/// What a scenario costs under <c>dotnet test</c>, beside one whose bare steps only send and parse. Both are rows of
/// one outline, so that they take turns, and each side's time is the median of those that the test runner reports.
/// </summary>
/// <param name="Ratio">The time of a scenario of ours, divided by that of a bare one.</param>
/// <param name="Connections">How many connections all of ours used.</param>
public sealed record ScenarioCost(double Ratio, int Connections)
{
    public const int Rows = 300;

    private const int Runs = 5;

    private const string Outline = """
        Feature: Cost
          Scenario Outline: Row
            When <request>
            Then <status>
            And <schema>
            And <baseline>
            Examples:
              | side | request | status | schema | baseline |
        """;

    /// <summary>The median ratio of several runs, and the most connections that any of them used.</summary>
    public static ScenarioCost Measure()
    {
        var project = ProjectFolder();
        var rows = Enumerable.Range(1, Rows).SelectMany(row => new[] { OurRow(row), BareRow(row) });
        File.WriteAllLines(Path.Combine(project, "Cost.feature"), rows.Prepend(Outline));
        RunDotnet("build", project, "--configuration", "Release", "--disable-build-servers");

        var runs = Enumerable.Range(0, Runs).Select(_ => MeasureOneRun(project)).ToList();
        var medianRatio = runs.Select(run => run.Ratio).Order().ElementAt(Runs / 2);
        return new ScenarioCost(medianRatio, runs.Max(run => run.Connections));
    }

    private static ScenarioCost MeasureOneRun(string project)
    {
        var results = Directory.CreateTempSubdirectory("jsonlite-");
        try
        {
            var reportFile = Path.Combine(results.FullName, "report.trx");
            var connectionsFile = Path.Combine(results.FullName, "connections.txt");
            RunDotnet(
                "test", project, "--configuration", "Release", "--no-build",
                "--logger", $"trx;LogFileName={reportFile}",
                "--environment", $"CONNECTIONS_FILE={connectionsFile}");

            var report = XDocument.Load(reportFile);
            var connections = int.Parse(File.ReadAllText(connectionsFile), CultureInfo.InvariantCulture);
            return new ScenarioCost(MedianTime(report, "ours") / MedianTime(report, "bare"), connections);
        }
        finally
        {
            results.Delete(recursive: true);
        }
    }

    private static string OurRow(int page) => Row(
        "ours",
        $"I send a GET request to \"/orders?page={page}\"",
        "the response status is 200",
        "the response matches schema \"orders.jsd\"",
        "the response differs from \"orders.json\" only in \"$.orders[*].traceId\" and \"$.orders[*].updatedAt\"");

    private static string BareRow(int page) => Row(
        "bare",
        $"I fetch \"/orders?page={page}\"",
        "the answer's status is 200",
        "the answer parses",
        "the answer is not empty");

    private static string Row(params string[] cells) => $"| {string.Join(" | ", cells)} |";

    private static string ProjectFolder([CallerFilePath] string thisFile = "") =>
        Path.Combine(Path.GetDirectoryName(thisFile), "Scenarios");

    private static void RunDotnet(params string[] arguments)
    {
        var start = new ProcessStartInfo("dotnet", arguments) { RedirectStandardOutput = true };
        start.Environment["REQNROLL_TELEMETRY_ENABLED"] = "0";

        // A build node that stayed would keep the output open.
        start.Environment["MSBUILDDISABLENODEREUSE"] = "1";

        using var process = Process.Start(start);
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        if (process.ExitCode != 0)
        {
            throw new InvalidOperationException($"dotnet {arguments[0]} failed.\n{output}");
        }
    }

    private static TimeSpan MedianTime(XDocument report, string side)
    {
        var times = report.Descendants(report.Root.Name.Namespace + "UnitTestResult")
            .Where(result => result.Attribute("testName").Value.Contains($"side: \"{side}\""))
            .Select(result => TimeSpan.Parse(result.Attribute("duration").Value, CultureInfo.InvariantCulture))
            .Order()
            .ToList();
        if (times.Count != Rows)
        {
            throw new InvalidOperationException($"The report has {times.Count} rows for \"{side}\", and not {Rows}.");
        }

        return times[Rows / 2];
    }
}
