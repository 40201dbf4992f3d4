using JsonLite.Documents;
using JsonLite.Patterns;

namespace JsonLite.Inference;

/// <summary>
/// What has been seen at one place of many documents. It keeps keys and types, and never a value or a document.
/// </summary>
/// <param name="findsFormats">Whether to look for formats such as <c>uuid</c> in strings.</param>
internal sealed class Shape(bool findsFormats)
{
    // A longer string is a document of its own, and is not worth running each format's regex on.
    private const int MostBytesInFormat = 8192;

    private readonly Dictionary<string, Shape> _members = [];
    private long _objectCount;

    /// <summary>How many values were added.</summary>
    public long Count { get; private set; }

    /// <summary>The types of all the values.</summary>
    public JsonTypes Types { get; private set; }

    /// <summary>The format that all the strings have, if there is one.</summary>
    public TextFormat? Format { get; private set; }

    /// <summary>The items of all the arrays, or null if none had any.</summary>
    public Shape? Items { get; private set; }

    /// <summary>The keys of all the objects, in the order in which they first came.</summary>
    public IEnumerable<ShapeKey> Keys
    {
        get
        {
            foreach (var (name, member) in _members)
            {
                var isOptional = member.Count < _objectCount;
                yield return new ShapeKey(name, member, isOptional);
            }
        }
    }

    /// <summary>Says whether some value had one of these types.</summary>
    public bool Has(JsonTypes types) => (Types & types) != JsonTypes.None;

    public void Add(Node value)
    {
        CallStack.EnsureRoom();
        if (value.Type == JsonTypes.String && findsFormats)
        {
            NarrowFormat(value);
        }

        if (value.Type == JsonTypes.Object)
        {
            _objectCount++;
        }

        Count++;
        Types |= value.Type;
        foreach (var child in value.Children)
        {
            ShapeFor(child).Add(child);
        }
    }

    private static bool IsInFormat(Node text, TextFormat format) =>
        text.Utf8.Length <= MostBytesInFormat && format.Pattern.IsMatch(text.Utf8);

    // The first string proposes a format, and any later one can rule it out.
    private void NarrowFormat(Node text)
    {
        var isFirstString = !Has(JsonTypes.String);
        if (isFirstString)
        {
            Format = FindFormat(text);
        }
        else if (Format is not null && !IsInFormat(text, Format))
        {
            Format = null;
        }
    }

    private static TextFormat? FindFormat(Node text) =>
        TextFormat.All.FirstOrDefault(format => IsInFormat(text, format));

    // Each key has a shape of its own, while all items share one.
    private Shape ShapeFor(Node child)
    {
        if (!child.HasKey)
        {
            Items ??= new Shape(findsFormats);
            return Items;
        }

        var name = child.Name;
        if (!_members.TryGetValue(name, out var member))
        {
            member = new Shape(findsFormats);
            _members[name] = member;
        }

        return member;
    }
}
