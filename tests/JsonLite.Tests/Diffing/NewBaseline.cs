using JsonLite.Baselines;
using JsonLite.Diffing;
using JsonLite.Documents;

namespace JsonLite.Tests.Diffing;

public static class NewBaseline
{
    /// <summary>The baseline that an update would write, without its white space.</summary>
    public static string Compact(string baseline, string actual, DiffOptions options)
    {
        var comparison = new Comparison(Node.Parse(baseline), Node.Parse(actual), DiffPlan.Of(options));
        return JsonText.Compact(Node.Parse(BaselineEditor.Accept(comparison)));
    }
}
