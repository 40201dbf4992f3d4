using JsonLite.Documents;
using JsonLite.Http;
using JsonLite.Http.Cookies;
using JsonLite.Http.Masking;

namespace JsonLite.Bdd.Requesting;

/// <summary>Variables, headers and cookies, apart from any scenario. Many scenarios may read one at a time.</summary>
/// <param name="Variables">The variables, by name.</param>
/// <param name="Headers">The headers that steps have set.</param>
/// <param name="RemovedHeaders">The names of those that steps have removed.</param>
/// <param name="Cookies">The cookies that responses have set or deleted.</param>
/// <param name="Secrets">What must stay masked wherever they go.</param>
internal sealed record Session(
    IReadOnlyList<KeyValuePair<string, Node>> Variables,
    IReadOnlyList<Header> Headers,
    IReadOnlyList<string> RemovedHeaders,
    CookieJar Cookies,
    KnownSecrets Secrets);
