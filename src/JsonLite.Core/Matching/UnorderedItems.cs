using JsonLite.Documents;
using JsonLite.Findings;
using JsonLite.Rules;

namespace JsonLite.Matching;

/// <summary>
/// Matches an array whose items may come in any order. Rules are the rows of a <see cref="Pairing"/> and items are its
/// columns. The array matches when nothing is left over on either side.
/// </summary>
internal static class UnorderedItems
{
    // Ranking tries every leftover rule on every leftover item, which would take too long for many.
    private const int MostLeftoversToRank = 30;

    public static bool Match(Matcher matcher, UnorderedRule rule, Node array, List<Finding>? findings)
    {
        var rules = rule.Items;
        var items = array.Children.ToArray();
        if (rules.Length != items.Length && findings is null)
        {
            return false;
        }

        var pairing = new Pairing(rules.Length, items.Length);
        pairing.Complete(
            fits: (row, column) => matcher.IsMatch(rules[row], items[column]),
            candidates: _ => (0, items.Length));

        var unmetRules = Array.ConvertAll(pairing.FreeRows, row => rules[row]);
        var extraItems = Array.ConvertAll(pairing.FreeColumns, column => items[column]);
        if (unmetRules.Length == 0 && extraItems.Length == 0)
        {
            return true;
        }

        findings?.AddRange(ExplainLeftovers(matcher, rule, array, unmetRules, extraItems));
        return false;
    }

    // Each extra item is held against the unmet rule that it is nearest to. What still has no partner after that is
    // reported as unexpected or missing.
    private static List<Finding> ExplainLeftovers(
        Matcher matcher, UnorderedRule rule, Node array, Rule[] unmetRules, Node[] extraItems)
    {
        var nearestFirst = TryLeftovers(matcher, unmetRules, extraItems)
            .OrderBy(attempt => attempt.IsOfAnotherType)
            .ThenBy(attempt => attempt.Findings.Count);

        List<Finding> findings = [];
        var pairing = new Pairing(unmetRules.Length, extraItems.Length);
        foreach (var attempt in nearestFirst)
        {
            if (pairing.TryPair(attempt.Row, attempt.Column))
            {
                findings.AddRange(attempt.Findings);
            }
        }

        foreach (var column in pairing.FreeColumns)
        {
            findings.Add(Finding.NotAllowed(rule, extraItems[column]));
        }

        // A missing item has no position of its own, so it is shown after the last one.
        var position = array.Count;
        foreach (var row in pairing.FreeRows)
        {
            findings.Add(Finding.MissingItem(unmetRules[row], array, position));
            position++;
        }

        return findings;
    }

    private static IEnumerable<Attempt> TryLeftovers(Matcher matcher, Rule[] unmetRules, Node[] extraItems)
    {
        foreach (var (row, column) in PairsToTry(unmetRules.Length, extraItems.Length))
        {
            var item = extraItems[column];
            yield return new Attempt(row, column, item, matcher.ExplainFailure(unmetRules[row], item));
        }
    }

    private static IEnumerable<(int Row, int Column)> PairsToTry(int rows, int columns)
    {
        if (Math.Max(rows, columns) > MostLeftoversToRank)
        {
            for (var position = 0; position < Math.Min(rows, columns); position++)
            {
                yield return (position, position);
            }

            yield break;
        }

        for (var row = 0; row < rows; row++)
        {
            for (var column = 0; column < columns; column++)
            {
                yield return (row, column);
            }
        }
    }

    /// <summary>What one unmet rule finds wrong with one extra item.</summary>
    private readonly record struct Attempt(int Row, int Column, Node Item, List<Finding> Findings)
    {
        /// <summary>An item of another type has just one fault, and yet it is as far from the rule as can be.</summary>
        public bool IsOfAnotherType =>
            Findings.Count == 1 && Findings[0].Kind == MismatchKind.WrongType && Findings[0].At == Item;
    }
}
