using System.Collections.Concurrent;
using JsonLite.Diffing;
using JsonLite.Documents;

namespace JsonLite.Baselines;

/// <summary>
/// The checks that a run which updates baselines has made against one file. A later update must not break any of them,
/// or the file would end up with whichever value came last. Lock it for the whole of a check.
/// </summary>
internal sealed class BaselineUses
{
    private static readonly ConcurrentDictionary<string, BaselineUses> ByPath = new(PathComparer());

    private readonly List<Comparison> _uses = [];
    private byte[] _content = [];

    /// <summary>
    /// Whether an update was refused. Its report names the received file, so a later pass must leave that.
    /// </summary>
    public bool HasLeftReceivedFile { get; set; }

    public static BaselineUses Of(string fullPath) => ByPath.GetOrAdd(fullPath, _ => new BaselineUses());

    /// <summary>Forgets the uses if something else has changed the file since the last of them.</summary>
    public void ForgetUnlessStill(byte[] content)
    {
        if (!content.AsSpan().SequenceEqual(_content))
        {
            _uses.Clear();
            _content = content;
            HasLeftReceivedFile = false;
        }
    }

    /// <param name="use">A check that the file is right for.</param>
    /// <param name="content">What the file holds after that check.</param>
    public void Add(Comparison use, byte[] content)
    {
        _uses.Add(use);
        _content = content;
    }

    /// <summary>Whether an earlier check would find more faults with the new version than it did.</summary>
    public bool WouldBreakWith(Node newVersion) => _uses.Exists(use => WouldBreak(use, newVersion));

    private static bool WouldBreak(Comparison use, Node newVersion)
    {
        try
        {
            // A masked value or a broken rule fails with any version.
            var again = use with { Baseline = newVersion };
            return again.Findings().Count > use.Findings().Count;
        }
        catch (JsonLiteException)
        {
            // The new version lacks a key that the earlier check pairs its items by.
            return true;
        }
    }

    private static StringComparer PathComparer()
    {
        var ignoresCase = OperatingSystem.IsWindows() || OperatingSystem.IsMacOS();
        return ignoresCase ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal;
    }
}
