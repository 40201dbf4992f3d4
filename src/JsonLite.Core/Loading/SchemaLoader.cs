using JsonLite.Dialects;
using JsonLite.Dialects.Fields;
using JsonLite.Dialects.JsonSchema;
using JsonLite.Dialects.Lite;
using JsonLite.Documents;
using JsonLite.Rules;

namespace JsonLite.Loading;

/// <summary>
/// Compiles a schema with all the files that it refers to. Each file is compiled whole before its references are
/// linked, so that files may refer to each other.
/// </summary>
internal sealed class SchemaLoader
{
    private readonly SchemaOptions _options;
    private readonly List<SchemaFile> _files = [];
    private readonly Dictionary<string, SchemaFile> _filesByPath = [];
    private readonly List<FileContent> _sources = [];

    private SchemaLoader(SchemaOptions options) => _options = options;

    /// <summary>Loads the file at <paramref name="fullPath"/>, which messages call <paramref name="name"/>.</summary>
    public static LoadedSchema LoadFile(string fullPath, string name, Dialect dialect, SchemaOptions options)
    {
        var loader = new SchemaLoader(options);
        var file = loader.ReadAndCompile(fullPath, name, dialect);
        return loader.Finish(file);
    }

    /// <summary>Loads a schema whose text is already parsed, and fills in its rules.</summary>
    public static LoadedSchema Load(SchemaFile file, SchemaOptions options)
    {
        var loader = new SchemaLoader(options);
        loader.Compile(file);
        return loader.Finish(file);
    }

    private SchemaFile ReadAndCompile(string fullPath, string name, Dialect dialect)
    {
        var origin = SchemaFile.OriginOf(name);
        var bytes = InputBytes.FromFile(fullPath, origin, _options.Limits);
        _sources.Add(new FileContent(fullPath, bytes));

        var document = DocumentReader.Read(bytes, origin, _options.Limits);
        var folder = Path.GetDirectoryName(fullPath)!;
        var file = new SchemaFile(document, dialect, other => Path.GetFullPath(other, folder));
        Compile(file);
        _filesByPath[fullPath] = file;
        return file;
    }

    private void Compile(SchemaFile file)
    {
        file.Root = file.Dialect switch
        {
            Dialect.Lite or Dialect.Dsl => new LiteReader(file, _options).ReadRoot(),
            Dialect.Fields => new FieldsReader(file, _options).ReadRoot(),
            Dialect.JsonSchema => new JsonSchemaReader(file).ReadRoot(),
            _ => throw new ArgumentOutOfRangeException(nameof(file), file.Dialect, "This is not a dialect."),
        };
        _files.Add(file);
    }

    private LoadedSchema Finish(SchemaFile first)
    {
        // This cannot be a foreach, because resolving a reference can add a file to the list.
        for (var index = 0; index < _files.Count; index++)
        {
            var file = _files[index];
            foreach (var reference in file.References)
            {
                reference.Link(Resolve(reference, file));
            }
        }

        ReferenceCycles.CheckAndSettle(_files.SelectMany(file => file.References));
        var warnings = _files.SelectMany(file => file.Warnings);
        return new LoadedSchema(first, [.. warnings], _sources);
    }

    private Rule Resolve(RefRule reference, SchemaFile from)
    {
        var target = ReferenceTarget.Of(reference);
        if (target.IsInSameFile)
        {
            return target.FindIn(from);
        }

        var name = target.FileName.Replace('\\', '/');
        return target.FindIn(Open(name, reference, from));
    }

    private SchemaFile Open(string name, RefRule reference, SchemaFile from)
    {
        if (!IsLocal(name))
        {
            throw new SchemaException(
                reference.Source,
                $"The reference {JsonText.Quote(reference.Text)} is not a local file. "
                + "A schema never fetches a URL: save the file beside this one.");
        }

        try
        {
            var fullPath = from.Locate(name);
            if (_filesByPath.TryGetValue(fullPath, out var known))
            {
                return known;
            }

            var dialect = SchemaFile.DialectOf(name) ?? DefaultDialect(from);
            return ReadAndCompile(fullPath, NameInMessages(name, from), dialect);
        }
        catch (JsonLiteException error) when (error is not SchemaException)
        {
            // The file could not be read, so the place to show is the reference to it.
            var message = error.Message;
            if (from.Definitions.ContainsKey(name))
            {
                message += $" For the definition, write \"#{name}\".";
            }

            throw new SchemaException(reference.Source, message);
        }
    }

    private static bool IsLocal(string name)
    {
        var isUrl = name.Contains("://", StringComparison.Ordinal);
        var isNetworkShare = name.StartsWith("//", StringComparison.Ordinal);
        return !isUrl && !isNetworkShare && !name.Any(char.IsControl);
    }

    // JSON Schemas are often in plain .json files, so what one of them refers to is taken to be JSON Schema too.
    private static Dialect DefaultDialect(SchemaFile from) =>
        from.Dialect == Dialect.JsonSchema ? Dialect.JsonSchema : Dialect.Lite;

    // A reference is relative to the file that holds it, so the name in messages starts with that file's folder.
    private string NameInMessages(string name, SchemaFile from)
    {
        var wasReadFromDisk = _filesByPath.ContainsValue(from);
        if (!wasReadFromDisk)
        {
            return name;
        }

        var folder = Path.GetDirectoryName(from.Document.Origin.File) ?? "";
        return Path.Combine(folder, name).Replace('\\', '/');
    }
}
