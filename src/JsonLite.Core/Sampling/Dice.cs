using System.Numerics;

namespace JsonLite.Sampling;

/// <summary>
/// Makes seeded random choices with the SplitMix64 generator, because <see cref="Random"/> does not promise the same
/// sequence on every runtime.
/// </summary>
/// <remarks>
/// All the choices of one sample come from one sequence. To add, drop or reorder a draw anywhere in the sampler
/// therefore changes the document that a seed gives. Even a choice among one option uses up a draw.
/// </remarks>
internal sealed class Dice(long seed)
{
    private ulong _state = (ulong)seed;

    /// <summary>Draws a number from <paramref name="least"/> to <paramref name="most"/>, both included.</summary>
    public int Between(int least, int most)
    {
        var possibilities = (ulong)((long)most - least + 1);
        var offset = (long)(Next() % possibilities);
        return (int)(least + offset);
    }

    /// <summary>Draws a number from 0 to <paramref name="most"/>. The result never has more than 64 bits.</summary>
    public BigInteger UpTo(BigInteger most) => Next() % (most + 1);

    public bool Chance(int percent) => Between(0, 99) < percent;

    public bool FlipCoin() => Chance(percent: 50);

    public T Pick<T>(IReadOnlyList<T> choices) => choices[Between(0, choices.Count - 1)];

    public string Text(string alphabet, int length)
    {
        var characters = new char[length];
        for (var index = 0; index < length; index++)
        {
            characters[index] = alphabet[Between(0, alphabet.Length - 1)];
        }

        return new string(characters);
    }

    public T[] Shuffled<T>(IEnumerable<T> items)
    {
        var shuffled = items.ToArray();
        for (var last = shuffled.Length - 1; last > 0; last--)
        {
            var other = Between(0, last);
            (shuffled[last], shuffled[other]) = (shuffled[other], shuffled[last]);
        }

        return shuffled;
    }

    // These numbers are part of the definition of SplitMix64.
    private ulong Next()
    {
        _state += 0x9E3779B97F4A7C15;
        var mixed = _state;
        mixed = (mixed ^ (mixed >> 30)) * 0xBF58476D1CE4E5B9;
        mixed = (mixed ^ (mixed >> 27)) * 0x94D049BB133111EB;
        return mixed ^ (mixed >> 31);
    }
}
