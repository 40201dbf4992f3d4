using System.Runtime.CompilerServices;
using System.Text;
using JsonLite.Documents;

namespace JsonLite.Rules;

/// <summary>
/// Tells which of some rules a value of one type might match, without trying each. Every rule is filed under its most
/// telling <see cref="Clues">clue</see>: the values that it lists, a tag, or a required key. A rule without one is on
/// every shortlist.
/// </summary>
internal sealed class Shortlist
{
    // If the lists for a value do not fit in this many positions, all the rules are tried.
    private const int MostToJoin = 32;

    // For so few rules, looking a value up takes as long as trying them.
    private const int MostToTryOnScalar = 3;

    // Each of these holds positions in the list of rules, in ascending order.
    private readonly int[] _ofRightType;
    private int[] _unfiled;
    private ValueIndex? _byValue;
    private TagIndex[] _byTag = [];
    private int[][] _byKey = [];
    private KeyTable? _keys;

    /// <param name="rules">The rules to choose among.</param>
    /// <param name="type">The type of the values that will be asked about.</param>
    public Shortlist(Rule[] rules, JsonTypes type)
    {
        var clues = new Clues();
        _ofRightType = [.. Enumerable.Range(0, rules.Length).Where(position => clues.MayTake(rules[position], type))];
        _unfiled = _ofRightType;
        if (type == JsonTypes.Object && _ofRightType.Length > 1)
        {
            FileByKeys(_ofRightType.ToDictionary(position => position, position => clues.KeysOf(rules[position])));
        }
        else if (type != JsonTypes.Array && _ofRightType.Length > MostToTryOnScalar)
        {
            FileByValues(_ofRightType.Select(position => (position, clues.ValuesOf(rules[position]))));
        }
    }

    /// <summary>Gives the positions of the rules that the value might match, in ascending order.</summary>
    /// <param name="value">A value of this shortlist's type.</param>
    /// <param name="room">A <see cref="Room"/>, which the result may lie in.</param>
    public ReadOnlySpan<int> For(Node value, Span<int> room)
    {
        var union = new Union(_unfiled, room);
        if (_byValue is not null)
        {
            union.Add(_byValue.For(value));
        }

        foreach (var tag in _byTag)
        {
            union.Add(tag.For(value));
        }

        if (_keys is not null)
        {
            foreach (var member in value.Children)
            {
                var index = _keys.IndexOf(member.Key);
                if (index != KeyTable.NotListed)
                {
                    union.Add(_byKey[index]);
                }
            }
        }

        return union.HasOverflowed ? _ofRightType : union.Positions;
    }

    private void FileByValues(IEnumerable<(int Position, Node[]? Values)> rules)
    {
        var listing = rules.Where(rule => rule.Values is not null).ToList();
        if (listing.Count > 0)
        {
            _byValue = new ValueIndex(listing!);
            _unfiled = [.. _ofRightType.Except(listing.Select(rule => rule.Position))];
        }
    }

    private void FileByKeys(Dictionary<int, Dictionary<string, KeyClue>> keysByPosition)
    {
        var filings = new FilingClerk(keysByPosition).FileAll();
        _unfiled = [.. _ofRightType.Except(filings.Select(filing => filing.Position))];

        var byTag = filings.Where(filing => filing.IsByTag).GroupBy(filing => filing.Key);
        _byTag = [.. byTag.Select(sameKey => new TagIndex(sameKey.Key, [.. sameKey]))];

        var byKey = filings.Where(filing => !filing.IsByTag).GroupBy(filing => filing.Key).ToList();
        if (byKey.Count > 0)
        {
            _keys = new KeyTable([.. byKey.Select(sameKey => Encoding.UTF8.GetBytes(sameKey.Key))]);
            _byKey = [.. byKey.Select(sameKey => sameKey.Select(filing => filing.Position).ToArray())];
        }
    }

    /// <summary>Space on the caller's stack in which to join lists, so that a match allocates nothing.</summary>
    [InlineArray(MostToJoin)]
    internal struct Room
    {
        private int _first;
    }

    /// <summary>The rules that list each value.</summary>
    private sealed class ValueIndex
    {
        private readonly ValueTable _values;
        private readonly int[][] _positions;

        public ValueIndex(List<(int Position, Node[] Values)> rules)
        {
            _values = new ValueTable(rules.SelectMany(rule => rule.Values));
            var listings = rules.SelectMany(rule => rule.Values, (rule, value) => (rule.Position, Value: value));
            var byValue = listings.ToLookup(listing => _values.IndexOf(listing.Value), listing => listing.Position);
            _positions = [.. Enumerable.Range(0, _values.Count).Select(index => byValue[index].Distinct().ToArray())];
        }

        public int[] For(Node value)
        {
            var index = _values.IndexOf(value);
            if (index == ValueTable.NotListed)
            {
                return [];
            }

            return _positions[index];
        }
    }

    /// <summary>The rules that are filed under the values of one key.</summary>
    private sealed class TagIndex(string key, Filing[] filings)
    {
        private readonly byte[] _key = Encoding.UTF8.GetBytes(key);
        private readonly ValueIndex _byValue =
            new([.. filings.Select(filing => (filing.Position, filing.Clue.Values!))]);

        private readonly int[] _withoutKey =
            [.. filings.Where(filing => !filing.Clue.IsRequired).Select(filing => filing.Position)];

        public int[] For(Node owner)
        {
            var tag = owner.Find(_key);
            return tag is null ? _withoutKey : _byValue.For(tag.Value);
        }
    }

    /// <summary>Joins ascending lists that have no position in common. It copies only if two are not empty.</summary>
    private ref struct Union(ReadOnlySpan<int> first, Span<int> room)
    {
        private readonly Span<int> _room = room;

        public ReadOnlySpan<int> Positions { get; private set; } = first;

        public bool HasOverflowed { get; private set; }

        public void Add(int[] more)
        {
            if (more.Length == 0)
            {
                return;
            }

            if (Positions.IsEmpty)
            {
                Positions = more;
                return;
            }

            var count = Positions.Length + more.Length;
            if (count > _room.Length)
            {
                HasOverflowed = true;
                return;
            }

            Positions.CopyTo(_room);
            more.CopyTo(_room[Positions.Length..]);
            _room[..count].Sort();
            Positions = _room[..count];
        }
    }
}
