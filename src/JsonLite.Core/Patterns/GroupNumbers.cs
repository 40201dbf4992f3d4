using System.Globalization;

namespace JsonLite.Patterns;

/// <summary>Numbers a pattern's capturing groups in the order in which they open, named or not.</summary>
internal sealed class GroupNumbers
{
    private readonly Dictionary<string, int> _numbersByName = [];
    private int _count;

    public void AddUnnamed() => _count++;

    /// <exception cref="ArgumentException">An earlier group has this name.</exception>
    public void AddNamed(string name)
    {
        _count++;
        if (!_numbersByName.TryAdd(name, _count))
        {
            throw new ArgumentException($"Two groups are named {name}.");
        }
    }

    /// <summary>The number of the group that a reference means, as the digits to write in a pattern.</summary>
    /// <exception cref="ArgumentException">No earlier group has this name.</exception>
    public string NumberOf(string nameOrNumber)
    {
        if (nameOrNumber.All(char.IsAsciiDigit))
        {
            return nameOrNumber;
        }

        if (!_numbersByName.TryGetValue(nameOrNumber, out var number))
        {
            throw new ArgumentException($"No earlier group is named {nameOrNumber}.");
        }

        return number.ToString(CultureInfo.InvariantCulture);
    }
}
