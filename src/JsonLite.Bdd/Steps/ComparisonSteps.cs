using JsonLite.Bdd.Arguments;
using JsonLite.Bdd.Running;
using JsonLite.Bdd.State;
using JsonLite.Diffing;
using JsonLite.Diffing.Places;
using JsonLite.Paths;
using Reqnroll;
using static JsonLite.Bdd.Steps.Words;

namespace JsonLite.Bdd.Steps;

/// <summary>The steps that say how the rest of a scenario compares a response with a baseline.</summary>
[Binding]
internal sealed class ComparisonSteps(Scenario scenario, ComparisonSettings comparison, SetupRunner setup)
{
    [StepDefinition("^arrays at (.+) are compared in any order$")]
    public void AnyOrder(string paths) => setup.Run(() =>
    {
        var arrays = PathList.Split(paths).ConvertAll(ParsePath);
        comparison.AddUnordered(arrays);
    });

    [StepDefinition($"^arrays at (.+) are paired by {Quoted}$")]
    public void PairedBy(string paths, string key) => setup.Run(() =>
    {
        PairingKey KeyFor(string path) => new(ParsePath(path), scenario.Variables.Fill(key));

        comparison.AddPairingKeys(PathList.Split(paths).ConvertAll(KeyFor));
    });

    [StepDefinition($"^numbers are compared within {Amount}$")]
    public void Within(string amount) => setup.Run(() =>
    {
        var tolerance = DiffPlan.ParseTolerance(scenario.Variables.Fill(amount));
        comparison.SetTolerance(tolerance);
    });

    [StepDefinition("^times are compared as instants$")]
    public void AsInstants() => setup.Run(comparison.CompareTimesAsInstants);

    [StepDefinition("^ids at (.+) may change consistently$")]
    public void ConsistentIds(string paths) => setup.Run(() =>
    {
        var ids = PathList.Split(paths).ConvertAll(ParsePath);
        comparison.AddConsistentIds(ids);
    });

    private PathQuery ParsePath(string path) => PathTemplate.Parse(path, scenario.Variables);
}
