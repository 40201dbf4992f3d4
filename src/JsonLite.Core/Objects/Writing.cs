using JsonLite.Findings;

namespace JsonLite.Objects;

/// <summary>
/// What is known of the object that this thread is writing. The serialiser gives its callbacks no state of their own,
/// and calls them on the thread that called it.
/// </summary>
internal sealed class Writing : IDisposable
{
    [ThreadStatic]
    private static Writing? _current;

    // A getter may itself write an object.
    private readonly Writing? _outer = _current;

    private readonly HashSet<object> _open = new(ReferenceEqualityComparer.Instance);
    private readonly List<Warning> _warnings = [];

    public Writing() => _current = this;

    /// <summary>The writing in progress. There is none if a user's converter has kept our options for later.</summary>
    public static Writing? Current => _current;

    public IReadOnlyList<Warning> Warnings => _warnings;

    /// <summary>Adds a warning, unless another object of the same type has given it.</summary>
    public void Warn(Warning warning)
    {
        if (!_warnings.Contains(warning))
        {
            _warnings.Add(warning);
        }
    }

    /// <exception cref="JsonLiteException">The object is being written already, so it holds itself.</exception>
    public void Enter(object value)
    {
        if (!_open.Add(value))
        {
            throw new JsonLiteException(
                $"The {TypeNames.Of(value.GetType())} holds itself, and JSON cannot hold a cycle. "
                + "Mark the property that leads back [JsonIgnore], or pass an anonymous object.");
        }
    }

    public void Leave(object value) => _open.Remove(value);

    public void Dispose() => _current = _outer;
}
