using JsonLite.Dialects;
using JsonLite.Dialects.JsonSchema.References;
using JsonLite.Documents;
using JsonLite.Documents.Yaml;

namespace JsonLite.Loading;

/// <summary>Finds and parses the files of one schema or description, each of them once.</summary>
internal sealed class SchemaFiles(SchemaOptions options) : IReferencedFiles
{
    private readonly Dictionary<string, SchemaFile> _filesByLocation = [];
    private readonly Dictionary<SchemaFile, UrlFolder> _mappedFolders = [];
    private readonly List<FileContent> _sources = [];

    /// <summary>Gets the files that a served description names by relative references. Otherwise null.</summary>
    public Func<Uri, byte[]>? Fetch { get; init; }

    /// <summary>Each file that has been read from disk so far.</summary>
    public IReadOnlyList<FileContent> Sources => [.. _sources];

    /// <summary>Reads the file at <paramref name="fullPath"/>, which messages call <paramref name="name"/>.</summary>
    public SchemaFile Open(string fullPath, string name, Dialect dialect, Uri? url = null)
    {
        if (_filesByLocation.TryGetValue(fullPath, out var known))
        {
            return known;
        }

        var origin = SchemaFile.OriginOf(name);
        var bytes = InputBytes.FromFile(fullPath, origin, options.Limits);
        var document = Parse(bytes, origin, dialect);
        _sources.Add(new FileContent(fullPath, bytes));
        return Add(document, fullPath, dialect, url);
    }

    /// <summary>Takes a file that has been read already, so that a reference to it leads to the same one.</summary>
    public SchemaFile Add(Document document, string fullPath, Dialect dialect, Uri? url = null)
    {
        var folder = Path.GetDirectoryName(fullPath)!;
        var file = new SchemaFile(document, dialect, other => Path.GetFullPath(other, folder)) { Url = url };
        _filesByLocation[fullPath] = file;
        return file;
    }

    /// <summary>Takes a JSON Schema or description that a server gave. It cannot name a file on this machine.</summary>
    public SchemaFile AddServed(Document document, Uri? url)
    {
        var file = new SchemaFile(document, Dialect.JsonSchema, RefuseLocalFile) { Url = url };
        if (url is not null)
        {
            _filesByLocation[url.AbsoluteUri] = file;
        }

        return file;
    }

    /// <summary>Opens the file that a reference in lite or the DSL names.</summary>
    public SchemaFile Open(ReferenceTarget target, SchemaFile from)
    {
        var name = target.FileName;
        if (name.Contains("://", StringComparison.Ordinal) && Uri.TryCreate(name, UriKind.Absolute, out var url))
        {
            return OpenMapped(url, DefaultDialect(target, from), target.Source)
                ?? throw NotLocal(name, target.Source, AdviceOnUrl(url));
        }

        return OpenBeside(name, DefaultDialect(target, from), from, target.Source);
    }

    public SchemaFile? OpenMapped(Uri url, SourcePosition reference) => OpenMapped(url, Dialect.JsonSchema, reference);

    public SchemaFile OpenBeside(string name, SchemaFile from, SourcePosition reference) =>
        OpenBeside(name, Dialect.JsonSchema, from, reference);

    public string AdviceOnUrl(Uri url) => options.SchemaUrls.AdviceOn(url);

    // JSON Schemas are often in plain .json files, so what one of them refers to is taken to be JSON Schema too.
    private static Dialect DefaultDialect(ReferenceTarget target, SchemaFile from)
    {
        if (from.Dialect == Dialect.JsonSchema || SchemaName.ImpliesJsonSchema(target.FileName, target.Definition))
        {
            return Dialect.JsonSchema;
        }

        return Dialect.Lite;
    }

    private static string RefuseLocalFile(string name) => throw new JsonLiteException(
        $"A served description cannot refer to the file {JsonText.Quote(name)}. Save its files, and name the first.");

    private static SchemaException NotLocal(string name, SourcePosition reference, string advice) =>
        new(reference, $"The reference {JsonText.Quote(name)} is not a local file. {advice}");

