using JsonLite.Documents;
using JsonLite.Files;

namespace JsonLite.Http.Projects;

/// <summary>The test project that is running.</summary>
/// <param name="Source">Its folder, or null if only its output is on this machine.</param>
/// <param name="Output">The folder that it was built to.</param>
internal sealed record Project(string? Source, string Output)
{
    /// <summary>The runtime setting in which the package's build targets record the project's folder.</summary>
    private const string RecordedFolderSetting = "JsonLite.ProjectDirectory";

    /// <summary>Matches the project files of C#, F# and Visual Basic.</summary>
    private const string ProjectFilePattern = "*.??proj";

    private static readonly Origin SettingsOrigin = new("settings file", Settings.FileName) { AllowsComments = true };
    private static readonly FileCache<string, Settings> SettingsByPath = new();

    public static Project Current { get; } = new(FindSource(), AppContext.BaseDirectory);

    /// <summary>The folder that the names of files are relative to.</summary>
    public string Root => Source ?? Output;

    /// <summary>What the settings file says at this moment. Without one, every setting has its default.</summary>
    public Settings ReadSettings()
    {
        string[] places = [Path.Combine(Root, Settings.FileName), Path.Combine(Output, Settings.FileName)];
        var path = places.FirstOrDefault(File.Exists);
        if (path is null)
        {
            return new Settings();
        }

        return SettingsByPath.Get(
            path,
            path,
            read: () => InputBytes.FromFile(path, SettingsOrigin, JsonLimits.Default),
            make: bytes => SettingsReader.Read(DocumentReader.Read(bytes, SettingsOrigin, JsonLimits.Default).Root));
    }

    private static string? FindSource()
    {
        // The build targets do not run for a project reference, so then nothing is recorded.
        if (AppContext.GetData(RecordedFolderSetting) is not string recorded)
        {
            return NearestProjectFolder(AppContext.BaseDirectory);
        }

        // The tests may have been built on another machine.
        if (!Directory.Exists(recorded))
        {
            return null;
        }

        return recorded;
    }

    private static string? NearestProjectFolder(string start)
    {
        var options = new EnumerationOptions { IgnoreInaccessible = true };
        for (var folder = new DirectoryInfo(start); folder is not null; folder = folder.Parent)
        {
            if (folder.EnumerateFiles(ProjectFilePattern, options).Any())
            {
                return folder.FullName;
            }
        }

        return null;
    }
}
