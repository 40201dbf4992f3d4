using System.Globalization;
using JsonLite.Dialects.Dsl;
using JsonLite.Diffing.Places;
using JsonLite.Diffing.Scalars;
using JsonLite.Documents;
using JsonLite.Matching;
using JsonLite.Paths;

namespace JsonLite.Diffing;

/// <summary>What a comparison lets pass: the parsed form of <see cref="DiffOptions"/>, steps or flags.</summary>
internal sealed record DiffPlan
{
    /// <summary>The paths that may differ.</summary>
    public IReadOnlyList<PathQuery> OnlyIn { get; init; } = [];

    /// <summary>The paths that must differ.</summary>
    public IReadOnlyList<PathQuery> ExactlyIn { get; init; } = [];

    /// <summary>The paths of the arrays whose items may come in any order.</summary>
    public IReadOnlyList<PathQuery> Unordered { get; init; } = [];

    /// <summary>The keys that identify the items of some arrays. Of two keys for one array, the later counts.</summary>
    public IReadOnlyList<PairingKey> PairBy { get; init; } = [];

    /// <summary>How far apart two numbers may be.</summary>
    public Number Tolerance { get; init; }

    /// <summary>Whether two times are the same if they name the same instant.</summary>
    public bool TimesAsInstants { get; init; }

    /// <summary>The paths of the ids, which may change as long as old and new ones correspond one to one.</summary>
    public IReadOnlyList<PathQuery> ConsistentIds { get; init; } = [];

    /// <summary>What the new values at listed paths must be.</summary>
    public IReadOnlyList<PathCheck> Rules { get; init; } = [];

    /// <summary>All the paths at or under which a difference is excused.</summary>
    public IReadOnlyList<PathQuery> Listed => [.. OnlyIn, .. ExactlyIn];

    public Leniency Leniency => new(Tolerance, TimesAsInstants);

    public static DiffPlan Of(DiffOptions options) => new()
    {
        OnlyIn = ParsePaths(options.OnlyIn),
        ExactlyIn = ParsePaths(options.ExactlyIn),
        Unordered = ParsePaths(options.Unordered),
        PairBy = [.. options.PairBy.Select(entry => new PairingKey(PathQuery.Parse(entry.Key), entry.Value))],
        Tolerance = ParseTolerance(options.Tolerance.ToString(CultureInfo.InvariantCulture)),
        TimesAsInstants = options.TimesAsInstants,
        ConsistentIds = ParsePaths(options.ConsistentIds),
        Rules = [.. options.Rules.Select(entry => ParseRule(entry.Key, entry.Value))],
    };

    /// <summary>Reads a path and the DSL rule for its values.</summary>
    public static PathCheck ParseRule(string path, string rule)
    {
        var reader = new DslRuleReader(SchemaOptions.Default);
        return new PathCheck(PathQuery.Parse(path), reader.ReadAlone(rule, description: $"rule for {path}"));
    }

    public static Number ParseTolerance(string text)
    {
        var tolerance = Number.TryParse(text);
        if (tolerance is null || tolerance.Value.Sign < 0)
        {
            throw new JsonLiteException(
                "A tolerance is a number of 0 or more, written with a point like 0.01, "
                + $"but found {JsonText.Quote(text)}.");
        }

        return tolerance.Value;
    }

    /// <summary>Starts all the plan's paths, for one walk over two documents.</summary>
    public PathState StateAtRoot() => PathState.AtRoot(Listed, Unordered, PairBy);

    private static PathQuery[] ParsePaths(IReadOnlyList<string> paths) => [.. paths.Select(PathQuery.Parse)];
}
