using BenchmarkDotNet.Attributes;

namespace JsonLite.Benchmarks;

/// <summary>From UTF-8 bytes to the verdict, with the schema already loaded. A wrong verdict stops the run.</summary>
public class Ours
{
    private static readonly DiffOptions Ignoring = new() { OnlyIn = ["$.orders[*].traceId", "$.orders[*].updatedAt"] };
    private static readonly DiffOptions InAnyOrder = Ignoring with { Unordered = ["$.orders"] };

    private readonly LiteSchema _lite = LiteSchema.Load(Workload.SchemaPath("jsl"));
    private readonly LiteSchema _dsl = LiteSchema.Load(Workload.SchemaPath("jsd"));
    private byte[] _page;
    private byte[] _rerun;
    private byte[] _shuffled;
    private byte[] _broken;

    [Params(1, 10_000, 100_000)]
    public int Orders { get; set; }

    [GlobalSetup]
    public void Generate()
    {
        _page = Workload.Orders(Orders);
        _rerun = Workload.Orders(Orders, rerun: true);
        _shuffled = Workload.Orders(Orders, rerun: true, shuffle: true);
        _broken = Workload.Orders(Orders, broken: true);
    }

    [Benchmark]
    public void MatchLite() => _lite.Check(_page).ThrowIfFailed();

    [Benchmark]
    public void MatchDsl() => _dsl.Check(_page).ThrowIfFailed();

    [Benchmark]
    public void Diff() => JsonDiff.Compare(_page, _rerun, Ignoring).ThrowIfFailed();

    [Benchmark]
    public void DiffAnyOrder() => JsonDiff.Compare(_page, _shuffled, InAnyOrder).ThrowIfFailed();

    [Benchmark]
    public string FailAndReport()
    {
        var result = _dsl.Check(_broken);
        if (result.IsMatch)
        {
            throw new InvalidOperationException("It should fail.");
        }

        return result.ToString();
    }
}
