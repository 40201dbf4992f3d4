using System.Globalization;
using System.IO.Enumeration;
using JsonLite.Documents;
using JsonLite.Http.Projects;
using JsonLite.Text;

namespace JsonLite.Bdd.Defined;

/// <summary>All the steps that a project's <c>.steps</c> files define.</summary>
internal sealed class StepLibrary
{
    private const string Extension = ".steps";

    private static readonly string[] FoldersOfTools = ["bin", "obj", "node_modules"];

    private readonly string _root;

    /// <summary>Those with the most fixed text come first.</summary>
    private readonly List<Definition> _definitions;

    /// <param name="project">The test project.</param>
    /// <param name="language">The language of its features.</param>
    public StepLibrary(Project project, CultureInfo language)
    {
        _root = project.Root;
        _definitions = FilesUnder(project.Root)
            .SelectMany(path => new StepsFile(path).Read(language))
            .OrderByDescending(definition => definition.Name.FixedLength)
            .ToList();
    }

    /// <summary>The definition that a step's text fits best, or null if it fits none.</summary>
    public Definition? Find(string text)
    {
        var best = _definitions.Find(definition => definition.Name.Fits(text));
        if (best is null)
        {
            return null;
        }

        var equals = _definitions.FindAll(
            other => other.Name.FixedLength == best.Name.FixedLength && other.Name.Fits(text));
        if (equals.Count > 1)
        {
            var places = Prose.List(equals.Select(PlaceInProject), "and");
            throw new JsonLiteException(
                $"The step {JsonText.Quote(best.Name.Text)} is defined more than once: at {places}. Keep one of them.");
        }

        return best;
    }

    private static List<string> FilesUnder(string root)
    {
        if (!Directory.Exists(root))
        {
            return [];
        }

        var options = new EnumerationOptions { RecurseSubdirectories = true };
        var files = new FileSystemEnumerable<string>(root, (ref entry) => entry.ToFullPath(), options)
        {
            ShouldIncludePredicate = IsStepsFile,
            ShouldRecursePredicate = IsFolderOfSource,
        };
        return files.Order(StringComparer.Ordinal).ToList();
    }

    private static bool IsStepsFile(ref FileSystemEntry entry) =>
        !entry.IsDirectory && entry.FileName.EndsWith(Extension, StringComparison.OrdinalIgnoreCase);

    // A link may lead in a circle, or to a folder that has been searched already.
    private static bool IsFolderOfSource(ref FileSystemEntry entry)
    {
        var name = entry.FileName.ToString();
        var isLink = entry.Attributes.HasFlag(FileAttributes.ReparsePoint);
        return !isLink && !name.StartsWith('.') && !FoldersOfTools.Contains(name, StringComparer.OrdinalIgnoreCase);
    }

    // The two may be in files of the same name.
    private string PlaceInProject(Definition definition)
    {
        var place = Path.GetRelativePath(_root, Path.Combine(definition.Folder, definition.Place));
        return place.Replace('\\', '/');
    }
}
