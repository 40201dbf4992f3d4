using JsonLite.Documents;
using JsonLite.Interpolation;
using JsonLite.Masking;
using JsonLite.Paths;
using JsonLite.Reporting;
using JsonLite.Text;

namespace JsonLite.Bdd.State;

/// <summary>Finds the part of a remembered value that a name such as <c>user.tags[0]</c> stands for.</summary>
internal static class ValueParts
{
    /// <returns>Null if the name does not start with that of a remembered value.</returns>
    public static Node? Find(string name, IReadOnlyDictionary<string, Node> remembered)
    {
        // A name may hold dots itself, so the longest one wins.
        var owner = remembered.Keys.Where(known => IsPartOf(known, name)).MaxBy(known => known.Length);
        if (owner is null)
        {
            return null;
        }

        var path = PathQuery.Parse("$" + name[owner.Length..]);
        var selection = path.Select(AsRootFor(path, remembered[owner]));
        if (selection.Gaps.Count > 0)
        {
            throw Unusable(name, $"is not in the remembered \"{owner}\": {Describe(selection.Gaps[0])}");
        }

        if (selection.Found.Count != 1)
        {
            throw Unusable(name, $"selects {selection.Found.Count} values, and a variable stands for one.");
        }

        return selection.Found[0];
    }

    private static bool IsPartOf(string owner, string name) =>
        name.StartsWith(owner, StringComparison.Ordinal) && name.ElementAtOrDefault(owner.Length) is '.' or '[';

    // The value may be a part of a response, and a filter's $ would be that response.
    private static Node AsRootFor(PathQuery path, Node value)
    {
        var mayUseRoot = path.Text.LastIndexOf('$') > 0;
        return mayUseRoot ? CopiedParts.Copy(value, Origin.Document) : value;
    }

    private static string Describe(Gap gap)
    {
        var parent = gap.Parent;
        if (gap.Step.IsKey && parent.Type == JsonTypes.Object)
        {
            var keys = parent.Children.Select(member => member.Name).ToList();
            return $"there is no key {JsonText.Quote(gap.Step.Name)}.{Spelling.SuggestOrList(gap.Step.Name, keys)}";
        }

        if (!gap.Step.IsKey && parent.Type == JsonTypes.Array)
        {
            return $"the array has {Prose.Count(parent.Count, "item")}.";
        }

        return $"{gap.Step.ToString(fold: false)} is asked of {TypeWording.Describe(parent.Type)}.";
    }

    private static JsonLiteException Unusable(string name, string cause) =>
        new($"{TemplatePart.Reference(name)} {cause}");
}
