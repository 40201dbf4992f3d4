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
    [Fact]
    public void Each_step_in_a_table_has_one_binding_and_each_binding_is_in_a_table()
    {
        var bindings = BindingPatterns();
        var steps = Page.All.SelectMany(StepsOn);

        var used = steps.Select(step => Assert.Single(bindings, binding => Regex.IsMatch(step, binding)));

        Assert.Equal(bindings.Order(), used.Distinct().Order());
    }

    [Fact]
    public void Each_setting_is_on_the_page()
    {
        // The error for an unknown setting ends in a list of all that are known.
        var error = Assert.Throws<JsonLiteException>(() => SettingsReader.Read(Node.Parse("""{"?": 1}""")));
        var list = error.Message.Split("Use ")[1].TrimEnd('.');
        var known = list.Replace(" or ", ", ").Split(", ");

        var beforeEnvironment = Page.Read("docs/settings.md").Split("\n## Environment")[0];

        Assert.Equal(known, FirstColumn(beforeEnvironment));
    }

    [Fact]
    public void Each_link_leads_somewhere_and_each_page_is_linked_from_the_readme()
    {
        foreach (var page in Page.All)
        {
            foreach (Match link in Regex.Matches(Page.Read(page), @"\]\((?!http)(?<file>[\w./-]*)(#(?<anchor>[\w-]+))?\)"))
            {
                AssertLeadsSomewhere(page, link);
            }
        }

        var readme = Page.Read("README.md");
        var otherPages = Page.All.Skip(1);
        Assert.All(otherPages, page => Assert.Contains($"]({page})", readme));
    }

    private static void AssertLeadsSomewhere(string page, Match link)
    {
        var file = link.Groups["file"].Value;
        var target = file == "" ? page : Path.Combine(Path.GetDirectoryName(page), file);
        Assert.True(Path.Exists(Repository.PathOf(target)), $"{page}: {link}");

        var anchor = link.Groups["anchor"];
        if (anchor.Success)
        {
            Assert.True(Anchors(target).Contains(anchor.Value), $"{page}: {link}");
        }
    }

    private static IEnumerable<string> Anchors(string page)
    {
        foreach (Match heading in Regex.Matches(Page.Read(page), "^#+ (.+)$", RegexOptions.Multiline))
        {
            var hyphenated = heading.Groups[1].Value.ToLowerInvariant().Replace(' ', '-');
            yield return Regex.Replace(hyphenated, @"[^\w-]", "");
        }
    }

    private static List<string> BindingPatterns() => typeof(ApiContext).Assembly.GetTypes()
        .SelectMany(type => type.GetMethods())
        .SelectMany(method => method.GetCustomAttributes<StepDefinitionAttribute>())
        .Select(step => step.Expression)
        .Where(pattern => pattern != BindingSearch.NoText)
        .ToList();

    /// <summary>The steps, without their keywords, in those tables of a page whose first column is headed "Step".</summary>
    private static IEnumerable<string> StepsOn(string page)
    {
        var tables = Regex.Matches(Page.Read(page), @"^\| Step \|.*\n(\|.*\n)+", RegexOptions.Multiline);
        return tables.SelectMany(table => FirstColumn(table.Value)).Select(step => step.Split(' ', 2)[1]);
    }

    private static string[] FirstColumn(string text)
    {
        var rows = Regex.Matches(text, @"^\| `(.+?)` \|", RegexOptions.Multiline);
        return [.. rows.Select(row => row.Groups[1].Value.Replace("\\|", "|"))];
    }
}
