using JsonLite.Diagnosis;
using JsonLite.Documents;
using JsonLite.Findings;
using JsonLite.Matching;
using JsonLite.Paths;

namespace JsonLite;

public sealed partial class LiteSchema
{
    /// <summary>The reasons to doubt a check that has passed, beyond those that the schema itself gives.</summary>
    internal IReadOnlyList<Warning> DoubtsOfPass(Node root, PathQuery? at, bool negated)
    {
        var path = at ?? PathQuery.Root;
        if (!negated)
        {
            return AbsenceDoubts.For([new PathCheck(path, Root)], root);
        }

        var doubt = DialectDoubts.OfNegation(_file, Options, root, path);
        if (doubt is not null)
        {
            return [doubt];
        }

        return StyleDoubts.For(root, new PathCheck(path, Root));
    }
}
