using JsonLite.Bdd.State;
using JsonLite.Http;
using JsonLite.Http.Cookies;

namespace JsonLite.Bdd.Requesting;

/// <summary>Takes a <see cref="Session"/> out of a scenario's state, and puts one into it.</summary>
internal sealed class Sessions(Scenario scenario, Requests requests, UnusedSetup unused)
{
    private Session Current => new(
        [.. scenario.Memory.Remembered],
        [.. requests.Headers.SetBySteps],
        [.. requests.Headers.Removed],
        requests.Sender.Cookies.Copy(),
        scenario.Secrets.Snapshot());

    /// <summary>Lets another state, which is still empty, go on from this one's session, server and client.</summary>
    /// <returns>The session with which that state starts.</returns>
    public Session Seed(Sessions other) => other.StartFrom(Current, scenario, requests);

    /// <summary>What has been set since the start, even where it was set to what it was already.</summary>
    public Session ChangesSince(Session start)
    {
        var current = Current;
        return current with
        {
            Variables = [.. scenario.Memory.Own],
            Headers = current.Headers.Except<Header>(start.Headers, ReferenceEqualityComparer.Instance).ToList(),
            Cookies = current.Cookies.ChangesSince(start.Cookies),
        };
    }

    public void Adopt(Session session)
    {
        // Had this scenario been the first to ask for the session, its headers would have been sent to get it.
        unused.MarkHeadersUsed();

        scenario.Secrets.Add(session.Secrets);
        requests.Sender.Cookies.Merge(session.Cookies);
        foreach (var (name, value) in session.Variables)
        {
            scenario.Memory.Remember(name, value);
        }

        foreach (var name in session.RemovedHeaders)
        {
            requests.Headers.Remove(name);
        }

        // Each is a copy, so that it counts as a change where this session has been adopted before.
        foreach (var header in session.Headers)
        {
            requests.Headers.Set(header with { });
        }
    }

    private Session StartFrom(Session session, Scenario caller, Requests callersRequests)
    {
        scenario.Context.SchemaOptions = caller.Context.SchemaOptions;
        scenario.Context.Files = caller.Context.Files;
        requests.Urls.BaseUrl = callersRequests.Urls.BaseUrl;
        requests.Sender = callersRequests.Sender.Fork(scenario.Secrets);

        // The caller's removals are left out, so that the changes list only this state's own.
        // The cookies have come with the sender.
        Adopt(session with { RemovedHeaders = [], Cookies = new CookieJar() });
        scenario.Memory.MarkAsInherited();
        return Current;
    }
}
