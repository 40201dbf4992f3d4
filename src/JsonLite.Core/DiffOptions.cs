using JsonLite.Documents;
using JsonLite.Interpolation;

namespace JsonLite;

/// <summary>
/// What a comparison lets pass. Nothing is ignored by default. A path is JSONPath (<c>$..updatedAt</c>), a JSON Pointer
/// (<c>/items/0</c>), or JSONPath without the <c>$.</c>. A bare name means the top-level key of that name and no other.
/// </summary>
public sealed record DiffOptions
{
    /// <summary>The paths at or under which the documents may differ. A listed key may change, come or go.</summary>
    public IReadOnlyList<string> OnlyIn { get; init; } = [];

    /// <summary>Like <see cref="OnlyIn"/>, but each of these paths must differ.</summary>
    public IReadOnlyList<string> ExactlyIn { get; init; } = [];

    /// <summary>
    /// The paths of arrays whose items may come in any order. Each item still needs a partner of its own, and arrays
    /// inside the items keep their order.
    /// </summary>
    public IReadOnlyList<string> Unordered { get; init; } = [];

    /// <summary>
    /// For the path of an array, the key that identifies its items: <c>PairBy = { ["items"] = "sku" }</c>.
    /// </summary>
    public Dictionary<string, string> PairBy { get; init; } = [];

    /// <summary>Two numbers count as the same if they are no further apart than this.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is negative.</exception>
    public decimal Tolerance
    {
        get;
        init
        {
            if (value < 0)
            {
                throw new ArgumentOutOfRangeException(nameof(value), "A tolerance cannot be negative.");
            }

            field = value;
        }
    }

    /// <summary>
    /// Whether two ISO 8601 times with an offset count as the same if they name the same instant, to the last digit. A
    /// time without an offset is compared as text.
    /// </summary>
    public bool TimesAsInstants { get; init; }

    /// <summary>
    /// The paths of ids that may change, as long as old and new ids correspond one to one over all these paths. An id
    /// is a string or a number. A path to an array means its items, and a path to an object means its keys.
    /// </summary>
    public IReadOnlyList<string> ConsistentIds { get; init; } = [];

    /// <summary>
    /// For a path, the DSL rule that the new values there must fit: <c>Rules = { ["id"] = "uuid" }</c>. A rule excuses
    /// no difference, so list its path in <see cref="OnlyIn"/> too.
    /// </summary>
    public Dictionary<string, string> Rules { get; init; } = [];

    /// <summary>
    /// The values to fill in for <c>${name}</c> in the baseline: <c>Variables = { ["id"] = 7 }</c>. Without any, the
    /// baseline is literal. With some, it is never updated and gets no received file.
    /// </summary>
    public Dictionary<string, object?> Variables { get; init; } = [];

    /// <summary>The limits for both documents.</summary>
    public JsonLimits Limits { get; init; } = JsonLimits.Default;

    /// <summary>The variables as JSON, or null if there are none.</summary>
    internal Variables? ReadVariables()
    {
        Node ToJson(object? value) => JsonInput.OfObject(value).Read(new Origin("variable"), Limits).Root;

        return GivenVariables.Of(Variables.ToDictionary(entry => entry.Key, entry => ToJson(entry.Value)));
    }
}
