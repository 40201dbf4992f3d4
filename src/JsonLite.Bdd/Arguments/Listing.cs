using System.Diagnostics;
using JsonLite.Diffing;
using JsonLite.Paths;

namespace JsonLite.Bdd.Arguments;

/// <summary>What a "differs from" step says of the paths that it lists.</summary>
internal sealed class Listing
{
    /// <summary>A regex group whose text <see cref="Parse"/> reads.</summary>
    public const string Pattern = "(only|exactly)";

    private Listing(string word) => Word = word;

    /// <summary>The paths may differ, and nothing else may.</summary>
    public static Listing Only { get; } = new("only");

    /// <summary>Each path must differ, and nothing else may.</summary>
    public static Listing Exactly { get; } = new("exactly");

    public string Word { get; }

    public static Listing Parse(string word) => word switch
    {
        "only" => Only,
        "exactly" => Exactly,
        _ => throw new UnreachableException($"No step says \"{word}\" of its paths."),
    };

    public DiffPlan AddTo(DiffPlan plan, IReadOnlyList<PathQuery> paths)
    {
        if (this == Exactly)
        {
            return plan with { ExactlyIn = paths };
        }

        return plan with { OnlyIn = paths };
    }
}
