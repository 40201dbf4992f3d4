using System.Text.Json;
using System.Text.Json.Nodes;
using JsonLite.Documents;
using JsonLite.Http;
using JsonLite.Http.Masking;
using JsonLite.Http.Projects;
using JsonLite.Http.Reporting;
using RestSharp;

namespace JsonLite.Assertions;

/// <summary>Whatever a test passes as JSON.</summary>
internal sealed class Subject
{
    private readonly object? _value;
    private readonly Secrets _secrets;

    public Subject(object? value, Settings settings, Secrets secrets)
    {
        (_value, _secrets) = (value, secrets);
        Exchange = value switch
        {
            RestResponse response => Exchanges.From(response, settings),
            HttpResponseMessage response => Exchanges.From(response, settings),
            HttpContent content => Exchanges.From(new HttpResponseMessage { Content = content }, settings) with { Status = null },
            _ => null,
        };
        if (Exchange is not null)
        {
            secrets.Collect(Exchange);
        }
    }

    public Exchange? Exchange { get; }

    /// <summary>The forms that already are JSON, and are not to be serialised.</summary>
    public static JsonInput? AsJson(object? value) => value switch
    {
        string text => (JsonInput?)text,
        JsonInput input => input,
        JsonElement element => (JsonInput?)element,
        JsonDocument document => (JsonInput?)document,
        JsonNode node => (JsonInput?)node,
        ReadOnlyMemory<byte> bytes => (JsonInput?)bytes,
        Memory<byte> bytes => (JsonInput?)(ReadOnlyMemory<byte>)bytes,
        IEnumerable<byte> bytes => (JsonInput?)(bytes as byte[] ?? [.. bytes]),
        _ => default(JsonInput?),
    };

    public Node Read(Origin origin, JsonLimits limits)
    {
        if (Exchange is not null)
        {
            return Failures.ReadJson(Exchange, _secrets, limits);
        }

        var json = _value switch
        {
            null => throw new JsonLiteException($"{origin.Subject} is a null reference. For the JSON value null, pass the text \"null\"."),
            Delegate => throw new JsonLiteException($"{origin.Subject} is a delegate, not JSON. Call it, and check its result."),
            Stream stream => InputBytes.FromStream(stream, origin, limits),
            _ => AsJson(_value) ?? ObjectJson.Write(_value),
        };
        var root = json.Read(origin, limits).Root;
        _secrets.Collect(root);
        return root;
    }
}
