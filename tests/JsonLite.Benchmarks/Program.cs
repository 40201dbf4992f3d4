using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using JsonLite.Benchmarks;

switch (args)
{
    case ["targets"]:
        return new Targets().Print() ? 0 : 1;
    case ["targets", "choices"]:
        return new Targets().PrintChoices() ? 0 : 1;
    case ["targets", "scenario"]:
        return new Targets().PrintScenario() ? 0 : 1;
    case ["targets", "openapi"]:
        return new Targets().PrintOpenApi() ? 0 : 1;
    case [LargeDescription.FirstCheckCommand, var path]:
        LargeDescription.RunFirstCheck(path);
        return 0;
    case ["first"]:
        FirstAssertion.Print();
        return 0;
    case ["first", var name]:
        FirstAssertion.RunOne(name);
        return 0;
    case ["hard"]:
        return HardCases.Print() ? 0 : 1;
    case ["hard", var name]:
        HardCases.RunOne(name);
        return 0;
    default:
        return RunBenchmarkDotNet(args) ? 0 : 1;
}

// Any other arguments go to BenchmarkDotNet, such as --filter.
static bool RunBenchmarkDotNet(string[] arguments)
{
    if (arguments is [])
    {
        arguments = ["--filter", "*"];
    }

    // A forced collection hands memory back to the system. A small page would share the cost of getting it again among
    // many calls, and a large one would not.
    var job = Job.Default.WithWarmupCount(5).WithIterationCount(15).WithGcForce(false);
    var config = DefaultConfig.Instance.AddJob(job).AddDiagnoser(MemoryDiagnoser.Default).WithOptions(ConfigOptions.JoinSummary);

    var summaries = BenchmarkSwitcher.FromTypes([typeof(Ours), typeof(Peers)]).Run(arguments, config);
    return summaries.SelectMany(summary => summary.Reports).All(report => report.Success);
}
