using JsonLite.Baselines;
using JsonLite.Documents;
using JsonLite.Masking;
using JsonLite.Text;

namespace JsonLite.Http.Projects;

/// <summary>Finds the files that steps and assertions name, whatever the working directory is.</summary>
/// <param name="project">The test project.</param>
/// <param name="settings">Its settings.</param>
/// <param name="featureFolder">The feature file's folder, relative to the project. It is null in a unit test.</param>
internal sealed class FileFinder(Project project, Settings settings, string? featureFolder = null)
{
    /// <summary>The usual folder for schemas.</summary>
    public const string Schemas = "Schemas";

    /// <summary>The usual folder for baselines.</summary>
    public const string Baselines = "Baselines";

    /// <summary>The root itself, as a folder that is relative to the root.</summary>
    private const string RootFolder = "";

    /// <summary>The folders of the steps that led to the running one, the nearest first.</summary>
    private IReadOnlyList<string?> CallersFolders { get; init; } = [];

    /// <summary>The finder for a step that is written in another folder. It looks there first, and then here.</summary>
    public FileFinder From(string folder) =>
        new(project, settings, folder) { CallersFolders = [featureFolder, .. CallersFolders] };

    /// <summary>The file's full path, or null if there is no such file.</summary>
    public string? Find(string name)
    {
        // The output folder comes last. It is for files that the build links or generates.
        return FindUnder(project.Root, name) ?? FindUnder(project.Output, name);
    }

    /// <summary>The file's full path. Throws if there is no such file.</summary>
    /// <param name="name">The file's name, as the user wrote it.</param>
    /// <param name="role">What a sentence calls the file, such as "schema".</param>
    public string Require(string name, string role) => Find(name) ?? throw NotFound(name, role, advice: []);

    /// <summary>The error for a missing file. It lists the places that were tried, and then the advice.</summary>
    public JsonLiteException NotFound(string name, string role, IEnumerable<string> advice) =>
        new($"The {role} \"{name}\" was not found.") { Details = [.. WhereSought(name), .. advice] };

    /// <summary>The baseline of this name, which need not exist yet.</summary>
    public BaselineFile Baseline(string name, Masks masks)
    {
        // A copy in the output folder is never used. It could be stale, and an update to it would not be committed.
        var path = FindUnder(project.Root, name) ?? PlaceForNew(name, Baselines);
        return new BaselineFile(path, name)
        {
            WhereSought = () => WhereSought(name),
            Masks = masks,
            Limits = settings.Limits,
        };
    }

    /// <summary>The full path at which a file that does not exist yet belongs.</summary>
    /// <param name="name">The file's name, as the user wrote it.</param>
    /// <param name="usualFolder">The usual folder for files of its kind.</param>
    public string PlaceForNew(string name, string usualFolder)
    {
        var places = Places(project.Root, name);
        var besideFeature = Resolve(project.Root, featureFolder ?? RootFolder, name);

        var namesItsOwnFolder = name.AsSpan().ContainsAny('/', '\\');
        if (namesItsOwnFolder)
        {
            return places.Find(HasExistingFolder) ?? besideFeature;
        }

        var inUsualFolder = Resolve(project.Root, usualFolder, name);
        var isUnitTest = featureFolder is null;
        if (isUnitTest || HasExistingFolder(inUsualFolder))
        {
            return inUsualFolder;
        }

        return besideFeature;
    }

    private string? FindUnder(string root, string name) => Places(root, name).Find(File.Exists);

    /// <summary>The full paths at which a file may be, in the order in which they are tried.</summary>
    private List<string> Places(string root, string name)
    {
        if (string.IsNullOrWhiteSpace(name) || name.Any(char.IsControl))
        {
            throw new JsonLiteException($"{JsonText.Quote(name)} is not a file name.");
        }

        string?[] folders = [featureFolder, .. CallersFolders, .. settings.Folders, Schemas, Baselines, RootFolder];
        return folders.OfType<string>().Select(folder => Resolve(root, folder, name)).Distinct().ToList();
    }

    /// <summary>The lines of an error that suggest a similar name and list the places that were tried.</summary>
    private string[] WhereSought(string name)
    {
        var places = Places(project.Root, name);
        var lines = new List<string>();

        var similar = SimilarName(places);
        if (similar is not null)
        {
            lines.Add($"Did you mean \"{similar}\"?");
        }

        lines.Add("Looked for:");
        lines.AddRange(places.Select(place => $"  {place}"));
        return lines.ToArray();
    }

    /// <summary>The name of a file beside one of the places that differs by a slip, or by its extension.</summary>
    private static string? SimilarName(List<string> places)
    {
        var wanted = Path.GetFileName(places[0]);
        var neighbours = places.SelectMany(InputBytes.Neighbours).Where(other => !IsReceivedFile(other)).ToList();
        return Spelling.Nearest(wanted, neighbours) ?? neighbours.Find(other => Stem(other) == Stem(wanted));
    }

    private static bool IsReceivedFile(string name) => name.Contains(".received.", StringComparison.Ordinal);

    /// <summary>A name without any of its extensions: "order" for "order.schema.json".</summary>
    private static string Stem(string name) => name.Split('.')[0];

    private static bool HasExistingFolder(string path) => Directory.Exists(Path.GetDirectoryName(path));

    // A name that was written on Windows must also work elsewhere.
    private static string Resolve(string root, string folder, string name) =>
        Path.GetFullPath(Path.Combine(root, folder.Replace('\\', '/'), name.Replace('\\', '/')));
}
