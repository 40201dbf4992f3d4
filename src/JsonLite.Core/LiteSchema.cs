using JsonLite.Diagnosis;
using JsonLite.Dialects;
using JsonLite.Documents;
using JsonLite.Findings;
using JsonLite.Loading;
using JsonLite.Matching;
using JsonLite.Paths;
using JsonLite.Rules;

namespace JsonLite;

/// <summary>A compiled schema in any dialect. It never changes, and threads may share it.</summary>
public sealed partial class LiteSchema
{
    private readonly SchemaFile _file;

    private LiteSchema(SchemaFile file, IReadOnlyList<string> warnings, SchemaOptions options) => (_file, Warnings, Options) = (file, warnings, options);

    /// <summary>What <see cref="SchemaOptions.Lenient"/> skipped, and JSON Schema keywords that have no effect, each with its file, line and column.</summary>
    public IReadOnlyList<string> Warnings { get; }

    internal SchemaOptions Options { get; }

    internal Rule Root => _file.Root ?? throw new SchemaException(
        _file.Document.Root.Source, "This schema holds only !defs, so it would check nothing. Add a rule beside them, such as \"!ref\": \"#name\".");

    /// <summary>How a headline refers to it.</summary>
    internal string Title { get => field ?? "the schema"; private init; }

    /// <summary>Reads a schema from text. A <c>!ref</c> to a file is relative to the working directory.</summary>
    /// <exception cref="SchemaException">The schema is not valid.</exception>
    public static LiteSchema Parse(string text, Dialect dialect = Dialect.Lite, SchemaOptions? options = null) => Parse(text, dialect, options, Path.GetFullPath);

    /// <summary>Reads a schema file. The extension gives the dialect: <c>.jsd</c>, <c>.jsv</c>, <c>.schema.json</c>, or else lite.</summary>
    /// <exception cref="JsonLiteException">The file cannot be read, or the schema is not valid.</exception>
    public static LiteSchema Load(string path, SchemaOptions? options = null) => Load(path, SchemaFile.DialectOf(path) ?? Dialect.Lite, options);

    /// <summary>Reads a schema file in the given dialect, whatever its name.</summary>
    /// <exception cref="JsonLiteException">The file cannot be read, or the schema is not valid.</exception>
    public static LiteSchema Load(string path, Dialect dialect, SchemaOptions? options = null)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        return Load(Path.GetFullPath(path), path, dialect, options);
    }

    /// <summary>Makes a schema of an object such as <c>new { id = 7 }</c>, serialised with web defaults, so names are in camel case.</summary>
    /// <exception cref="JsonLiteException">The object cannot be serialised, or the schema is not valid.</exception>
    public static LiteSchema FromObject(object schema, Dialect dialect = Dialect.Lite, SchemaOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(schema);
        return Parse(ObjectJson.Write(schema), dialect, options, Path.GetFullPath);
    }

    /// <summary>Whether the document matches. This stops at the first mismatch.</summary>
    /// <exception cref="JsonLiteException">The check could not run, for example because the input is not JSON.</exception>
    public bool IsMatch(JsonInput json)
    {
        var document = json.Read(Origin.Document, Options.Limits);
        var isMatch = CallStack.WithRoom(() => new Matcher(document).IsMatch(Root, document.Root));
        document.Recycle();
        return isMatch;
    }

    /// <summary>Finds every mismatch.</summary>
    /// <exception cref="JsonLiteException">The check could not run, for example because the input is not JSON.</exception>
    public MatchResult Check(JsonInput json)
    {
        var document = json.Read(Origin.Document, Options.Limits);
        var verdict = Check(document.Root);
        document.Recycle(keepCopy: !verdict.Passed);
        return new MatchResult(verdict, () => json.Read(Origin.Document, Options.Limits).Root);
    }

    /// <summary>Finds every mismatch in a plain .NET object, serialised with web defaults, so names are in camel case.</summary>
    /// <exception cref="JsonLiteException">The object cannot be serialised.</exception>
    public MatchResult CheckObject(object? value) => Check(ObjectJson.Write(value));

    internal static LiteSchema Load(string fullPath, string name, Dialect dialect, SchemaOptions? options)
    {
        options ??= SchemaOptions.Default;
        var entry = CallStack.WithRoom(() => SchemaCache.Get(fullPath, name, dialect, options));
        return new LiteSchema(entry.File, entry.Warnings, options) { Title = $"schema \"{name}\"" };
    }

    internal static LiteSchema Parse(JsonInput text, Dialect dialect, SchemaOptions? options, Func<string, string> locate)
    {
        options ??= SchemaOptions.Default;
        return Compile(new SchemaFile(text.Read(SchemaFile.OriginOf(null), options.Limits), dialect, locate), options);
    }

    internal static LiteSchema Compile(SchemaFile file, SchemaOptions options) => CallStack.WithRoom(() =>
    {
        var loader = new SchemaLoader(options);
        return new LiteSchema(loader.Load(new SchemaFile(file.Document, file.Dialect, file.Locate) { Variables = file.Variables }), loader.Warnings, options);
    });

    /// <param name="root">The document.</param>
    /// <param name="at">The values to check, if not the root.</param>
    /// <param name="negated">Whether each of them must fail to match.</param>
    internal Verdict Check(Node root, PathQuery? at = null, bool negated = false)
    {
        var findings = at is null && !negated
            ? CallStack.WithRoom(() => new Matcher(root.Document).Explain(Root, root))
            : new PathCheck(at ?? PathQuery.Root, Root).Run(root, negated);
        return new Verdict($"{(at is null ? "" : $"at \"{at.Text}\" ")}{(negated ? "not " : "")}to match {Title}", findings)
        {
            IsPartial = at is not null,
            Outcome = negated && at is null ? "it does" : null,
            Advice = () => DialectHints.For(_file, Options, findings),
        };
    }
}
