using System.Text;
using JsonLite.Documents;
using JsonLite.Paths;
using JsonLite.Rules;

namespace JsonLite.Sampling;

/// <summary>
/// Makes an object. It adds the keys that the object must have, then some optional ones, and then invented ones if the
/// object is a map or is still too small.
/// </summary>
internal sealed class ObjectSamples(Search search, Goal goal)
{
    private const int MostKeys = 50_000;
    private const int PercentOfOptionalKeys = 70;
    private const int MostKeysOfMap = 3;

    // Where keys have rules, one that gets no value says little about the next.
    private const int MostKeysInVain = 12;

    private readonly ObjectRule[] _rules = [.. goal.All<ObjectRule>()];
    private readonly KeySamples _keys = new(search, goal);
    private readonly int _minCount = goal.MinSize;
    private readonly int _maxCount = goal.MaxSize;
    private readonly Dictionary<string, Node> _given = MembersOf(search.Slot.Template);
    private readonly Dictionary<string, Node> _lastRejected = MembersOf(search.LastRejected);

    // The JSON of each member that has been made.
    private readonly Dictionary<string, string> _members = [];
    private Failure? _memberFailure;

    private Dice Dice => search.Dice;

    private IEnumerable<Property> Properties => _rules.SelectMany(rule => rule.Properties);

    private IEnumerable<string> ListedKeys => Properties.Select(property => property.Name);

    /// <summary>Gives the object's JSON. If none can be made, it tells the judge why and gives null.</summary>
    public string? Make()
    {
        if (_minCount > MostKeys)
        {
            search.Judge.Note(new Failure.TooLarge(search.Slot, goal.LargestMinimum!, MostKeys, "keys"));
            return null;
        }

        foreach (var key in RequiredKeys())
        {
            if (!TryAdd(key))
            {
                search.Judge.Note(_memberFailure!);
                return null;
            }
        }

        var isWild = search.RollWild();
        AddOptionalKeys(isWild);
        AddInventedKeys(isWild);
        if (_members.Count < _minCount)
        {
            search.Judge.Note(WhyTooFewKeys());
            return null;
        }

        return ToJson();
    }

    private static Dictionary<string, Node> MembersOf(Node? value)
    {
        if (value?.Type != JsonTypes.Object)
        {
            return [];
        }

        return value.Value.Children.ToDictionary(member => member.Name);
    }

    // The template's keys go first, and among them the tags. A tag rules out a wrong alternative before any work is
    // done for it.
    private IEnumerable<string> RequiredKeys()
    {
        var requiredByTemplate = _given.Keys.OrderByDescending(IsTag);
        var requiredByRules = Properties.Where(property => property.IsRequired).Select(property => property.Name);
        return requiredByTemplate.Union(requiredByRules);
    }

    private void AddOptionalKeys(bool isWild)
    {
        var optionalKeys = Dice.Shuffled(ListedKeys.Except(_members.Keys).Where(_keys.Allows));
        foreach (var key in optionalKeys)
        {
            var isWanted = RollOptionalKey(key, isWild);
            if (isWanted && _members.Count < _maxCount)
            {
                TryAdd(key);
            }
        }

        // An object that is too small takes the keys that were passed over before it takes invented ones.
        foreach (var key in optionalKeys)
        {
            if (_members.Count < _minCount && !_members.ContainsKey(key))
            {
                TryAdd(key);
            }
        }
    }

    private bool RollOptionalKey(string key, bool isWild)
    {
        if (isWild)
        {
            return Dice.FlipCoin();
        }

        // A key that takes anything, such as a placeholder, would only get noise.
        if (search.Slot.IsLean || TakesAnything(key))
        {
            return false;
        }

        return Dice.Chance(PercentOfOptionalKeys);
    }

    private void AddInventedKeys(bool isWild)
    {
        var wantedCount = Math.Max(_members.Count + RollExtraKeys(isWild), _minCount);
        wantedCount = Math.Min(wantedCount, _maxCount);

        var listedKeys = ListedKeys.ToHashSet();
        var failuresLeft = _keys.HasRules ? MostKeysInVain : 1;
        for (var attempt = 1; _members.Count < wantedCount && failuresLeft > 0; attempt++)
        {
            var key = _keys.Invent(attempt);
            if (key is not null && (listedKeys.Contains(key) || _members.ContainsKey(key)))
            {
                continue;
            }

            if (key is null || !TryAdd(key))
            {
                failuresLeft--;
            }
        }
    }

    private int RollExtraKeys(bool isWild)
    {
        var describesOtherKeys = _keys.HasRules || Array.Exists(_rules, rule => rule.Others is not null);
        var isMap = !Properties.Any() && describesOtherKeys;
        var wantsOnlyRequiredKeys = search.Slot.IsLean || _given.Count > 0;
        if (isMap && !wantsOnlyRequiredKeys)
        {
            return Dice.Between(1, MostKeysOfMap);
        }

        if (isWild)
        {
            return Dice.Between(0, 1);
        }

        return 0;
    }

    private bool TryAdd(string key)
    {
        var slot = MemberSlot(key);

        // Without this reuse, conditions inside conditions would double the work at each level.
        if (_lastRejected.TryGetValue(key, out var earlier) && search.Judge.MeetsAll(slot.Rules, earlier))
        {
            _members[key] = earlier.RawText;
            return true;
        }

        if (search.Sampler.TryFill(slot, out var value, out var failure))
        {
            _members[key] = value.RawText;
            return true;
        }

        if (_memberFailure is null || failure.IsBetterThan(_memberFailure))
        {
            _memberFailure = failure;
        }

        return false;
    }

    private Slot MemberSlot(string key)
    {
        Node? template = null;
        if (_given.TryGetValue(key, out var given))
        {
            template = given;
        }

        return search.Slot.Child(new PathStep(key), RulesFor(key), template);
    }

    private bool IsTag(string key) => Array.Exists(RulesFor(key), rule => rule is EnumRule);

    private bool TakesAnything(string key) =>
        Array.TrueForAll(RulesFor(key), rule => rule is TypeRule { Types: JsonTypes.All });

    private Rule[] RulesFor(string key)
    {
        var utf8Key = Encoding.UTF8.GetBytes(key);
        return [.. _rules.SelectMany(rule => rule.RulesFor(utf8Key))];
    }

    // If a member lacked only room, a later search with more room may succeed. Otherwise the minimum is to blame.
    private Failure WhyTooFewKeys()
    {
        if (_memberFailure is Failure.CutOff)
        {
            return _memberFailure;
        }

        return new Failure.UnmetRule(search.Slot, goal.LargestMinimum!);
    }

    // The schema's keys come in the schema's order, then the template's other keys, and then the invented ones.
    private string ToJson()
    {
        var order = ListedKeys.Union(_given.Keys).Union(_members.Keys);
        var keys = order.Where(_members.ContainsKey);
        return CompactJson.Object(keys.Select(key => (key, _members[key])));
    }
}
