using JsonLite.Bdd.Arguments;
using JsonLite.Bdd.Requesting;
using JsonLite.Bdd.Running;
using JsonLite.Bdd.State;
using JsonLite.Http;
using JsonLite.Text;
using Reqnroll;
using static JsonLite.Bdd.Steps.Words;

namespace JsonLite.Bdd.Steps;

/// <summary>The steps that shape later requests.</summary>
[Binding]
internal sealed class RequestSetupSteps(
    Scenario scenario,
    Requests requests,
    RequestDoubts doubts,
    UnusedSetup unused,
    SetupRunner setup,
    StepRunner runner,
    StepWarnings warnings)
{
    [StepDefinition($"^the base URL is {Quoted}$")]
    public void BaseUrl(string url) => setup.Run(() =>
    {
        doubts.OfUrl(url);
        requests.Urls.BaseUrl = requests.Urls.ParseBaseUrl(url);
    });

    [StepDefinition($"^the request header {Name} is {Quoted}$")]
    public void RequestHeader(string name, string value) => setup.Run(() =>
    {
        var header = Header.Checked(scenario.Variables.Fill(name), FillQuoted(value));
        Set(header);
    });

    [StepDefinition("^the request headers are:$")]
    public void RequestHeaders(DataTable table) => setup.Run(() =>
    {
        var rows = FieldTable.Read(table, scenario.Variables);
        doubts.OfFields(table);
        var headers = rows.Select(row => Header.Checked(row.Name, row.Value)).Joined();
        headers.ForEach(Set);
    });

    [StepDefinition("^the query parameters are:$")]
    public void QueryParameters(DataTable table) => setup.Run(() =>
    {
        var parameters = FieldTable.Read(table, scenario.Variables);
        doubts.OfQuery(table);
        requests.Urls.AddQuery(parameters);
        parameters.ForEach(unused.Note);
    });

    // A step that starts with "I" cannot be read as a check, so it may follow "Then".
    [StepDefinition($"^I remove the request header {Name}$")]
    public void RemoveHeader(string header) => runner.Prepare(() =>
    {
        var name = Header.CheckName(scenario.Variables.Fill(header));
        WarnIfMisspelt(name);
        requests.Headers.Remove(name);
    });

    [StepDefinition("^I clear the cookies$")]
    public void ClearCookies() => runner.Prepare(requests.ClearCookies);

    [StepDefinition($"^I use the bearer token {Quoted}$")]
    public void BearerToken(string token) => runner.Prepare(() =>
    {
        var header = Header.Checked(Header.Authorization, "Bearer " + FillQuoted(token));
        Set(header);
    });

    [StepDefinition($"^I use basic authentication as {Quoted} with password {Quoted}$")]
    public void BasicAuthentication(string user, string password) => runner.Prepare(() =>
    {
        var header = Header.Basic(FillQuoted(user), FillQuoted(password));
        Set(header);
    });

    [StepDefinition("^redirects are not followed$")]
    public void NoRedirects() => setup.Run(() => requests.Sender.StopFollowingRedirects());

    private void Set(Header header)
    {
        requests.Headers.Set(header);
        unused.Note(header);
    }

    // The header that was meant would still be sent.
    private void WarnIfMisspelt(string name)
    {
        var names = requests.Headers.Names.ToList();
        if (names.Contains(name, StringComparer.OrdinalIgnoreCase))
        {
            return;
        }

        var meant = Spelling.Nearest(name, names);
        if (meant is not null)
        {
            warnings.Add(
                $"No request header \"{name}\" is set, and \"{meant}\" is still sent.",
                $"Write: I remove the request header \"{meant}\"");
        }
    }

    private string FillQuoted(string text) => Literals.FillQuoted(text, scenario.Variables);
}
