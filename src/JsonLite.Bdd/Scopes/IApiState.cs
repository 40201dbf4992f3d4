using JsonLite.Documents;
using JsonLite.Findings;
using JsonLite.Http;
using JsonLite.Http.Projects;
using RestSharp;

namespace JsonLite.Bdd.Scopes;

/// <summary>What users' code can read and set: in a scenario, or in a hook that runs before there is one.</summary>
internal interface IApiState
{
    Settings Settings { get; }

    Uri? BaseUrl { get; set; }

    SchemaOptions SchemaOptions { get; set; }

    void UseClient(HttpClient client);

    void UseClient(IRestClient client);

    void SetResponse(Exchange response);

    Node ReadResponse();

    void SetVariable(string name, Node value);

    Node GetVariable(string name);

    /// <summary>Writes the warnings, and in strict mode throws if there are any.</summary>
    void Warn(IReadOnlyList<Warning> warnings);
}
