using JsonLite;
using JsonLite.Assertions;
using JsonLite.Http.Checks.Assertions;

#if AWESOME_ASSERTIONS
namespace AwesomeAssertions;
#else
namespace FluentAssertions;
#endif

/// <summary>
/// Checks JSON against schemas and baselines. The subject is a <c>RestResponse</c>, <c>HttpResponseMessage</c>, string,
/// bytes, <c>JsonElement</c>, <c>JsonDocument</c> or <c>JsonNode</c>. Any other object is serialised with web defaults.
/// </summary>
public static class JsonLiteAssertions
{
    /// <summary>
    /// Asserts that the JSON matches a lite schema, in which a string is a literal and <c>null</c> is a wildcard.
    /// </summary>
    /// <param name="assertions">The result of <c>Should()</c>.</param>
    /// <param name="schema">
    /// A <see cref="LiteSchema"/>, schema text, a file name, or an anonymous object. A file's extension can name
    /// another dialect.
    /// </param>
    /// <param name="because">Why it should hold, as a format string.</param>
    /// <param name="becauseArgs">The arguments for <paramref name="because"/>.</param>
    /// <exception cref="SchemaException">The schema is not valid.</exception>
    [CustomAssertion]
    public static AndConstraint<TAssertions> MatchLiteSchema<TSubject, TAssertions>(
        this ReferenceTypeAssertions<TSubject, TAssertions> assertions,
        object schema,
        string because = "",
        params object[] becauseArgs)
        where TAssertions : ReferenceTypeAssertions<TSubject, TAssertions>
    {
        var assertion = new SchemaAssertion(schema, Dialect.Lite);
        return FluentBridge.Run(assertions, assertion, because, becauseArgs);
    }

    /// <summary>
    /// Asserts that the JSON matches a DSL schema, in which a string is a rule such as <c>"int:1:99"</c>.
    /// </summary>
    /// <inheritdoc cref="MatchLiteSchema"/>
    [CustomAssertion]
    public static AndConstraint<TAssertions> MatchDslSchema<TSubject, TAssertions>(
        this ReferenceTypeAssertions<TSubject, TAssertions> assertions,
        object schema,
        string because = "",
        params object[] becauseArgs)
        where TAssertions : ReferenceTypeAssertions<TSubject, TAssertions>
    {
        var assertion = new SchemaAssertion(schema, Dialect.Dsl);
        return FluentBridge.Run(assertions, assertion, because, becauseArgs);
    }

    /// <summary>Asserts that the subject is JSON and does not match a lite schema.</summary>
    /// <inheritdoc cref="MatchLiteSchema"/>
    [CustomAssertion]
    public static AndConstraint<TAssertions> NotMatchLiteSchema<TSubject, TAssertions>(
        this ReferenceTypeAssertions<TSubject, TAssertions> assertions,
        object schema,
        string because = "",
        params object[] becauseArgs)
        where TAssertions : ReferenceTypeAssertions<TSubject, TAssertions>
    {
        var assertion = new SchemaAssertion(schema, Dialect.Lite) { IsNegated = true };
        return FluentBridge.Run(assertions, assertion, because, becauseArgs);
    }

    /// <summary>
    /// Asserts that a response keeps to an OpenAPI description: its path, method, status, headers and body.
    /// </summary>
    /// <param name="assertions">The result of <c>Should()</c> on a response.</param>
    /// <param name="description">The name of a file with Swagger 2.0, OpenAPI 3.0 or 3.1, as JSON or YAML.</param>
    /// <param name="because">Why it should hold, as a format string.</param>
    /// <param name="becauseArgs">The arguments for <paramref name="because"/>.</param>
    /// <exception cref="SchemaException">The part of the description that the response needs is not valid.</exception>
    [CustomAssertion]
    public static AndConstraint<TAssertions> MatchOpenApi<TSubject, TAssertions>(
        this ReferenceTypeAssertions<TSubject, TAssertions> assertions,
        string description,
        string because = "",
        params object[] becauseArgs)
        where TAssertions : ReferenceTypeAssertions<TSubject, TAssertions>
    {
        var assertion = new OpenApiAssertion(description);
        return FluentBridge.Run(assertions, assertion, because, becauseArgs);
    }

