using JsonLite.Diffing.Places;
using JsonLite.Documents;

namespace JsonLite.Diffing.Ids;

/// <summary>
/// Two paired containers whose children could pair in more than one way: arrays in any order, arrays that are paired by
/// an id, or objects whose keys are ids.
/// </summary>
/// <param name="state">What the user's paths say about the containers.</param>
/// <param name="rows">The baseline's children that need a partner.</param>
/// <param name="columns">The document's children that need a partner.</param>
internal sealed class Pool(PathState state, Node[] rows, Node[] columns)
{
    public PathState State => state;

    public Node[] Rows => rows;

    public Node[] Columns => columns;

    /// <summary>What the user's paths say about a row and a column, if they are paired.</summary>
    public PathState StateOf(Node row, Node column)
    {
        // The two keys differ, and a path names such a key as the baseline has it.
        if (row.HasKey)
        {
            return state.EnterBeforePairing(row);
        }

        return state.EnterPaired(column, row, column.Position, column.Parent!.Value.Count);
    }
}
