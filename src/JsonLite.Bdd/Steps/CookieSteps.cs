using JsonLite.Bdd.Arguments;
using JsonLite.Bdd.Checking;
using JsonLite.Bdd.Requesting;
using JsonLite.Bdd.Running;
using JsonLite.Bdd.State;
using JsonLite.Documents;
using JsonLite.Http;
using JsonLite.Http.Checks;
using JsonLite.Http.Cookies;
using JsonLite.Matching;
using JsonLite.Text;
using Reqnroll;
using static JsonLite.Bdd.Steps.Words;

namespace JsonLite.Bdd.Steps;

/// <summary>The steps that check or remember one cookie. Of several with its name, the last one counts.</summary>
[Binding]
internal sealed class CookieSteps(
    Scenario scenario,
    Requests requests,
    StepClaims claims,
    CookieDoubts doubts,
    StepRunner runner,
    StepFailures failures)
{
    private const string TheCookie = $"the response cookie {Name}";
    private const string NoSuchCookie = "there is none";

    private List<SetCookie> Cookies => SetCookie.In(scenario.Response.RequireHttp().Headers);

    [StepDefinition($"^{TheCookie} {Claim.OfField}$")]
    public void Value(string nameTemplate, string words) => runner.Inspect(() =>
    {
        var name = scenario.Variables.Fill(nameTemplate);
        var claim = Claim.Parse(words);
        var rule = claims.RuleForText(claim);
        var cookie = Find(name);
        if (cookie is null && rule.AllowsAbsence)
        {
            doubts.OfAbsentCookie(name, Cookies);
            return;
        }

        if (cookie is null)
        {
            throw Mismatch(name, claim.Expectation, NoSuchCookie);
        }

        var value = TextValues.For(rule, cookie.Value);
        if (!new Matcher(value.Document).IsMatch(rule, value))
        {
            throw Mismatch(name, claim.Expectation, TextValues.OutcomeOfFailure(rule));
        }
    });

    [StepDefinition($"^{TheCookie} has {Quoted}$")]
    public void Has(string nameTemplate, string attributes) => runner.Inspect(() =>
    {
        var name = scenario.Variables.Fill(nameTemplate);
        var expectation = $"to have \"{attributes}\"";
        var cookie = Find(name) ?? throw Mismatch(name, expectation, NoSuchCookie);
        var lacking = ReadAttributes(attributes).FindAll(attribute => !cookie.Has(attribute));
        if (lacking.Count > 0)
        {
            throw Mismatch(name, expectation, $"it lacks {string.Join("; ", lacking)}");
        }
    });

    [StepDefinition($"^{TheCookie} does not have {Quoted}$")]
    public void DoesNotHave(string nameTemplate, string attributes) => runner.Inspect(() =>
    {
        var name = scenario.Variables.Fill(nameTemplate);
        var expectation = $"not to have \"{attributes}\"";
        var cookie = Find(name) ?? throw Mismatch(name, expectation, NoSuchCookie);
        var unwanted = ReadAttributes(attributes);
        unwanted.ForEach(doubts.OfUnwantedAttribute);
        var present = unwanted.FindAll(cookie.Has);
        if (present.Count > 0)
        {
            throw Mismatch(name, expectation, $"it has {string.Join("; ", present)}");
        }
    });

    // A sign-in often sets its cookie on a redirect, so the cookies that the scenario keeps count too.
    [StepDefinition($"^I remember the (?:response )?cookie {Name} as {Name}$")]
    public void Remember(string nameTemplate, string variable) => runner.Inspect(() =>
    {
        var name = scenario.Variables.Fill(nameTemplate);
        var headers = scenario.Response.Exchange?.Complete().Headers ?? [];
        var set = SetCookie.In(headers).Select(cookie => (cookie.Name, cookie.Value));
        var known = requests.Sender.Cookies.Live.Select(cookie => (cookie.Name, cookie.Value)).Concat(set).ToList();
        var index = known.FindLastIndex(cookie => cookie.Name == name);
        if (index < 0)
        {
            var suggestion = Spelling.SuggestOrList(name, known.Select(cookie => cookie.Name).Distinct().ToList());
            throw new JsonLiteException($"There is no cookie \"{name}\".{suggestion}");
        }

        scenario.Memory.Remember(variable, Node.FromText(known[index].Value));
    });

    private SetCookie? Find(string name) => Cookies.FindLast(cookie => cookie.Name == name);

    private List<CookiePair> ReadAttributes(string template)
    {
        var attributes = CookiePair.ParseAll(Literals.FillQuoted(template, scenario.Variables));
        if (attributes.Count == 0)
        {
            throw new JsonLiteException("The step names no attribute. Write one like \"HttpOnly\" or \"Path=/\".");
        }

        return attributes;
    }

    private MismatchException Mismatch(string name, string expectation, string outcome)
    {
        var response = scenario.Response.RequireHttp();
        var headers = response.Headers.Where(header => header.Is(Header.SetCookie));
        var details = headers.Select(header => $"  {Header.SetCookie}: {scenario.Secrets.Shown(header)}").ToList();
        if (details.Count == 0)
        {
            details.Add("The response sets no cookies.");
        }

        if (outcome == NoSuchCookie && response.RedirectedTo is not null)
        {
            details.Add("To check a cookie that a redirect sets, start with \"Given redirects are not followed\".");
        }

        var headline = $"Expected response cookie \"{name}\" {expectation}, but {outcome}.";
        return failures.Mismatch(failures.ReportWithRequest().Lines(headline, details));
    }
}