    /// <summary>
    /// Asserts that the JSON equals a baseline file. A failure leaves <c>NAME.received.json</c> beside the baseline,
    /// and <c>JSONLITE_UPDATE=1</c> accepts the JSON instead.
    /// </summary>
    /// <param name="assertions">The result of <c>Should()</c>.</param>
    /// <param name="baseline">A file in the project's <c>Baselines</c> or <c>Schemas</c> folder, or its root.</param>
    /// <param name="options">What may differ.</param>
    /// <param name="because">Why it should hold, as a format string.</param>
    /// <param name="becauseArgs">The arguments for <paramref name="because"/>.</param>
    [CustomAssertion]
    public static AndConstraint<TAssertions> MatchBaseline<TSubject, TAssertions>(
        this ReferenceTypeAssertions<TSubject, TAssertions> assertions,
        string baseline,
        DiffOptions options,
        string because = "",
        params object[] becauseArgs)
        where TAssertions : ReferenceTypeAssertions<TSubject, TAssertions>
    {
        var methods = new BaselineMethods(nameof(MatchBaseline), nameof(DifferFromBaselineOnlyIn));
        var assertion = new BaselineAssertion(baseline, options, methods);
        return FluentBridge.Run(assertions, assertion, because, becauseArgs);
    }

    /// <inheritdoc cref="MatchBaseline{TSubject, TAssertions}(ReferenceTypeAssertions{TSubject, TAssertions}, string, DiffOptions, string, object[])"/>
    [CustomAssertion]
    public static AndConstraint<TAssertions> MatchBaseline<TSubject, TAssertions>(
        this ReferenceTypeAssertions<TSubject, TAssertions> assertions,
        string baseline,
        string because = "",
        params object[] becauseArgs)
        where TAssertions : ReferenceTypeAssertions<TSubject, TAssertions> =>
        assertions.MatchBaseline(baseline, new DiffOptions(), because, becauseArgs);

    /// <summary>Asserts that the JSON differs from a baseline file only at or under some paths.</summary>
    /// <param name="assertions">The result of <c>Should()</c>.</param>
    /// <param name="baseline">A file in the project's <c>Baselines</c> or <c>Schemas</c> folder, or its root.</param>
    /// <param name="paths">The paths, such as <c>id</c>, <c>$..updatedAt</c> or <c>/items/0</c>.</param>
    [CustomAssertion]
    public static AndConstraint<TAssertions> DifferFromBaselineOnlyIn<TSubject, TAssertions>(
        this ReferenceTypeAssertions<TSubject, TAssertions> assertions,
        string baseline,
        params string[] paths)
        where TAssertions : ReferenceTypeAssertions<TSubject, TAssertions> =>
        assertions.DifferFromBaselineOnlyIn(baseline, paths, because: "");

    /// <inheritdoc cref="DifferFromBaselineOnlyIn{TSubject, TAssertions}(ReferenceTypeAssertions{TSubject, TAssertions}, string, string[])"/>
    [CustomAssertion]
    public static AndConstraint<TAssertions> DifferFromBaselineOnlyIn<TSubject, TAssertions>(
        this ReferenceTypeAssertions<TSubject, TAssertions> assertions,
        string baseline,
        IEnumerable<string> paths,
        string because = "",
        params object[] becauseArgs)
        where TAssertions : ReferenceTypeAssertions<TSubject, TAssertions> =>
        assertions.MatchBaseline(baseline, new DiffOptions { OnlyIn = [.. paths] }, because, becauseArgs);

    /// <summary>
    /// Asserts that the JSON equals other JSON. Key order, escapes and the spelling of numbers do not count as
    /// differences.
    /// </summary>
    /// <param name="assertions">The result of <c>Should()</c>.</param>
    /// <param name="expected">The other JSON, in any form that the subject can have. A string is JSON text.</param>
    /// <param name="options">What may differ.</param>
    /// <param name="because">Why it should hold, as a format string.</param>
    /// <param name="becauseArgs">The arguments for <paramref name="because"/>.</param>
    [CustomAssertion]
    public static AndConstraint<TAssertions> BeSameJsonAs<TSubject, TAssertions>(
        this ReferenceTypeAssertions<TSubject, TAssertions> assertions,
        object expected,
        DiffOptions options,
        string because = "",
        params object[] becauseArgs)
        where TAssertions : ReferenceTypeAssertions<TSubject, TAssertions>
    {
        var assertion = new SameJsonAssertion(expected, options);
        return FluentBridge.Run(assertions, assertion, because, becauseArgs);
    }

    /// <inheritdoc cref="BeSameJsonAs{TSubject, TAssertions}(ReferenceTypeAssertions{TSubject, TAssertions}, object, DiffOptions, string, object[])"/>
    [CustomAssertion]
    public static AndConstraint<TAssertions> BeSameJsonAs<TSubject, TAssertions>(
        this ReferenceTypeAssertions<TSubject, TAssertions> assertions,
        object expected,
        string because = "",
        params object[] becauseArgs)
        where TAssertions : ReferenceTypeAssertions<TSubject, TAssertions> =>
        assertions.BeSameJsonAs(expected, new DiffOptions(), because, becauseArgs);
}