    // A file could not be read, so the place to show is the reference to it.
    private static SchemaFile BlameReference(SourcePosition reference, string advice, Func<SchemaFile> open)
    {
        try
        {
            return open();
        }
        catch (JsonLiteException error) when (error is not SchemaException)
        {
            throw new SchemaException(reference, error.Message + advice);
        }
    }

    private Document Parse(byte[] bytes, Origin origin, Dialect dialect)
    {
        if (dialect == Dialect.JsonSchema)
        {
            return JsonOrYaml.Read(bytes, origin, options.Limits);
        }

        try
        {
            return DocumentReader.Read(bytes, origin, options.Limits);
        }
        catch (SchemaException fault) when (JsonOrYaml.HasYamlExtension(origin.File))
        {
            throw new SchemaException(
                SourcePosition.StartOf(origin),
                $"{fault.Problem} Only JSON Schema may be written in YAML. End its name in .schema.yaml, "
                + $"or name a schema in the file, as in \"{origin.File}#/components/schemas/Order\".");
        }
    }

    private SchemaFile? OpenMapped(Uri url, Dialect defaultDialect, SourcePosition reference)
    {
        var folder = options.SchemaUrls.FolderFor(url);
        var fullPath = folder?.FindFile(url);
        if (folder is null || fullPath is null)
        {
            return null;
        }

        var dialect = SchemaFile.DialectOf(fullPath) ?? defaultDialect;
        return BlameReference(reference, advice: "", () => OpenIn(folder, fullPath, dialect, url));
    }

    private SchemaFile OpenIn(UrlFolder folder, string fullPath, Dialect dialect, Uri? url)
    {
        var isNew = !_filesByLocation.ContainsKey(fullPath);
        var file = Open(fullPath, folder.NameOf(fullPath), dialect, url);
        if (isNew)
        {
            _mappedFolders[file] = folder;
        }

        return file;
    }

    private SchemaFile OpenBeside(string written, Dialect defaultDialect, SchemaFile from, SourcePosition reference)
    {
        var name = written.Replace('\\', '/');
        var isNetworkShare = name.StartsWith("//", StringComparison.Ordinal);
        if (isNetworkShare || name.Contains("://", StringComparison.Ordinal) || name.Any(char.IsControl))
        {
            throw NotLocal(written, reference, "A schema never fetches a URL: save the file beside this one.");
        }

        var advice = "";
        if (from.Definitions.ContainsKey(name))
        {
            advice = $" For the definition, write \"#{name}\".";
        }

        var dialect = SchemaFile.DialectOf(name) ?? defaultDialect;
        return BlameReference(reference, advice, () => ReadBeside(name, dialect, from));
    }

    private SchemaFile ReadBeside(string name, Dialect dialect, SchemaFile from)
    {
        if (_mappedFolders.TryGetValue(from, out var folder))
        {
            var inFolder = from.Locate(name);
            if (!folder.Holds(inFolder))
            {
                throw new JsonLiteException(
                    $"{JsonText.Quote(name)} lies outside {JsonText.Quote(folder.Name)}, "
                    + $"the folder that {folder.Prefix} is mapped to.");
            }

            return OpenIn(folder, inFolder, dialect, url: null);
        }

        if (Fetch is not null && from.Url is not null)
        {
            return ReadServed(new Uri(from.Url, name), Fetch);
        }

        return Open(from.Locate(name), NameInMessages(name, from), dialect);
    }

    private SchemaFile ReadServed(Uri url, Func<Uri, byte[]> fetch)
    {
        if (_filesByLocation.TryGetValue(url.AbsoluteUri, out var known))
        {
            return known;
        }

        var origin = SchemaFile.OriginOf(url.AbsolutePath);
        return AddServed(Parse(fetch(url), origin, Dialect.JsonSchema), url);
    }

    // A reference is relative to the file that holds it, so the name in messages starts with that file's folder.
    private string NameInMessages(string name, SchemaFile from)
    {
        var wasReadFromDisk = _filesByLocation.ContainsValue(from);
        if (!wasReadFromDisk)
        {
            return name;
        }

        var folder = Path.GetDirectoryName(from.Document.Origin.File) ?? "";
        return Path.Combine(folder, name).Replace('\\', '/');
    }
}
