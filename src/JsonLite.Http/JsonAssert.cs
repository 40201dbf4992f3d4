using System.Diagnostics;
using System.Runtime.CompilerServices;
using JsonLite.Http.Checks.Assertions;
using JsonLite.Http.Projects;

namespace JsonLite;

/// <summary>
/// Checks JSON against schemas and baselines, with any assertion library or none. Each assertion returns this object,
/// so that another can follow, or throws <see cref="MismatchException"/> with the report.
/// </summary>
[StackTraceHidden]
public sealed class JsonAssert
{
    private const string DefaultName = "response";

    private readonly object? _subject;
    private readonly string _subjectName;

    private JsonAssert(object? subject, string subjectName)
    {
        _subject = subject;
        _subjectName = subjectName;
    }

    /// <summary>Starts the assertions on some JSON. Nothing is checked until one of them is called.</summary>
    /// <param name="subject">
    /// A <c>RestResponse</c>, <c>HttpResponseMessage</c>, string, stream, bytes, <c>JsonElement</c>,
    /// <c>JsonDocument</c> or <c>JsonNode</c>. Any other object is serialised with web defaults.
    /// </param>
    /// <param name="subjectName">What a report calls the subject. The compiler gives the variable's name.</param>
    public static JsonAssert That(object? subject, [CallerArgumentExpression(nameof(subject))] string subjectName = "")
    {
        // A literal or a call would not read as a name in a headline, and could hold a secret.
        var isName = !string.IsNullOrEmpty(subjectName) && subjectName.All(IsPartOfName);
        return new JsonAssert(subject, isName ? subjectName : DefaultName);
    }

    /// <summary>
    /// Asserts that the JSON matches a lite schema, in which a string is a literal and <c>null</c> is a wildcard.
    /// </summary>
    /// <param name="schema">
    /// A <see cref="LiteSchema"/>, schema text, a file name, or an anonymous object. A file's extension can name
    /// another dialect.
    /// </param>
    /// <exception cref="MismatchException">The assertion does not hold, or the subject is not JSON.</exception>
    /// <exception cref="SchemaException">The schema is not valid.</exception>
    public JsonAssert MatchesLiteSchema(object schema) => Run(new SchemaAssertion(schema, Dialect.Lite));

    /// <summary>
    /// Asserts that the JSON matches a DSL schema, in which a string is a rule such as <c>"int:1:99"</c>.
    /// </summary>
    /// <inheritdoc cref="MatchesLiteSchema"/>
    public JsonAssert MatchesDslSchema(object schema) => Run(new SchemaAssertion(schema, Dialect.Dsl));

    /// <summary>Asserts that the subject is JSON and does not match a lite schema.</summary>
    /// <inheritdoc cref="MatchesLiteSchema"/>
    public JsonAssert DoesNotMatchLiteSchema(object schema) =>
        Run(new SchemaAssertion(schema, Dialect.Lite) { IsNegated = true });

    /// <summary>
    /// Asserts that a response keeps to an OpenAPI description: its path, method, status, headers and body.
    /// </summary>
    /// <param name="description">The name of a file with Swagger 2.0, OpenAPI 3.0 or 3.1, as JSON or YAML.</param>
    /// <exception cref="MismatchException">The assertion does not hold, or the subject is no response.</exception>
    /// <exception cref="SchemaException">The part of the description that the response needs is not valid.</exception>
    public JsonAssert MatchesOpenApi(string description) => Run(new OpenApiAssertion(description));

    /// <summary>
    /// Asserts that the JSON equals a baseline file. A failure leaves <c>NAME.received.json</c> beside the baseline,
    /// and <c>JSONLITE_UPDATE=1</c> accepts the JSON instead.
    /// </summary>
    /// <param name="baseline">A file in the project's <c>Baselines</c> or <c>Schemas</c> folder, or its root.</param>
    /// <param name="options">What may differ. By default, nothing may.</param>
    /// <exception cref="MismatchException">The assertion does not hold, or the subject is not JSON.</exception>
    public JsonAssert MatchesBaseline(string baseline, DiffOptions? options = null)
    {
        options ??= new DiffOptions();
        var methods = new BaselineMethods(nameof(MatchesBaseline), nameof(DiffersFromBaselineOnlyIn));
        return Run(new BaselineAssertion(baseline, options, methods));
    }

    /// <summary>Asserts that the JSON differs from a baseline file only at or under some paths.</summary>
    /// <param name="baseline">A file in the project's <c>Baselines</c> or <c>Schemas</c> folder, or its root.</param>
    /// <param name="paths">The paths, such as <c>id</c>, <c>$..updatedAt</c> or <c>/items/0</c>.</param>
    /// <exception cref="MismatchException">The assertion does not hold, or the subject is not JSON.</exception>
    public JsonAssert DiffersFromBaselineOnlyIn(string baseline, params string[] paths) =>
        MatchesBaseline(baseline, new DiffOptions { OnlyIn = [.. paths] });

    /// <summary>
    /// Asserts that the JSON equals other JSON. Key order, escapes and the spelling of numbers do not count as
    /// differences.
    /// </summary>
    /// <param name="expected">The other JSON, in any form that the subject can have. A string is JSON text.</param>
    /// <param name="options">What may differ. By default, nothing may.</param>
    /// <exception cref="MismatchException">The assertion does not hold, or one side is not JSON.</exception>
    public JsonAssert IsSameJsonAs(object expected, DiffOptions? options = null) =>
        Run(new SameJsonAssertion(expected, options ?? new DiffOptions()));

    private static bool IsPartOfName(char character) => char.IsLetterOrDigit(character) || "_.[]".Contains(character);

    private JsonAssert Run(Assertion assertion)
    {
        var failure = assertion.Run(_subject, Project.Current);
        if (failure is not null)
        {
            throw new MismatchException(failure.ToMessage(_subjectName, reason: ""));
        }

        return this;
    }
}
