using System.Globalization;
using JsonLite.Bdd.Checking;
using JsonLite.Bdd.State;
using JsonLite.Documents;
using JsonLite.Http;
using JsonLite.Sampling;

namespace JsonLite.Bdd.Requesting;

/// <summary>Makes up request bodies from schemas. A scenario's seeds count up, so the first repeats them all.</summary>
internal sealed class SampledBodies(Scenario scenario, StepSchemas schemas, Requests requests)
{
    private const string SeedVariable = "JSONLITE_SEED";

    private int? _nextSeed;

    /// <param name="schemaName">The schema's file.</param>
    /// <param name="template">JSON with the values that are not to be made up.</param>
    public RequestBody From(string schemaName, string? template = null)
    {
        var schema = schemas.Named(schemaName).Load(scenario.Context);
        var seed = TakeSeed();

        JsonInput? fixedValues = null;
        if (template is not null)
        {
            fixedValues = scenario.Variables.FillJson(template);
        }

        var json = schema.Sample(seed, fixedValues);
        return new RequestBody.Raw(BodyText.Encode(json, requests.Headers.ContentType), MediaTypes.Json);
    }

    private static int? SeedFromEnvironment()
    {
        var text = Environment.GetEnvironmentVariable(SeedVariable);
        if (string.IsNullOrEmpty(text))
        {
            return null;
        }

        if (!int.TryParse(text, CultureInfo.InvariantCulture, out var seed))
        {
            throw new JsonLiteException($"{SeedVariable} must be a whole number, but is {JsonText.Quote(text)}.");
        }

        return seed;
    }

    private int TakeSeed()
    {
        var seed = _nextSeed ?? ChooseFirstSeed();
        _nextSeed = seed + 1;
        return seed;
    }

    private int ChooseFirstSeed()
    {
        var given = SeedFromEnvironment() ?? scenario.Settings.Seed;
        var seed = given ?? Sampler.NewSeed();
        scenario.Remarks.Add(
            $"Bodies were sampled with seed {seed}. To send the same again, run with {SeedVariable}={seed}.");
        return seed;
    }
}
