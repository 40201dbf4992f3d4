using JsonLite.Findings;
using JsonLite.Reporting;

namespace JsonLite.Cli.Recordings;

/// <summary>What came of one recorded entry.</summary>
internal abstract record EntryResult(HarEntry Entry)
{
    /// <summary>How a message refers to the entry, such as "entry 3 of traffic.har".</summary>
    public string Title => $"entry {Entry.Number} of {Entry.Source.File}";

    /// <summary>The entry has a verdict. The report has its request, and the masks for its secrets.</summary>
    internal sealed record Checked(HarEntry Entry, Verdict Verdict, Report Report) : EntryResult(Entry);

    /// <summary>The command line says not to check the entry.</summary>
    internal sealed record LeftOut(HarEntry Entry) : EntryResult(Entry);

    /// <summary>The entry is broken, or its part of the description is.</summary>
    internal sealed record NotChecked(HarEntry Entry, string Error) : EntryResult(Entry);
}
