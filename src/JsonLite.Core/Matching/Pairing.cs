namespace JsonLite.Matching;

/// <summary>
/// A one-to-one pairing of rows with columns, such as rules with items, or old items with new ones. A row or column
/// that has no partner is called free.
/// </summary>
internal sealed class Pairing
{
    /// <summary>The partner of a free row or column.</summary>
    public const int None = -1;

    public Pairing(int rows, int columns)
    {
        ColumnOf = new int[rows];
        RowOf = new int[columns];
        Array.Fill(ColumnOf, None);
        Array.Fill(RowOf, None);
    }

    /// <summary>The partner of each row, or <see cref="None"/>.</summary>
    public int[] ColumnOf { get; }

    /// <summary>The partner of each column, or <see cref="None"/>.</summary>
    public int[] RowOf { get; }

    public int[] FreeRows => FreePositions(ColumnOf);

    public int[] FreeColumns => FreePositions(RowOf);

    private IEnumerable<int> PairedColumns => ColumnOf.Where(column => column != None);

    public void Pair(int row, int column)
    {
        ColumnOf[row] = column;
        RowOf[column] = row;
    }

    /// <summary>Pairs the two if both are free.</summary>
    public bool TryPair(int row, int column)
    {
        if (ColumnOf[row] != None || RowOf[column] != None)
        {
            return false;
        }

        Pair(row, column);
        return true;
    }

    /// <summary>Gives the same pairs under other numbers.</summary>
    /// <param name="rows">The new number of each row.</param>
    /// <param name="columns">The new number of each column.</param>
    public Pairing Renumbered(int[] rows, int[] columns)
    {
        var renumbered = new Pairing(rows.Length, columns.Length);
        foreach (var column in PairedColumns)
        {
            var row = RowOf[column];
            renumbered.Pair(rows[row], columns[column]);
        }

        return renumbered;
    }

    /// <summary>Makes as many pairs as there can be. What is paired stays paired, but may change its partner.</summary>
    /// <remarks>
    /// Giving each row the first column that fits is not enough, because an early row can take the only column that a
    /// later one fits. The later row then takes that column over, and the early row moves to another. Such a chain of
    /// moves that ends at a free column is known as an augmenting path. With none left, no pairing is larger.
    /// </remarks>
    /// <param name="fits">Tells whether a row may pair with a column.</param>
    /// <param name="candidates">Gives the columns outside which a row cannot fit. The end is exclusive.</param>
    public void Complete(Func<int, int, bool> fits, Func<int, (int Start, int End)> candidates)
    {
        PairFirstFits(fits, candidates);

        var mayGrow = true;
        while (mayGrow && RowOf.Contains(None))
        {
            mayGrow = new Round(this, fits, candidates).Run();
        }
    }

    private static int[] FreePositions(int[] partners) =>
        Enumerable.Range(0, partners.Length).Where(position => partners[position] == None).ToArray();

    private void PairFirstFits(Func<int, int, bool> fits, Func<int, (int Start, int End)> candidates)
    {
        var free = new RemainingColumns(RowOf.Length);
        foreach (var column in PairedColumns)
        {
            free.Remove(column);
        }

        foreach (var row in FreeRows)
        {
            var (start, end) = candidates(row);
            for (var column = free.FirstFrom(start); column < end; column = free.FirstFrom(column + 1))
            {
                if (fits(row, column))
                {
                    Pair(row, column);
                    free.Remove(column);
                    break;
                }
            }
        }
    }

    /// <summary>
    /// One breadth-first search for an augmenting path from each free row. The searches share what they have reached,
    /// so a round passes through each column at most once.
    /// </summary>
    private sealed class Round(Pairing pairing, Func<int, int, bool> fits, Func<int, (int Start, int End)> candidates)
    {
        private readonly RemainingColumns _unreached = new(pairing.RowOf.Length);

        // For each column that has been reached, this is the row that would take it over.
        private readonly int[] _reachedFrom = new int[pairing.RowOf.Length];

        /// <returns>Whether any pair was added.</returns>
        public bool Run()
        {
            var grew = false;
            foreach (var row in pairing.FreeRows)
            {
                var freeColumn = SearchFreeColumn(row);
                if (freeColumn != None)
                {
                    MoveRowsAlongPath(freeColumn);
                    grew = true;
                }
            }

            return grew;
        }

        private int SearchFreeColumn(int freeRow)
        {
            var rowsToMove = new Queue<int>([freeRow]);
            while (rowsToMove.TryDequeue(out var row))
            {
                var (start, end) = candidates(row);
                for (var column = _unreached.FirstFrom(start); column < end; column = _unreached.FirstFrom(column + 1))
                {
                    if (!fits(row, column))
                    {
                        continue;
                    }

                    _reachedFrom[column] = row;
                    _unreached.Remove(column);
                    var owner = pairing.RowOf[column];
                    if (owner == None)
                    {
                        return column;
                    }

                    rowsToMove.Enqueue(owner);
                }
            }

            return None;
        }

        // From the end of the path, each row takes the column that it reached, and leaves its own to the row before.
        private void MoveRowsAlongPath(int freeColumn)
        {
            var column = freeColumn;
            while (column != None)
            {
                var row = _reachedFrom[column];
                var vacated = pairing.ColumnOf[row];
                pairing.Pair(row, column);
                column = vacated;
            }
        }
    }
}
