using JsonLite.Diagnosis;
using JsonLite.Diffing;
using JsonLite.Documents;
using JsonLite.Findings;
using JsonLite.Http.Masking;
using JsonLite.Http.Projects;
using JsonLite.Http.Reporting;
using JsonLite.Reporting;

namespace JsonLite.Assertions;

/// <summary>One assertion, up to its verdict. It knows nothing of FluentAssertions.</summary>
internal sealed class Check
{
    private readonly Settings _settings;
    private readonly FileFinder _files;
    private readonly Secrets _secrets;
    private readonly Subject _subject;

    public Check(object? subject, Project project)
    {
        _settings = project.ReadSettings();
        (_files, _secrets) = (new FileFinder(project, _settings), new Secrets(_settings));
        _subject = new Subject(subject, _settings, _secrets);
    }

    public Report Report => Failures.ReportFor(_subject.Exchange, _secrets);

    public Verdict Schema(object schema, Dialect dialect, bool negated)
    {
        var options = new SchemaOptions { Limits = _settings.Limits };
        var loaded = schema switch
        {
            LiteSchema given => given,
            Uri or FileSystemInfo => throw new JsonLiteException($"A {schema.GetType().Name} is no schema. Pass the name of a file as a string."),
            string name when !LooksLikeJson(name) => _files.LoadSchema(name, dialect, options),
            _ => LiteSchema.Parse(Subject.AsJson(schema) ?? ObjectJson.Write(schema), dialect, options, name => _files.Require(name, SyntaxErrors.SchemaRole)),
        };
        return loaded.Check(_subject.Read(Origin.Document, Limits(loaded.Options.Limits)), negated: negated);
    }

    public Verdict Baseline(string name, DiffOptions options)
    {
        var (plan, limits) = (DiffPlan.Of(options), Limits(options.Limits));
        var actual = _subject.Read(Origin.Document, limits);
        var hasOnlyPaths = plan is { ExactlyIn: [], Unordered: [], PairBy: [], Tolerance.Sign: 0 };
        string[] AsCall(Acceptance paths) => [$".DifferFromBaselineOnlyIn({string.Join(", ", paths.All.Prepend(name).Select(JsonText.Quote))})"];

        return (_files.Baseline(name, _secrets.Masks) with { Limits = limits }).Check(actual, plan, hasOnlyPaths ? AsCall : Acceptance.AsOptions);
    }

    public Verdict SameAs(object? expected, DiffOptions options)
    {
        var (plan, limits) = (DiffPlan.Of(options), Limits(options.Limits));
        var baseline = new Subject(expected, _settings, _secrets).Read(Origin.Baseline with { Role = "expected JSON" }, limits);
        return new Comparison(baseline, _subject.Read(Origin.Document, limits), plan).ToVerdict("the expected JSON", Acceptance.AsOptions);
    }

    // A file name never starts like an object, list, string or comment, and is no bare JSON value.
    private static bool LooksLikeJson(string text) => text.TrimStart('\uFEFF').Trim() is var bare
        && (bare is "" or "null" or "true" or "false" or ['{' or '[' or '"', ..] or ['/', '/' or '*', ..] || Number.TryParse(bare) is not null);

    // The project's limits hold unless the call sets its own.
    private JsonLimits Limits(JsonLimits given) => ReferenceEquals(given, JsonLimits.Default) ? _settings.Limits : given;
}
