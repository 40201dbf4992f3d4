using System.Text;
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
    private readonly IReadOnlyList<Warning> _warningsOfUse;

    private LiteSchema(LoadedSchema loaded, SchemaOptions options)
    {
        _file = loaded.File;
        _warningsOfUse = loaded.WarningsOfUse;
        LoadWarnings = loaded.Warnings;
        Options = options;
    }

    /// <summary>
    /// What <see cref="SchemaOptions.Lenient"/> skipped, the JSON Schema keywords that have no effect, and other
    /// reasons to doubt the schema. Each warning starts with its place.
    /// </summary>
    public IReadOnlyList<string> Warnings => field ??= [.. LoadWarnings.Select(warning => warning.ToString())];

    /// <summary>The warnings about the schema itself. Each verdict that it gives carries them too.</summary>
    internal IReadOnlyList<Warning> LoadWarnings { get; }

    internal SchemaOptions Options { get; }

    /// <summary>The rule for a whole document. A file of definitions loads, but has no such rule.</summary>
    internal Rule Root => _file.Root ?? throw new SchemaException(
        _file.Document.Root.Source,
        "This schema holds only !defs, so it would check nothing. "
        + "Add a rule beside them, such as \"!ref\": \"#name\".");

    /// <summary>What a report's headline calls this schema.</summary>
    internal string Title { get; private init; } = "the schema";

    /// <summary>Reads a schema from text. A <c>!ref</c> to a file is relative to the working directory.</summary>
    /// <exception cref="SchemaException">The schema is not valid.</exception>
    public static LiteSchema Parse(string text, Dialect dialect = Dialect.Lite, SchemaOptions? options = null) =>
        ParseInput(text, dialect, options);

    /// <summary>
    /// Reads a schema file. The extension gives the dialect: <c>.jsd</c>, <c>.jsv</c>, <c>.schema.json</c>, or else
    /// lite. A path such as <c>api.yaml#/components/schemas/Order</c> names one JSON Schema in a file.
    /// </summary>
    /// <exception cref="JsonLiteException">The file cannot be read, or the schema is not valid.</exception>
    public static LiteSchema Load(string path, SchemaOptions? options = null)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        var dialect = SchemaName.Parse(path, File.Exists).ImpliedDialect() ?? Dialect.Lite;
        return Load(path, dialect, options);
    }

    /// <summary>Reads a schema file in the given dialect, whatever its name.</summary>
    /// <exception cref="JsonLiteException">The file cannot be read, or the schema is not valid.</exception>
    public static LiteSchema Load(string path, Dialect dialect, SchemaOptions? options = null)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        var name = SchemaName.Parse(path, File.Exists);
        return Load(Path.GetFullPath(name.File), name, dialect, options);
    }

    /// <summary>
    /// Makes a schema of an object such as <c>new { id = 7 }</c>, serialised with web defaults, so names are in camel
    /// case.
    /// </summary>
    /// <exception cref="JsonLiteException">The object cannot be serialised, or the schema is not valid.</exception>
    public static LiteSchema FromObject(object schema, Dialect dialect = Dialect.Lite, SchemaOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(schema);
        return ParseInput(JsonInput.OfObject(schema), dialect, options);
    }

    /// <summary>Tells whether the document matches. This stops at the first mismatch.</summary>
    /// <exception cref="JsonLiteException">The check could not run, as when the input is not JSON.</exception>
    public bool IsMatch(JsonInput json)
    {
        var document = json.Read(Origin.Document, Options.Limits);
        var isMatch = CallStack.WithRoom(() => new Matcher(document).IsMatch(Root, document.Root));
        document.Recycle();
        return isMatch;
    }

    /// <summary>Finds every mismatch.</summary>
    /// <exception cref="JsonLiteException">The check could not run, as when the input is not JSON.</exception>
    public MatchResult Check(JsonInput json)
    {
        var document = json.Read(Origin.Document, Options.Limits);
        var verdict = Check(document.Root).WithWarnings(json.Warnings);

        // Findings point into the document, so a failure has to keep it.
        document.Recycle(keepCopy: !verdict.Passed);
        return new MatchResult(verdict, reread: () => json.Read(Origin.Document, Options.Limits).Root);
    }

    /// <summary>
    /// Finds every mismatch in a plain .NET object, serialised with web defaults, so names are in camel case.
    /// </summary>
    /// <exception cref="JsonLiteException">The object cannot be serialised.</exception>
    public MatchResult CheckObject(object? value) => Check(JsonInput.OfObject(value));

    /// <summary>Gives the schema's text, as it was written or inferred.</summary>
    public override string ToString() => Encoding.UTF8.GetString(_file.Document.Bytes);

    /// <summary>Reads the file at <paramref name="fullPath"/>, or the part of it that the name picks.</summary>
    internal static LiteSchema Load(string fullPath, SchemaName name, Dialect dialect, SchemaOptions? options)
    {
        options ??= SchemaOptions.Default;
        var loaded = CallStack.WithRoom(() => SchemaCache.Get(fullPath, name, dialect, options));
        return Of(loaded, options, title: $"schema \"{name}\"");
    }

    /// <summary>Wraps a schema that has been compiled, such as one of an OpenAPI description.</summary>
    internal static LiteSchema Of(LoadedSchema loaded, SchemaOptions options, string title) =>
        new(loaded, options) { Title = title };

    /// <param name="file">The schema's text.</param>
    /// <param name="options">How to read it.</param>
    /// <param name="ofInput">The warnings that came of writing that text from an object.</param>
    internal static LiteSchema Compile(SchemaFile file, SchemaOptions options, IReadOnlyList<Warning>? ofInput = null)
    {
        // Loading fills the file in, and may start over on a larger stack, so each attempt gets a blank copy.
        var loaded = CallStack.WithRoom(() => SchemaLoader.Load(BlankCopy(file), options));
        if (ofInput is not null)
        {
            loaded = loaded with { Warnings = [.. ofInput, .. loaded.Warnings] };
        }

        return new LiteSchema(loaded, options);
    }

    /// <summary>Checks a document that is already parsed, or some of its values.</summary>
    /// <param name="root">The document.</param>
    /// <param name="at">The values to check, if not the root.</param>
    /// <param name="negated">Whether each of them must fail to match.</param>
    internal Verdict Check(Node root, PathQuery? at = null, bool negated = false)
    {
        var matcher = new Matcher(root.Document) { WatchesFormats = !negated };
        var findings = FindFaults(matcher, root, at, negated);
        var mayBreakFormat = matcher.SawBrokenFormat && findings.Count == 0;
        var verdict = new Verdict(Expectation(at, negated), findings)
        {
            Warnings = mayBreakFormat ? WithFormatWarnings(root, at) : LoadWarnings,
            IsPartial = at is not null,
            Outcome = OutcomeOfFailure(at, negated),
            Diagnosis = DiagnosisOf(findings, root, at, negated),
            Advice = () => DialectHints.For(_file, Options, findings),
        };
        return verdict.WithWarnings(_warningsOfUse);
    }

    private static LiteSchema ParseInput(JsonInput text, Dialect dialect, SchemaOptions? options)
    {
        options ??= SchemaOptions.Default;
        var document = text.Read(SchemaFile.OriginOf(null), options.Limits);
        return Compile(new SchemaFile(document, dialect, Path.GetFullPath), options, text.Warnings);
    }

    private static SchemaFile BlankCopy(SchemaFile file) =>
        new(file.Document, file.Dialect, file.Locate) { Variables = file.Variables };

    private List<Finding> FindFaults(Matcher matcher, Node root, PathQuery? at, bool negated)
    {
        if (at is null && !negated)
        {
            return CallStack.WithRoom(() => matcher.Explain(Root, root));
        }

        return new PathCheck(at ?? PathQuery.Root, Root).Run(matcher, root, negated);
    }

    private List<Warning> WithFormatWarnings(Node root, PathQuery? at)
    {
        var values = (at ?? PathQuery.Root).Select(root).Found;
        return [.. LoadWarnings, .. CallStack.WithRoom(() => FormatWarnings.For(Root, values))];
    }

    // A negation that fails has nothing to explain: the document simply matches.
    private FailedCheck? DiagnosisOf(List<Finding> findings, Node root, PathQuery? at, bool negated)
    {
        if (findings.Count == 0 || negated)
        {
            return null;
        }

        return FailedCheck.Of(root, findings, [new PathCheck(at ?? PathQuery.Root, Root)]);
    }

    private string Expectation(PathQuery? at, bool negated)
    {
        var expectation = $"to match {Title}";
        if (negated)
        {
            expectation = $"not {expectation}";
        }

        if (at is not null)
        {
            expectation = $"at \"{at.Text}\" {expectation}";
        }

        return expectation;
    }

    // A whole document that must not match can fail in just one way, so a count of mismatches would say nothing.
    private static string? OutcomeOfFailure(PathQuery? at, bool negated)
    {
        if (negated && at is null)
        {
            return "it does";
        }

        return null;
    }
}
