using JsonLite.Documents;
using JsonLite.Matching;

namespace JsonLite.Diffing.Ids;

/// <summary>
/// Searches for links under which the documents are the same. README.md in this folder says why it need not try every
/// combination of choices.
/// </summary>
/// <param name="board">The documents, with no links yet. If the search fails, they are left that way.</param>
/// <param name="mayNeedToTakeOver">Whether a row can fit two columns that are not the same as each other.</param>
internal sealed class IdSearch(Board board, bool mayNeedToTakeOver)
{
    // The search may do this much work, which takes about two seconds, and some more for each value of the baseline.
    private const int LeastWork = 2_000_000;
    private const int WorkPerValue = 50;

    private readonly long _mostWork = LeastWork + ((long)WorkPerValue * board.Old.Ids.Root.Size);
    private readonly Dictionary<Node, Claim> _claimsByColumn = [];

    /// <summary>Whether the search has done all the work that it may, so that its failure proves nothing.</summary>
    public bool IsExhausted => board.Work > _mostWork;

    /// <returns>Whether it found such links, and has made them.</returns>
    public bool Run()
    {
        var roots = board.MeetAtRoots();
        var links = Board.TryToLink(roots);
        if (links is null)
        {
            return false;
        }

        if (roots.Pools.Count == 0)
        {
            return true;
        }

        board.Open(roots.Pools);
        board.ColorByCluster();
        board.RefineColors();
        if (PlaceAll(board.AllWaiting(), leader: null))
        {
            return true;
        }

        var firstClaims = _claimsByColumn.Values.Where(claim => claim.Leader is null).ToList();
        firstClaims.ForEach(Withdraw);
        board.Close(roots.Pools);
        board.ResetColors();
        links.ForEach(link => link.Break());
        return false;
    }

    private bool PlaceAll(List<LookAlikes> groups, Claim? leader)
    {
        if (groups.Exists(group => group.Seekers.Count != group.Columns.Count))
        {
            return false;
        }

        foreach (var seeker in groups.SelectMany(group => group.Seekers))
        {
            if (board.Old.IsWaiting(seeker.Row) && !Place(seeker, leader, new Shuffle()))
            {
                return false;
            }
        }

        return true;
    }

    /// <param name="seeker">The row that needs a column.</param>
    /// <param name="leader">The claim that calls for it.</param>
    /// <param name="shuffle">What has been tried to make room for the row.</param>
    private bool Place(Seeker seeker, Claim? leader, Shuffle shuffle)
    {
        CallStack.EnsureRoom();
        foreach (var column in seeker.LookAlikes.WaitingColumnsFor(seeker, board.New))
        {
            if (IsExhausted)
            {
                return false;
            }

            if (TryToClaim(seeker, column, leader) is not null)
            {
                return true;
            }
        }

        return mayNeedToTakeOver && PlaceByTakingOver(seeker, leader, shuffle);
    }

    /// <summary>Tries the columns that other rows have taken, for a row that no waiting column fits.</summary>
    private bool PlaceByTakingOver(Seeker seeker, Claim? leader, Shuffle shuffle)
    {
        bool CannotBeTakenOver(Node column)
        {
            var rival = FollowerThatTook(column, leader);
            return rival is null || shuffle.Disturbed.Contains(rival);
        }

        var untried = shuffle.UntriedIn(seeker.LookAlikes);
        foreach (var column in seeker.LookAlikes.ColumnsFor(seeker, untried, isGone: CannotBeTakenOver))
        {
            if (IsExhausted)
            {
                return false;
            }

            if (TryToTakeOver(seeker, column, leader, shuffle))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Takes a column from the row that has it, if that row can be placed elsewhere.</summary>
    private bool TryToTakeOver(Seeker seeker, Node column, Claim? leader, Shuffle shuffle)
    {
        var rival = FollowerThatTook(column, leader)!;
        Withdraw(rival);
        var claim = TryToClaim(seeker, column, leader);
        if (claim is not null)
        {
            shuffle.Disturbed.Add(rival);
            shuffle.Disturbed.Add(claim);
            if (Place(rival.Seeker, leader, shuffle))
            {
                return true;
            }

            Withdraw(claim);
        }

        Restore(rival);
        return false;
    }

    /// <summary>The leader's direct follower that took a column, be it itself or through its own followers.</summary>
    private Claim? FollowerThatTook(Node column, Claim? leader)
    {
        var claim = _claimsByColumn.GetValueOrDefault(column);
        while (claim is not null && claim.Leader != leader)
        {
            claim = claim.Leader;
        }

        return claim;
    }

    /// <summary>
    /// Pairs a row with a column, and then all that shares an id with them. If that fails, it does nothing.
    /// </summary>
    private Claim? TryToClaim(Seeker seeker, Node column, Claim? leader)
    {
        var encounter = board.Meet(seeker.Row, column, seeker.LookAlikes.Pool);
        var links = Board.TryToLink(encounter);
        if (links is null)
        {
            return null;
        }

        var claim = new Claim(seeker, column, links, encounter.Pools) { Leader = leader };
        Stake(claim);
        if (PlaceAll(board.ConcernedBy(claim.Links, claim.Pools), claim))
        {
            return claim;
        }

        Withdraw(claim);
        return null;
    }

    private void Stake(Claim claim)
    {
        claim.Leader?.Followers.Add(claim);
        _claimsByColumn[claim.Column] = claim;
        board.Pair(claim.Seeker.Row, claim.Column);
        board.Open(claim.Pools);
    }

    private void Withdraw(Claim claim)
    {
        claim.Leader?.Followers.Remove(claim);
        UndoWithFollowers(claim);
    }

    // The claim keeps its followers, so that it can be restored.
    private void UndoWithFollowers(Claim claim)
    {
        CallStack.EnsureRoom();
        foreach (var follower in claim.Followers)
        {
            UndoWithFollowers(follower);
        }

        board.Close(claim.Pools);
        board.Unpair(claim.Seeker.Row, claim.Column, claim.Seeker.LookAlikes.Pool);
        _claimsByColumn.Remove(claim.Column);
        claim.Links.ForEach(link => link.Break());
    }

    private void Restore(Claim claim)
    {
        CallStack.EnsureRoom();
        claim.Links.ForEach(link => link.Make());
        Stake(claim);
        foreach (var follower in claim.Followers)
        {
            Restore(follower);
        }
    }

    /// <summary>One attempt to make room for a row, in which each claim is asked at most once to move.</summary>
    private sealed class Shuffle
    {
        public HashSet<Claim> Disturbed => field ??= [];

        private Dictionary<LookAlikes, RemainingColumns> Untried => field ??= [];

        public RemainingColumns UntriedIn(LookAlikes group)
        {
            if (!Untried.TryGetValue(group, out var columns))
            {
                columns = new RemainingColumns(group.Columns.Count);
                Untried[group] = columns;
            }

            return columns;
        }
    }
}
