namespace JsonLite.Documents.Yaml;

/// <summary>
/// A value of a YAML text. An alias is the very object that has the anchor, so nothing is copied until the whole text
/// is known to be within the limits.
/// </summary>
internal abstract class YamlValue(LineAndColumn place)
{
    public LineAndColumn Place => place;

    /// <summary>The number of levels of lists and mappings in this value, itself included.</summary>
    public abstract int Height { get; }

    protected static int HeightAbove(IEnumerable<YamlValue> children) =>
        1 + children.Select(child => child.Height).DefaultIfEmpty().Max();
}

/// <param name="place">Where it starts.</param>
/// <param name="text">Its content, which is what counts when it is a key.</param>
/// <param name="json">The same as a JSON value.</param>
internal sealed class YamlScalar(LineAndColumn place, string text, string json) : YamlValue(place)
{
    public string Text => text;

    public string Json => json;

    public override int Height => 0;
}

internal sealed class YamlList(LineAndColumn place, List<YamlValue> items) : YamlValue(place)
{
    public List<YamlValue> Items { get; } = items;

    public override int Height { get; } = HeightAbove(items);
}

internal sealed class YamlMapping(LineAndColumn place, List<YamlMember> members) : YamlValue(place)
{
    public List<YamlMember> Members { get; } = members;

    public override int Height { get; } = HeightAbove(members.Select(member => member.Value));
}

internal readonly record struct YamlMember(YamlScalar Key, YamlValue Value);
