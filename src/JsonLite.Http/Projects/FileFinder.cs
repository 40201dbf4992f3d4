using JsonLite.Baselines;
using JsonLite.Dialects;
using JsonLite.Documents;
using JsonLite.Masking;
using JsonLite.Text;

namespace JsonLite.Http.Projects;

/// <summary>Finds the files that steps and assertions name, whatever the working directory.</summary>
/// <param name="project">The test project.</param>
/// <param name="settings">Its settings.</param>
/// <param name="featureFolder">The feature file's folder, relative to the project. Null in a unit test.</param>
internal sealed class FileFinder(Project project, Settings settings, string? featureFolder = null)
{
    public const string Schemas = "Schemas";
    public const string Baselines = "Baselines";

    /// <summary>The file's full path, or null. The output folder comes last, for files that the build links or generates.</summary>
    public string? Find(string name) => Places(name, project.Root).Concat(Places(name, project.Output)).FirstOrDefault(File.Exists);

    /// <param name="name">As the user wrote it.</param>
    /// <param name="role">What a sentence calls it.</param>
    public string Require(string name, string role) => Find(name) ?? throw NotFound(name, role, []);

    public JsonLiteException NotFound(string name, string role, IEnumerable<string> advice) =>
        new($"The {role} \"{name}\" was not found.") { Details = [.. WhereSought(name), .. advice] };

    /// <param name="name">As the user wrote it.</param>
    /// <param name="dialect">The dialect, unless the file's extension names one.</param>
    /// <param name="options">The custom rules and limits.</param>
    public LiteSchema LoadSchema(string name, Dialect dialect, SchemaOptions options) =>
        LiteSchema.Load(Require(name, SyntaxErrors.SchemaRole), name, SchemaFile.DialectOf(name) ?? dialect, options);

    /// <summary>Never a copy in the output folder, which could be stale and would not be committed.</summary>
    public BaselineFile Baseline(string name, Masks masks) =>
        new(Places(name, project.Root).FirstOrDefault(File.Exists) ?? PlaceForNew(name, Baselines), name)
        {
            WhereSought = () => WhereSought(name),
            Masks = masks,
            Limits = settings.Limits,
        };

    /// <summary>Where a file that does not exist yet belongs.</summary>
    public string PlaceForNew(string name, string usualFolder)
    {
        var (places, usual) = (Places(name, project.Root), Resolve(name, project.Root, usualFolder));
        bool HasFolder(string path) => Directory.Exists(Path.GetDirectoryName(path));

        return name.AsSpan().ContainsAny('/', '\\') ? places.FirstOrDefault(HasFolder) ?? Resolve(name, project.Root, featureFolder ?? "")
            : HasFolder(usual) || featureFolder is null ? usual
            : places[0];
    }

    private static string Resolve(string name, string root, string folder) =>
        Path.GetFullPath(Path.Combine(root, folder.Replace('\\', '/'), name.Replace('\\', '/')));

    private string[] Places(string name, string root)
    {
        if (name.Trim() is "" || name.Any(char.IsControl))
        {
            throw new JsonLiteException($"{JsonText.Quote(name)} is not a file name.");
        }

        string?[] folders = [featureFolder, .. settings.Folders, Schemas, Baselines, ""];
        return [.. folders.OfType<string>().Select(folder => Resolve(name, root, folder)).Distinct()];
    }

    private string[] WhereSought(string name)
    {
        var places = Places(name, project.Root);
        var neighbours = places.SelectMany(InputBytes.Neighbours).Where(other => !other.Contains(".received.", StringComparison.Ordinal)).ToList();
        var wanted = Path.GetFileName(places[0]);
        var near = Spelling.Nearest(wanted, neighbours) ?? neighbours.Find(other => other.Split('.')[0] == wanted.Split('.')[0]);
        return [.. near is null ? [] : new[] { $"Did you mean \"{near}\"?" }, "Looked for:", .. places.Select(place => $"  {place}")];
    }
}
