using JsonLite.Documents;

namespace JsonLite.Diffing.Arrays;

/// <summary>Gives the hashes that stand in for ids, whose own text says nothing about an item's partner.</summary>
internal interface IIdLabels
{
    /// <summary>The hash to use for a value, or null if it is not an id.</summary>
    long? LabelOfValue(Node value);

    /// <summary>The hash to use for a member's key, or null if that is not an id.</summary>
    long? LabelOfKey(Node member);
}
