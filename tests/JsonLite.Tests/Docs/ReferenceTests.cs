using System.Reflection;
using System.Text.RegularExpressions;
using JsonLite.Bdd;
using JsonLite.Bdd.Lookup;
using JsonLite.Documents;
using JsonLite.Http.Projects;
using Reqnroll;

namespace JsonLite.Tests.Docs;

/// <summary>Holds the reference pages against the product.</summary>
public class ReferenceTests
{
    private static string[] FirstColumn(string text) => [.. Regex.Matches(text, @"^\| `(.+?)` \|", RegexOptions.Multiline).Select(row => row.Groups[1].Value.Replace("\\|", "|"))];

    /// <summary>The steps, without their keywords, in those tables of a page whose first column is headed "Step".</summary>
    private static IEnumerable<string> StepsOn(string page)
    {
        var tables = Regex.Matches(Page.Read(page), @"^\| Step \|.*\n(\|.*\n)+", RegexOptions.Multiline);
        return tables.SelectMany(table => FirstColumn(table.Value)).Select(step => step.Split(' ', 2)[1]);
    }

    [Fact]
    public void Each_step_in_a_table_has_one_binding_and_each_binding_is_in_a_table()
    {
        var bindings = typeof(ApiContext).Assembly.GetTypes().SelectMany(type => type.GetMethods()).SelectMany(method => method.GetCustomAttributes<StepDefinitionAttribute>())
            .Select(step => step.Expression).Where(pattern => pattern != BindingSearch.NoText).ToList();
        var steps = Page.All.SelectMany(StepsOn);

        var used = steps.Select(step => Assert.Single(bindings, binding => Regex.IsMatch(step, binding)));

        Assert.Equal(bindings.Order(), used.Distinct().Order());
    }

    [Fact]
    public void Each_setting_is_on_the_page()
    {
        var known = Assert.Throws<JsonLiteException>(() => SettingsReader.Read(Node.Parse("""{"?": 1}"""))).Message.Split("Use ")[1].TrimEnd('.').Replace(" or ", ", ").Split(", ");
        Assert.Equal(known, FirstColumn(Page.Read("docs/settings.md").Split("\n## Environment")[0]));
    }

    [Fact]
    public void Each_link_leads_somewhere_and_each_page_is_linked_from_the_readme()
    {
        foreach (var page in Page.All)
        {
            foreach (Match link in Regex.Matches(Page.Read(page), @"\]\((?!http)(?<file>[\w./-]*)(#(?<anchor>[\w-]+))?\)"))
            {
                var target = link.Groups["file"].Value is "" ? page : Path.Combine(Path.GetDirectoryName(page), link.Groups["file"].Value);
                Assert.True(Path.Exists(Repository.PathOf(target)), $"{page}: {link}");
                Assert.True(!link.Groups["anchor"].Success || Anchors(target).Contains(link.Groups["anchor"].Value), $"{page}: {link}");
            }
        }

        Assert.All(Page.All.Skip(1), page => Assert.Contains($"]({page})", Page.Read("README.md")));
    }

    private static IEnumerable<string> Anchors(string page) =>
        Regex.Matches(Page.Read(page), "^#+ (.+)$", RegexOptions.Multiline).Select(heading => Regex.Replace(heading.Groups[1].Value.ToLowerInvariant().Replace(' ', '-'), @"[^\w-]", ""));
}
