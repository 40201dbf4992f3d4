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
        // A forced collection hands memory back to the system. A small page would share the cost of getting it again among many calls, and a large one not.
        var job = Job.Default.WithWarmupCount(5).WithIterationCount(15).WithGcForce(false);
        var config = DefaultConfig.Instance.AddJob(job).AddDiagnoser(MemoryDiagnoser.Default).WithOptions(ConfigOptions.JoinSummary);

        // Any other arguments go to BenchmarkDotNet, such as --filter.
        var summaries = BenchmarkSwitcher.FromTypes([typeof(Ours), typeof(Peers)]).Run(args is [] ? ["--filter", "*"] : args, config);
        return summaries.SelectMany(summary => summary.Reports).All(report => report.Success) ? 0 : 1;
}
