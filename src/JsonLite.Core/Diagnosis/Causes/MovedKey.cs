using JsonLite.Diagnosis.Repairs;
using JsonLite.Documents;
using JsonLite.Findings;
using JsonLite.Paths;

namespace JsonLite.Diagnosis.Causes;

/// <summary>A missing key stands somewhere else nearby: deeper, higher or beside its old parent.</summary>
internal sealed class MovedKey(Evidence evidence)
{
    private const int MostMovesToName = 4;
    private const int MostMembersToSearch = 2000;
    private const int MostCandidates = 50;

    // Most objects have these keys, so to find one elsewhere is little evidence.
    private static readonly string[] CommonKeys = ["id", "name", "type", "title", "status", "code", "value", "url"];
    private static readonly string[] EnvelopeKeys = ["data", "result", "value", "payload", "body", "attributes"];

    private readonly Repair _repair = new();
    private readonly List<Move> _moves = [];
    private readonly Dictionary<Node, ILookup<string, Node>> _membersByScope = [];

    public static Story? Suspect(Evidence evidence) => new MovedKey(evidence).Find();

    private Story? Find()
    {
        foreach (var missing in evidence.AllMissingKeys)
        {
            if (!TryMoveBack(missing))
            {
                TryGatherItsKeys(missing);
            }
        }

        if (_moves.Count == 0)
        {
            return null;
        }

        RemoveEmptiedParents();
        var sentences = _moves.Take(MostMembersToSearch).Select(Describe).Distinct().Take(MostMovesToName).ToList();
        return new Story(sentences[0], _repair) { Details = sentences[1..] };
    }

    private bool TryMoveBack(Finding missing)
    {
        var namesakes = MembersNear(missing.At)[missing.KeyName!].Take(MostCandidates);
        var candidates = namesakes.Where(namesake => CouldBeIt(namesake, missing)).ToList();
        if (candidates.Count == 0)
        {
            return false;
        }

        // One that is a fault where it stands is likelier than one that is merely nearer.
        var member = candidates.FirstOrDefault(IsOutOfPlace, defaultValue: candidates[0]);
        _repair.Remove(member);
        _repair.Add(missing.At, member.Name, member);
        _moves.Add(new Move(missing, Below: "", member));
        return true;
    }

    // A missing object can have been dissolved, with its keys now one level up.
    private void TryGatherItsKeys(Finding missing)
    {
        var keys = Wanted.Keys(missing).ToHashSet();
        if (keys.Count == 0)
        {
            return;
        }

        var strangers = evidence.StrangersIn(missing.At).Take(MostCandidates);
        var members = strangers.Where(member => keys.Contains(member.Name)).ToList();
        if (members.Count == 0)
        {
            return;
        }

        var gathered = CompactJson.Object(members.Select(member => (member.Name, JsonText.Compact(member))));
        _repair.Add(missing.At, missing.KeyName!, Node.Parse(gathered));
        foreach (var member in members)
        {
            _repair.Remove(member);
            _moves.Add(new Move(missing, PathText.Key(member.Name), member));
        }
    }

    private bool CouldBeIt(Node member, Finding missing)
    {
        if (member.Contains(missing.At) || _repair.Removes(member))
        {
            return false;
        }

        if (IsOutOfPlace(member))
        {
            return true;
        }

        // Nothing complains of it where it is. Against a baseline, that means that it has always been there.
        if (missing.Fault == FaultKind.Removed)
        {
            return false;
        }

        var parent = member.Parent!.Value;
        var isInEnvelope = parent.HasKey && EnvelopeKeys.Contains(parent.Name);
        return parent.Count == 1 || isInEnvelope || !CommonKeys.Contains(member.Name);
    }

    private bool IsOutOfPlace(Node member) => member.SelfAndAncestors().Any(evidence.Unexpected.Contains);

    /// <summary>The members of the same item, or of the document. A key does not move between items.</summary>
    private ILookup<string, Node> MembersNear(Node place)
    {
        var scope = place.SelfAndAncestors().First(value => !value.HasKey);
        if (!_membersByScope.TryGetValue(scope, out var byName))
        {
            byName = MembersIn(scope).Take(MostMembersToSearch).ToLookup(member => member.Name);
            _membersByScope[scope] = byName;
        }

        return byName;
    }

    private static IEnumerable<Node> MembersIn(Node scope)
    {
        var objects = new Queue<Node>([scope]);
        while (objects.TryDequeue(out var parent))
        {
            foreach (var member in parent.Children)
            {
                yield return member;
                if (member.Type == JsonTypes.Object)
                {
                    objects.Enqueue(member);
                }
            }
        }
    }

    // A new parent that held only what has moved is a part of the same change.
    private void RemoveEmptiedParents()
    {
        foreach (var move in _moves)
        {
            var parents = move.Member.SelfAndAncestors().Skip(1).TakeWhile(IsEmptied);
            foreach (var parent in parents.TakeWhile(IsOutOfPlace))
            {
                _repair.Remove(parent);
            }
        }
    }

    private bool IsEmptied(Node parent) => parent.HasKey && parent.Children.All(_repair.Removes);

    private string Describe(Move move)
    {
        var fold = _moves.Count > 1;
        return $"{move.Missing.Path(fold)}{move.Below} has moved to {PathText.Of(move.Member, fold)}.";
    }

    /// <param name="Missing">The finding on the key.</param>
    /// <param name="Below">The step from that key to what has moved, if it is not the key itself.</param>
    /// <param name="Member">Where it is.</param>
    private sealed record Move(Finding Missing, string Below, Node Member);
}
