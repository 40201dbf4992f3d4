using System.Text;
using JsonLite.Baselines;
using JsonLite.Documents;
using JsonLite.Http;
using JsonLite.Http.Checks;
using JsonLite.Http.Reporting;

namespace JsonLite.Bdd.State;

/// <summary>The response that a scenario's steps check. Its body is parsed once, when a step first needs it.</summary>
internal sealed class LastResponse(CheckContext context) : ISubject
{
    private readonly Dictionary<Document, ErrorResponse> _earlierErrors = [];

    /// <summary>This response's JSON, and whatever steps have decoded from its body.</summary>
    private readonly HashSet<Document> _documents = [];

    private Node? _json;

    public Exchange? Exchange { get; private set; }

    /// <summary>Whether a step has asked for the status that this response has, by its number or its class.</summary>
    public bool IsStatusExpected { get; set; }

    public ErrorResponse? UnexpectedError => IsStatusExpected ? null : ErrorResponse.InScenario(Exchange?.Status);

    public JsonLimits Limits => context.Settings.Limits;

    public void Set(Exchange exchange)
    {
        Forget();
        Exchange = exchange;
        context.Secrets.Collect(exchange);
    }

    /// <summary>Sets JSON that did not come over HTTP.</summary>
    public void Set(string json) => Set(new Exchange { Body = Encoding.UTF8.GetBytes(json) });

    public void Forget()
    {
        if (UnexpectedError is ErrorResponse error)
        {
            foreach (var document in _documents)
            {
                _earlierErrors[document] = error;
            }
        }

        _documents.Clear();
        Exchange = null;
        _json = null;
        IsStatusExpected = false;
    }

    /// <summary>Notes that a value came out of this response's body, so that it shares the response's status.</summary>
    public void NoteAsOwn(Node value) => _documents.Add(value.Document);

    /// <summary>Set if a remembered value is from an error response that no step expected.</summary>
    public ErrorResponse? UnexpectedErrorOf(Node value)
    {
        if (_documents.Contains(value.Document))
        {
            return UnexpectedError;
        }

        return _earlierErrors.GetValueOrDefault(value.Document);
    }

    public Node ReadJson()
    {
        _json ??= Failures.ReadJson(RequireWhole(), context.Secrets, Limits);
        NoteAsOwn(_json.Value);
        return _json.Value;
    }

    /// <summary>Gives the response to a step that needs its status or headers.</summary>
    public Exchange RequireHttp()
    {
        var exchange = RequireWhole();
        if (exchange.Status is null)
        {
            throw new JsonLiteException("This response did not come over HTTP, so it has no status and no headers.");
        }

        return exchange;
    }

    /// <summary>Gives the response to a step that needs its body, whatever that holds.</summary>
    public Exchange RequireWhole()
    {
        if (Exchange is null)
        {
            throw new JsonLiteException(
                "There is no response to check yet. Send a request first, or write \"Given the response is:\", "
                + "or call ApiContext.SetResponse in your own step.");
        }

        return Exchange.Complete();
    }
}
