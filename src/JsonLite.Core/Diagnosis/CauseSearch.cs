using System.Diagnostics;
using JsonLite.Diagnosis.Causes;
using JsonLite.Diagnosis.Repairs;
using JsonLite.Documents;
using JsonLite.Masking;

namespace JsonLite.Diagnosis;

/// <summary>
/// Puts explanations to the test. Each proposes a repair, and the check runs again on a repaired copy. One cause can
/// hide another, as an envelope hides the style of the keys in it, so they are tried alone and then in short chains.
/// </summary>
/// <param name="check">The check that failed.</param>
/// <param name="masks">What is at a masked path is left alone, since a story would tell of it.</param>
internal sealed class CauseSearch(FailedCheck check, Masks masks)
{
    private const int LongestChain = 3;

    // A repair shows the faults of the level below, so one explanation can need a round for each level.
    private const int MostRounds = 8;

    // A report must not take much longer than its check, however large the document or slow the rules.
    private const int MostRetries = 40;
    private const int MostValuesToRetry = 1_000_000;
    private const int MostFindings = 200_000;
    private static readonly TimeSpan LatestStart = TimeSpan.FromSeconds(3);

    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private int _retriesLeft = Math.Min(MostRetries, MostValuesToRetry / check.Root.Size);

    // A retry gets a whole document, so it cannot stand for a check that was given a value inside one.
    private bool CanRetry => check.Root.Parent is null && check.Findings.Count <= MostFindings;

    private bool MayRetry => CanRetry && _retriesLeft > 0 && _clock.Elapsed < LatestStart;

    /// <summary>The attempt that leaves the fewest faults, and of such the shortest. It may have no story.</summary>
    public Attempt FindBest(IReadOnlyList<Explanation> explanations)
    {
        var best = Start();
        var waiting = new Queue<Attempt>([best]);
        while (waiting.TryDequeue(out var attempt) && attempt.Stories.Count < LongestChain)
        {
            foreach (var explanation in explanations.Except(attempt.Used))
            {
                var next = Pursue(explanation, attempt);
                if (next is null)
                {
                    continue;
                }

                if (next.FaultsLeft == 0)
                {
                    return next;
                }

                if (next.FaultsLeft < best.FaultsLeft)
                {
                    best = next;
                }

                waiting.Enqueue(next);
            }
        }

        return best;
    }

    /// <summary>Undoes one kind of cause, even if that shows more faults. It gives null if there is none.</summary>
    public Attempt? Undo(Explanation explanation) => Pursue(explanation, Start());

    private Attempt Start()
    {
        var evidence = new Evidence(check.Root, check.Findings) { InvolvesObject = InvolvesObject() };
        return new Attempt(evidence, Stories: [], Repairs: []);
    }

    private bool InvolvesObject() =>
        check.Root.Document.Origin.IsFromObject || check.Findings[0].Source.Document.Origin.IsFromObject;

    /// <summary>Undoes one kind of cause, for as long as it is found. It gives null if that changes nothing.</summary>
    private Attempt? Pursue(Explanation explanation, Attempt start)
    {
        var current = start;
        for (var round = 0; round < MostRounds && current.FaultsLeft > 0; round++)
        {
            var next = TryOnce(explanation, current);
            if (next is null)
            {
                break;
            }

            current = next;
        }

        if (ReferenceEquals(current, start))
        {
            return null;
        }

        // The later rounds tell the same story of deeper levels.
        return current with
        {
            Stories = [.. current.Stories.Take(start.Stories.Count + 1)],
            Used = [.. start.Used, explanation],
        };
    }

    private Attempt? TryOnce(Explanation explanation, Attempt attempt)
    {
        if (!MayRetry)
        {
            return null;
        }

        try
        {
            var story = explanation(attempt.Evidence);
            if (story is null || ConcernsMaskedValue(story.Repair, attempt))
            {
                return null;
            }

            _retriesLeft--;
            return CallStack.WithRoom(() => Retry(attempt, story));
        }
        catch (JsonLiteException)
        {
            // The repair made a key stand twice, or a custom rule threw at what it made. That is no proof.
            return null;
        }
    }

    private bool ConcernsMaskedValue(Repair repair, Attempt attempt)
    {
        var document = attempt.Evidence.Root.Document;
        var values = repair.Touched.Concat(repair.Placed).Where(value => value.Document == document);
        return values.Select(attempt.OriginalOf).Any(masks.HidesByPath);
    }

    private Attempt Retry(Attempt attempt, Story story)
    {
        var copy = new RepairedDocument(attempt.Evidence.Root.Document, story.Repair);
        var evidence = new Evidence(copy.Root, check.Retry(copy.Root))
        {
            InvolvesObject = attempt.Evidence.InvolvesObject,
        };
        return new Attempt(evidence, [.. attempt.Stories, story], [.. attempt.Repairs, copy]);
    }
}
