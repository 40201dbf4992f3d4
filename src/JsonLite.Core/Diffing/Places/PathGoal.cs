namespace JsonLite.Diffing.Places;

/// <summary>What a path says about the places that it selects.</summary>
internal abstract record PathGoal
{
    /// <summary>The values there may differ.</summary>
    public sealed record Listed : PathGoal;

    /// <summary>The items of the arrays there may come in any order.</summary>
    public sealed record Unordered : PathGoal;

    /// <summary>The items of the arrays there are paired by a key.</summary>
    public sealed record Paired(PairingKey Key) : PathGoal;
}
