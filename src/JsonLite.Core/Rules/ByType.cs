using System.Numerics;
using JsonLite.Documents;

namespace JsonLite.Rules;

/// <summary>
/// Keeps something for each type of value, and makes it when a value of that type first needs it. By then every
/// reference is linked. Threads share it without a lock, since a race only makes an equal one twice.
/// </summary>
internal sealed class ByType<T>(Func<JsonTypes, T> make)
    where T : class
{
    private readonly T?[] _made = new T?[BitOperations.PopCount((uint)JsonTypes.All)];

    /// <param name="type">The type of one value.</param>
    public T For(JsonTypes type) => _made[BitOperations.TrailingZeroCount((uint)type)] ??= make(type);
}
