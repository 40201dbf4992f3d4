using JsonLite.Bdd.Arguments;
using JsonLite.Bdd.State;
using JsonLite.Http;
using Reqnroll;
using static JsonLite.Bdd.Steps.Words;

namespace JsonLite.Bdd.Steps;

/// <summary>The steps that shape later requests.</summary>
[Binding]
internal sealed class RequestSetupSteps(Scenario scenario, Requests requests, SetupRunner setup, StepRunner runner)
{
    [StepDefinition($"^the base URL is {Quoted}$")]
    public void BaseUrl(string url) => setup.Run(() => requests.Urls.BaseUrl = requests.Urls.ParseBaseUrl(url));

    [StepDefinition($"^the request header {Name} is {Quoted}$")]
    public void RequestHeader(string name, string value) => setup.Run(() =>
    {
        var header = Header.Checked(scenario.Variables.Fill(name), FillQuoted(value));
        requests.Headers.Set(header);
    });

    [StepDefinition("^the request headers are:$")]
    public void RequestHeaders(DataTable table) => setup.Run(() =>
    {
        var rows = FieldTable.Read(table, scenario.Variables);
        foreach (var sameName in rows.GroupBy(row => row.Name, StringComparer.OrdinalIgnoreCase))
        {
            // HTTP reads a repeated header as one list.
            var value = string.Join(", ", sameName.Select(row => row.Value));
            requests.Headers.Set(Header.Checked(sameName.Key, value));
        }
    });

    [StepDefinition("^the query parameters are:$")]
    public void QueryParameters(DataTable table) => setup.Run(() =>
    {
        var parameters = FieldTable.Read(table, scenario.Variables);
        requests.Urls.AddQuery(parameters);
    });

    // "I use ..." cannot be read as a check, so these two may follow "Then".
    [StepDefinition($"^I use the bearer token {Quoted}$")]
    public void BearerToken(string token) => runner.Prepare(() =>
    {
        var header = Header.Checked(Header.Authorization, "Bearer " + FillQuoted(token));
        requests.Headers.Set(header);
    });

    [StepDefinition($"^I use basic authentication as {Quoted} with password {Quoted}$")]
    public void BasicAuthentication(string user, string password) => runner.Prepare(() =>
    {
        var header = Header.Basic(FillQuoted(user), FillQuoted(password));
        requests.Headers.Set(header);
    });

    [StepDefinition("^redirects are not followed$")]
    public void NoRedirects() => setup.Run(() =>
    {
        if (requests.Sender.HasGivenClient)
        {
            throw new JsonLiteException(
                "This scenario uses your own client, so switch off AllowAutoRedirect or FollowRedirects there.");
        }

        requests.Sender.FollowsRedirects = false;
    });

    private string FillQuoted(string text) => Literals.FillQuoted(text, scenario.Variables);
}
