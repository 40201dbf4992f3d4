using System.Text.Json;
using Reqnroll;

namespace JsonLite.Benchmarks.Scenarios;

/// <summary>The least that a team's own steps could do: send with a shared client, and parse.</summary>
[Binding]
public sealed class BareSteps
{
    private static readonly HttpClient Client = new();

    private int _status;
    private byte[] _body;

    [When("I fetch {string}")]
    public async Task Fetch(string url)
    {
        using var response = await Client.GetAsync(ShopServer.Url + url);
        _status = (int)response.StatusCode;
        _body = await response.Content.ReadAsByteArrayAsync();
    }

    [Then("the answer's status is {int}")]
    public void HasStatus(int status) => ArgumentOutOfRangeException.ThrowIfNotEqual(_status, status);

    [Then("the answer parses")]
    public void Parses() => JsonDocument.Parse(_body).Dispose();

    [Then("the answer is not empty")]
    public void IsNotEmpty() => ArgumentOutOfRangeException.ThrowIfZero(_body.Length);
}
