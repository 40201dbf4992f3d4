namespace JsonLite.Tests.Docs;

/// <summary>The README and the pages under docs/.</summary>
public static class Page
{
    /// <summary>With this set, the tests rewrite stale examples in place of failing.</summary>
    private static bool Rewrites => Environment.GetEnvironmentVariable("UPDATE_DOCS") == "1";

    public static IEnumerable<string> All => ["README.md", .. Relative(Directory.GetFiles(Repository.PathOf("docs"), "*.md"))];

    private static IEnumerable<string> OfPackages =>
        Relative(Directory.GetDirectories(Repository.PathOf("src")).Select(project => Path.Combine(project, "README.md")));

    /// <summary>The pages, those of the packages among them, whose text meets a condition.</summary>
    public static TheoryData<string> That(Func<string, bool> holds) =>
        [.. All.Concat(OfPackages).Where(page => holds(Read(page)))];

    public static string Read(string page) => File.ReadAllText(Repository.PathOf(page)).ReplaceLineEndings("\n");

    public static void ShouldBe(string page, string current)
    {
        if (Rewrites)
        {
            File.WriteAllText(Repository.PathOf(page), current);
        }

        Assert.Equal(current, Read(page));
    }

    private static IEnumerable<string> Relative(IEnumerable<string> paths) =>
        paths.Select(path => Path.GetRelativePath(Repository.Root, path).Replace('\\', '/')).Order();
}
