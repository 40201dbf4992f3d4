using JsonLite.Baselines;
using JsonLite.Documents;
using JsonLite.Http.Masking;
using JsonLite.Http.Projects;
using JsonLite.Http.Receiving;
using JsonLite.Http.Reporting;
using JsonLite.Interpolation;
using RestSharp;

namespace JsonLite.Http.Checks.Assertions;

/// <summary>Whatever a unit test passes as JSON: a response, text, bytes, a stream or any other object.</summary>
internal sealed record GivenSubject : ISubject
{
    private readonly object? _value;
    private readonly Secrets _secrets;
    private readonly Warnings _warnings;

    public GivenSubject(object? value, CheckContext context)
    {
        _value = value;
        _secrets = context.Secrets;
        _warnings = context.Warnings;
        Limits = context.Settings.Limits;
        Exchange = ExchangeOf(value, context.Settings);
        if (Exchange is not null)
        {
            _secrets.Collect(Exchange);
        }
    }

    public Exchange? Exchange { get; }

    public ErrorResponse? UnexpectedError => ErrorResponse.InAssertion(Exchange?.Status);

    public string Role => Exchange is null ? "subject" : "response";

    public JsonLimits Limits { get; init; }

    /// <summary>What messages call the value, unless it is a response.</summary>
    public Origin Origin { get; init; } = Origin.Document;

    /// <summary>The variables to fill into the value, unless it is a response.</summary>
    public Variables? Variables { get; init; }

    /// <summary>Takes the limits of a schema or of options. The project's hold unless the test has set those.</summary>
    public GivenSubject WithLimitsIfSet(JsonLimits limits)
    {
        if (ReferenceEquals(limits, JsonLimits.Default))
        {
            return this;
        }

        return this with { Limits = limits };
    }

    public Node ReadJson()
    {
        if (Exchange is not null)
        {
            return Failures.ReadJson(Exchange, _secrets, Limits);
        }

        var input = ToInput();
        _warnings.AddRange(input.Warnings);

        var root = input.Fill(Variables, Origin).Read(Origin, Limits).Root;
        _secrets.CollectGiven(root);
        return root;
    }

    private static Exchange? ExchangeOf(object? value, Settings settings) => value switch
    {
        RestResponse response => Exchanges.From(response, settings),
        HttpResponseMessage response => Exchanges.From(response, settings),
        HttpContent content => ExchangeOfContent(content, settings),
        _ => null,
    };

    // Content is read as a response's body would be, but has no status to show.
    private static Exchange ExchangeOfContent(HttpContent content, Settings settings)
    {
        var response = new HttpResponseMessage { Content = content };
        return Exchanges.From(response, settings) with { Status = null };
    }

    private JsonInput ToInput()
    {
        if (_value is null)
        {
            throw new JsonLiteException(
                $"{Origin.Subject} is a null reference. For the JSON value null, pass the text \"null\".");
        }

        if (_value is Delegate)
        {
            throw new JsonLiteException($"{Origin.Subject} is a delegate, not JSON. Call it, and check its result.");
        }

        if (_value is Stream stream)
        {
            return StreamArgument.Read(stream, Origin, Limits);
        }

        return JsonArgument.Read(_value);
    }
}
